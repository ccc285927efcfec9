package eliminant.internal.compute.display.layout;

import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.LineContent.Answer;
import eliminant.internal.compute.display.solutions.Branch;
import eliminant.internal.compute.display.solutions.ClosedForms;
import eliminant.internal.compute.display.solutions.SpecialValues;
import eliminant.internal.compute.display.solutions.Step;
import eliminant.internal.compute.display.tex.StepTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.StringJoiner;

/** What comes first of the solutions of a system: their closed forms, line by line. */
final class SolutionsLead {
  /** Points are listed in a line only if there are at most so many coordinates in all. */
  private static final int MOST_IN_A_LIST = 48;

  /** With more lines than this, the table says it better. */
  private static final int MOST_LINES = 12;

  private final Solutions solutions;
  private final List<Quotient> equations;
  private final List<Branch> branches;
  private final StepTex writer;

  SolutionsLead(Solutions solutions, List<Quotient> equations) {
    this.solutions = solutions;
    this.equations = equations;
    ClosedForms forms = ClosedForms.of(solutions, equations);
    List<Symbol> letters = new ArrayList<>(solutions.unknowns());
    equations.forEach(equation -> letters.addAll(equation.symbols()));
    writer = new StepTex(letters);
    long listed = forms.branches().stream().filter(this::isListed).count();
    boolean brief =
        listed * solutions.unknowns().size() <= MOST_IN_A_LIST
            && forms.branches().size() - listed <= MOST_LINES;
    // With letters there is no table for the other solutions, so the parametrisation gives all.
    branches =
        brief && (forms.others() == 0 || !solutions.points().isEmpty())
            ? forms.branches()
            : List.of();
  }

  private boolean isListed(Branch branch) {
    return branch.isExplicit() && !solutions.points().isEmpty();
  }

  private int others() {
    return solutions.distinct() - branches.stream().mapToInt(Branch::count).sum();
  }

  /** Whether it has every solution. */
  boolean isComplete() {
    return others() == 0;
  }

  /** Whether it has every solution by its value. */
  boolean isExplicit() {
    return isComplete() && branches.stream().allMatch(Branch::isExplicit);
  }

  List<Answer> answers() {
    List<Symbol> unknowns = solutions.unknowns();
    List<Answer> answers = new ArrayList<>();
    if (repeatsTheQuestion()) {
      return answers;
    }
    for (int multiplicity :
        new LinkedHashSet<>(branches.stream().map(Branch::multiplicity).toList())) {
      List<Branch> points =
          branches.stream()
              .filter(branch -> isListed(branch) && branch.multiplicity() == multiplicity)
              .toList();
      if (points.size() == 1 && branches.size() == 1) {
        answers.add(
            answer(
                answers,
                unknowns.stream().map(points.get(0)::step).map(writer::equation).toList(),
                multiplicity));
      } else if (!points.isEmpty()) {
        List<String> formulas =
            new ArrayList<>(points.stream().map(point -> writer.point(point, unknowns)).toList());
        formulas.set(
            0,
            StepTex.tuple(unknowns.stream().map(Tex::letter).toList()) + " = " + formulas.get(0));
        answers.add(answer(answers, formulas, multiplicity));
      }
    }
    for (Branch branch : branches) {
      if (!isListed(branch)) {
        List<Step> steps =
            branch.isExplicit() ? unknowns.stream().map(branch::step).toList() : branch.steps();
        answers.add(
            answer(answers, steps.stream().map(writer::equation).toList(), branch.multiplicity()));
      }
    }
    return answers;
  }

  /** Whether there is one equation in numbers, of which no more can be said than the table does. */
  private boolean repeatsTheQuestion() {
    return branches.size() == 1
        && !solutions.points().isEmpty()
        && branches.get(0).steps().get(0) instanceof Step.Root root
        && equations.size() == 1
        && equations.get(0).isPolynomial()
        && equations.get(0).degree(root.unknown()) == branches.get(0).count();
  }

  private static Answer answer(List<Answer> earlier, List<String> formulas, int multiplicity) {
    return new Answer(
        earlier.isEmpty() ? "" : "or",
        formulas,
        multiplicity == 1 ? "" : "(multiplicity\u00a0" + multiplicity + ")");
  }

  String notes() {
    boolean linked = branches.stream().anyMatch(branch -> count(branch, Step.Linked.class) > 0);
    boolean free = branches.stream().anyMatch(branch -> count(branch, Step.Radical.class) > 1);
    StringJoiner notes = new StringJoiner(" ");
    if (linked) {
      notes.add(
          (free ? "Within brackets, the" : "The")
              + " upper signs go together, and so do the lower.");
    }
    if (free) {
      notes.add(
          linked
              ? "In a line of equations, take every choice of signs."
              : "Take every choice of signs.");
    }
    if (!branches.isEmpty() && !isComplete()) {
      notes.add("The table also has the other " + Count.of(others(), "solution") + ".");
    }
    return notes.toString();
  }

  private static long count(Branch branch, Class<? extends Step> kind) {
    return branch.steps().stream().filter(kind::isInstance).count();
  }

  /** The TeX of what must not vanish; empty if nothing must, or if it is too large to compute. */
  String condition() {
    return SpecialValues.of(equations, solutions, branches).map(writer::product).orElse("");
  }
}
