package eliminant.internal.page.tex;

import eliminant.internal.page.document.Block.EquationLines.Alignment;
import eliminant.internal.page.document.Reference;
import java.util.List;

/**
 * A displayed formula, taken apart into lines.
 *
 * @param groups at least one
 * @param lettered whether its lines share one number, as in {@code subequations}
 * @param labels those of that shared number
 */
public record DisplayedTex(List<Group> groups, boolean lettered, List<Reference> labels) {
  /** Whether the lines of a group get numbers. */
  public enum Numbering {
    /** As in {@code align}. */
    ALWAYS,
    /** As in {@code align*}. */
    NEVER,
    /** No environment says. */
    UNSTATED
  }

  /**
   * One environment, or a formula that has none.
   *
   * @param oneNumber whether it has a single number, whose tags are those of its last line
   */
  public record Group(
      Alignment alignment, Numbering numbering, boolean oneNumber, List<Line> lines) {}

  /**
   * One line.
   *
   * @param before the words that stand above it, as from {@code \intertext}
   * @param skip more space below it, as a length; empty for none
   */
  public record Line(
      List<TexToken> before, List<List<TexToken>> cells, LineTags tags, String skip) {}
}
