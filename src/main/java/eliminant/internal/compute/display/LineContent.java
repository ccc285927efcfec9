package eliminant.internal.compute.display;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What one line of a block holds. A string is TeX unless it is said to be text, or is a count. */
public sealed interface LineContent {
  /** Applies the function for this kind of content, so that a writer cannot leave a kind out. */
  default <R> R match(
      Function<Equation, R> equation,
      Function<Refutation, R> refutation,
      Function<Grid, R> matrix,
      Function<Table, R> table,
      Function<SolutionSet, R> solutions,
      Function<Figure, R> plot) {
    if (this instanceof Equation content) {
      return equation.apply(content);
    } else if (this instanceof Refutation content) {
      return refutation.apply(content);
    } else if (this instanceof Grid content) {
      return matrix.apply(content);
    } else if (this instanceof Table content) {
      return table.apply(content);
    }
    return this instanceof SolutionSet set ? solutions.apply(set) : plot.apply((Figure) this);
  }

  record Equation(String tex) implements LineContent {}

  /**
   * Two sides that are unequal.
   *
   * @param likeness text that says so if they differ only by constant factors; else empty
   * @param difference left minus right; empty if that is too large to compute
   */
  record Refutation(String tex, String likeness, String difference) implements LineContent {}

  /**
   * A matrix. One that is cut short ends in a row or a column of the words ⋯, ⋮ and ⋱.
   *
   * @param head what it is equal to, with the equals sign; may be empty
   * @param label text: "Symmetric matrix, 3 by 3"
   */
  record Grid(String head, List<List<GridEntry>> rows, boolean symmetric, String label)
      implements LineContent {}

  /** In a symmetric matrix, an entry is on the diagonal or shares a pair number with its mirror. */
  record GridEntry(TextRun value, boolean diagonal, String pair) {}

  record Table(List<Cell> headings, List<List<Cell>> rows) implements LineContent {}

  /** A column of numbers is set flush right. */
  record Cell(List<TextRun> runs, boolean numeric) {
    public boolean isEmpty() {
      return runs.isEmpty();
    }
  }

  /**
   * The solutions of a system.
   *
   * @param head the system; may be empty
   * @param lead the solutions as a person would write them, as far as that is short
   * @param notes text on how to read the lead, and on what it leaves out
   * @param points null if there are none, or if they depend on other letters
   * @param explicit whether the lead gives every solution by its value, so that no table is needed
   * @param complete whether the lead or the table gives every solution exactly
   * @param form the linear form that separates the solutions; empty if there are none
   * @param condition what must not vanish, where letters are taken as general; may be empty
   */
  record SolutionSet(
      String head,
      String count,
      List<Answer> lead,
      String notes,
      @Nullable Points points,
      boolean explicit,
      boolean complete,
      String form,
      List<Family> families,
      String condition)
      implements LineContent {
    /** Whether something else comes before the parametrisation, which may then be folded. */
    public boolean folded() {
      return complete || points != null;
    }
  }

  /** Formulas that are separated by commas, with text before and after them that may be empty. */
  record Answer(String before, List<String> formulas, String after) {}

  /** Coordinates and multiplicities; {@code cut} if some are given by their first digits. */
  record Points(Table table, boolean cut) {}

  /** A solution for each root of the equation; the multiplicity is empty if all are simple. */
  record Family(String multiplicity, String equation, List<String> coordinates) {}

  /**
   * A plot, with the letters of its axes.
   *
   * @param legends the stroke and the equation of each item of the drawing, in the same order
   * @param alternative text that describes it all, for a reader who cannot see it
   * @param caption sentences on the named points, and on where the curves meet
   * @param pairs more such sentences, where they are too many for the caption
   * @param points the real points common to all the curves
   */
  record Figure(
      Drawing drawing,
      String x,
      String y,
      List<Legend> legends,
      String alternative,
      List<List<TextRun>> caption,
      List<List<TextRun>> pairs,
      @Nullable Points points)
      implements LineContent {
    /** The items in the order in which they are drawn: families lie beneath the rest. */
    public List<Legend> layers() {
      return legends.stream()
          .sorted(Comparator.comparing(legend -> !legend.stroke().light()))
          .toList();
    }
  }

  record Legend(Stroke stroke, String equation, Drawing.Curve shape) {}
}
