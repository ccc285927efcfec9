package eliminant.internal.compute.display;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a reader sees of one compute block. A writer needs no algebra to write it.
 *
 * @param given the inherited definitions that the lines rest on
 * @param scope sentences on what the results assume
 * @param notation the signs used that a reader may not know
 * @param folded whether the inherited definitions are shown only on request, however few they are
 */
public record Display(
    List<Line> given,
    List<Line> lines,
    @Nullable Omitted omitted,
    Checks checks,
    List<List<TextRun>> scope,
    List<KeyEntry> notation,
    boolean folded) {

  public boolean hasNotation() {
    return !notation.isEmpty();
  }

  /** The same with no sign of any check, for mathematics that has been found wrong. */
  public Display withoutMarks() {
    var none = new Checks(Certainty.UNCHECKED, "Not verified", "", List.of());
    return new Display(unmarked(given), unmarked(lines), omitted, none, scope, notation, folded);
  }

  public Display withGivenFolded() {
    return new Display(given, lines, omitted, checks, scope, notation, true);
  }

  private static List<Line> unmarked(List<Line> lines) {
    return lines.stream()
        .map(
            line ->
                line.sign().description().isEmpty()
                    ? line
                    : new Line(LineSign.NONE, line.content(), line.copy()))
        .toList();
  }

  /** A definition, a result or a claim. */
  public record Line(LineSign sign, LineContent content, @Nullable Copy copy) {}

  /**
   * The whole of a result, for copying or download.
   *
   * @param size how large the whole is, such as "219 terms"; empty if the line shows it all
   */
  public record Copy(String size, String latex, String text) {}

  /**
   * The lines that a crowded block leaves out.
   *
   * @param what "96 more claims and 12 more definitions"
   * @param script every line of the block, in the compute language
   */
  public record Omitted(String what, String script) {}

  /**
   * What was checked, and how.
   *
   * @param certainty the weakest among the claims and results that the summary counts
   * @param claims "2 claims"; empty for none
   */
  public record Checks(Certainty certainty, String summary, String claims, List<Check> made) {}

  /** One kind of check; {@code times} is empty if it was made once. */
  public record Check(String function, String times, String method, Certainty certainty) {}

  /** The TeX of a sign, and its meaning. */
  public record KeyEntry(String tex, List<TextRun> meaning) {}
}
