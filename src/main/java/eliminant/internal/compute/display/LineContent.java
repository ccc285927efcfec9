package eliminant.internal.compute.display;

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
   * @param points null if there are none, or if they depend on other letters
   * @param form the linear form that separates the solutions; empty if there are none
   */
  record SolutionSet(
      String head, String count, @Nullable Points points, String form, List<Family> families)
      implements LineContent {}

  /** Coordinates and multiplicities; {@code cut} if some are given by their first digits. */
  record Points(Table table, boolean cut) {}

  /** A solution for each root of the equation; the multiplicity is empty if all are simple. */
  record Family(String multiplicity, String equation, List<String> coordinates) {}

  /**
   * A plot, with the letters of its axes.
   *
   * @param legends the stroke and the equation of each curve of the drawing, in the same order
   * @param alternative text that describes it all, for a reader who cannot see it
   * @param meeting text on where the curves meet; empty for a single curve
   */
  record Figure(
      Drawing drawing,
      String x,
      String y,
      List<Legend> legends,
      String alternative,
      String meeting,
      @Nullable Points points)
      implements LineContent {}

  /** The stroke is the text solid, dashed, dotted or dash-dotted. */
  record Legend(String stroke, String equation, Drawing.Curve shape) {}
}
