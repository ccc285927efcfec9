package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.functions.Failure;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Claim.Kind;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Literals;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Surds;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides a claim that has {@code for}, {@code given} or an order. It comes down to checked calls
 * and plain claims, which the derivation keeps.
 */
public record Decision(Entry.Assertion claim, Derivation derivation, Work work) {
  /** Returns only if the claim holds or has no case; the work counts the cases. */
  public void require() {
    boolean check = claim.kind() == Kind.CHECK;
    int before = work.cases();
    boolean allHold = derivation.scope().forEach(claim.counters(), () -> holds(check));
    if (!check && allHold && work.cases() > before) {
      String what =
          claim.relation() == Comparison.EQUAL ? "the two sides are equal" : "the order holds";
      throw new FalseClaim(
          "this refutation is false: "
              + what
              + (claim.given() == null ? "" : " at every solution")
              + (claim.counters().isEmpty() ? "" : " in every case"),
          List.of(),
          "to claim that, use check");
    }
  }

  /** Refuses a claim that no case has tested. */
  public static void requireCases(Work work) {
    if (work.cases() == 0) {
      throw new AlgebraException(
          "this claim has no cases: its range is empty", "a..b is empty if b is less than a");
    }
  }

  /** Whether the relation holds in the current case. If it must, the answer no is thrown. */
  private boolean holds(boolean must) {
    work.countCase();
    Operand left = derivation.of(claim.left());
    Operand right = derivation.of(claim.right());
    Expr given = claim.given();
    boolean holds =
        claim.relation() != Comparison.EQUAL
            ? inOrder(left, right)
            : given == null ? equal(left, right) : equalAt(given, left, right);
    if (!holds && must) {
      throw claim.relation() != Comparison.EQUAL
          ? FalseClaim.disordered(left.value(), right.value())
          : FalseClaim.unequal(left.value(), right.value(), given != null);
    }
    if (!holds) {
      work.setWitness(
          claim.counters().stream()
              .map(counter -> derivation.scope().valueOf(counter.name()).value())
              .toList());
    }
    return holds;
  }

  private boolean equal(Operand left, Operand right) {
    boolean equal = FalseClaim.equal(left.value(), right.value());
    derivation.keep(new Entry.Claim(equal ? Kind.CHECK : Kind.REFUTE, left, right));
    return equal;
  }

  private boolean inOrder(Operand left, Operand right) {
    if (claim.given() != null) {
      throw new AlgebraException(
          "an order cannot be claimed with given",
          "the solutions are complex, and only real numbers have an order");
    }
    requireReal(left, claim.left());
    requireReal(right, claim.right());
    return claim.relation().holdsAt(number(derivation.call("sign", List.of(minus(left, right)))));
  }

  private static void requireReal(Operand side, Expr written) {
    if (Surds.real(side.value()).isEmpty()) {
      throw Failure.of(
              new AlgebraException(
                  "only real numbers have an order, and this is "
                      + ValuePhrases.describe(side.value())))
          .within(written);
    }
  }

  /** Whether the sides agree at each solution at which they and the equations are defined. */
  private boolean equalAt(Expr given, Operand left, Operand right) {
    Operand equations = derivation.of(asDifferences(given));
    ValueOps.difference(left.value(), right.value());
    Domain domain = new Domain(derivation);
    Set<Polynomial> divisors = new LinkedHashSet<>();
    Stream.of(equations, left, right).forEach(operand -> divisors.addAll(domain.excluded(operand)));
    List<Operand> defined =
        divisors.stream()
            .map(divisor -> ValueOps.of(Quotient.of(divisor)))
            .map(value -> new Operand(Literals.of(value), value))
            .toList();
    try {
      if (!solvable(equations, defined)) {
        throw new AlgebraException(
            "the given equations have no solution"
                + (defined.isEmpty() ? "" : " at which everything is defined"),
            "a claim about no solutions would say nothing");
      }
    } catch (AlgebraException refusal) {
      throw Failure.of(refusal).atPart(-1).within(given);
    }
    Predicate<Operand> canBeNonZero =
        gap -> solvable(equations, Stream.concat(defined.stream(), Stream.of(gap)).toList());
    boolean always = true;
    for (Operand gap : differences(left, right)) {
      if (canBeNonZero.test(gap)) {
        Value forAllSigns = Roots.overSigns(gap.value());
        if (forAllSigns.equals(gap.value())
            || canBeNonZero.test(derivation.of(Literals.of(forAllSigns)))) {
          return false;
        }
        always = false;
      }
    }
    if (!always) {
      throw Roots.dependsOnSign();
    }
    return true;
  }

  /** Left minus right for each equation that is written out, which may then have square roots. */
  private static Expr asDifferences(Expr given) {
    if (given instanceof Expr.Equation equation) {
      return new Expr.Sum(List.of(equation.left(), new Expr.Negation(equation.right())));
    }
    if (given instanceof Expr.Comprehension family) {
      return new Expr.Comprehension(asDifferences(family.item()), family.counters());
    }
    return given instanceof Expr.Sequence list
        ? new Expr.Sequence(list.items().stream().map(Decision::asDifferences).toList())
        : given;
  }

  private boolean solvable(Operand equations, List<Operand> nonZero) {
    return number(derivation.call("solvable", List.of(equations, Operands.sequence(nonZero)))) == 1;
  }

  /** Left minus right for each scalar in two operands of one shape. */
  private static List<Operand> differences(Operand left, Operand right) {
    List<Operand> all = new ArrayList<>();
    List<String> fields = Arithmetic.fieldNames(left.value());
    if (left.value() instanceof Value.Sequence list) {
      for (int i = 0; i < list.items().size(); i++) {
        List<Operand> at = List.of(Operands.constant(Rational.of(i)));
        all.addAll(differences(Operands.index(left, at), Operands.index(right, at)));
      }
    } else if (fields.isEmpty()) {
      all.add(minus(left, right));
    }
    fields.forEach(
        name -> all.addAll(differences(Operands.field(left, name), Operands.field(right, name))));
    return all;
  }

  private static Operand minus(Operand left, Operand right) {
    return Operands.sum(List.of(left, Operands.negation(right)));
  }

  private static int number(Operand operand) {
    return ValueOps.asWhole(operand.value()).orElseThrow().intValue();
  }
}
