package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds formulas and quotations in prose that are delimited as in LaTeX or Markdown, which AsciiDoc
 * prints.
 */
final class PastedMaths {
  /**
   * A warning, and the offset at which its culprit starts.
   *
   * @param inPassthroughs whether it holds there too, as for a display on a line of its own in raw
   *     HTML, or for {@code $$}, which is itself a passthrough
   */
  record Found(int offset, Fault fault, boolean inPassthroughs) {}

  private static final String ENVIRONMENTS =
      "equation|(?:fl)?align(?:at)?|gather|multline|eqnarray|subequations|displaymath";

  private static final Pattern PASTED =
      Pattern.compile(
          "(?<!\\\\)(?:\\$\\$(?<dollars>[^$]{1,2000})\\$\\$"
              + "|\\\\\\[(?<brackets>(?s:.){1,2000}?)\\\\\\]"
              + "|(?<opening>(?m:^)(?:\\$\\$|\\\\\\[)(?m:$))"
              + ("|(?<begin>\\\\begin\\{(?<name>(?:" + ENVIRONMENTS + ")\\*?)\\})")
              + "(?:(?s:.){0,2000}?\\\\end\\{\\k<name>\\})?"
              + "|(?<![\\w/=$])\\$(?<dollar>[^$`]{1,500}+)\\$(?![\\w{($])"
              + "|\\\\\\((?s:.){1,500}?\\\\\\)"
              + "|(?<definition>\\\\(?:(?:re)?newcommand|DeclareMathOperator)\\b).*"
              + "|(?<quotes>(?<![`\\w])``[^`=]{1,300}?''(?![`(\\w]))"
              + "|(?<role>\\{(?:math|eq)\\})`)");

  private static final Pattern TEX =
      Pattern.compile("\\\\[a-zA-Z]{2}|\\^[\\w{]|_\\{|\\b[a-zA-Z]_\\w\\b");
  private static final Pattern WORD =
      Pattern.compile("\\p{L}{4}|\\p{Lu}{3}|\\p{L}{2} \\p{L}|^[{(]|^\\d.* \\p{L}{2,} ");

  private PastedMaths() {}

  static List<Found> find(Source source, int from, int to) {
    String text = source.text();
    List<Found> found = new ArrayList<>();
    if (text.substring(from, to).chars().noneMatch(c -> c == '$' || c == '\\' || c == '`')) {
      return found;
    }
    Matcher match = PASTED.matcher(text).useTransparentBounds(true).useAnchoringBounds(false);
    for (int next = from; match.region(next, to).find(); ) {
      boolean meant = isMeant(match);
      if (meant) {
        int start = match.start();
        boolean display =
            text.startsWith("$$", start)
                || (source.start(source.index(start)) == start && text.charAt(start) == '\\');
        found.add(new Found(start, warning(match, source.place(start, match.end())), display));
      }
      next = meant ? match.end() : match.start() + 1;
    }
    return found;
  }

  /** Prices, shell variables, passthroughs and escaped brackets are not formulas. */
  private static boolean isMeant(Matcher match) {
    String dollar = match.group("dollar");
    String display = match.group(match.group("dollars") != null ? "dollars" : "brackets");
    if (dollar != null) {
      boolean tight = dollar.equals(dollar.strip());
      return TEX.matcher(dollar).find()
          ? tight || dollar.contains("\\")
          : tight && !WORD.matcher(dollar).find() && dollar.matches("(?s).*[\\w)\\]|'!}]");
    }
    return display == null
        || (TEX.matcher(display).find() && !display.contains(":["))
        || (display.matches("(?s)[\\w\\s()+*/=<>.,-]*\\w\\)?\\s*[=+<>][\\w\\s()+*/=<>.,-]+")
            && !WORD.matcher(display.strip()).find());
  }

  private static Fault warning(Matcher match, Place place) {
    String block = "put it in a [stem] block between ++++ lines";
    if (match.group("quotes") != null) {
      return Fault.warning(
              place, "these are the quotation marks of LaTeX, which AsciiDoc does not read")
          .withHint("write \"`words`\", or type “words”");
    } else if (match.group("role") != null) {
      return Fault.warning(place, "this is a role of MyST, and is printed as written")
          .withHint("write stem:[…] for a formula, and \\eqref{label} for a link to one");
    } else if (match.group("definition") != null) {
      return Fault.warning(place, "this is printed as written, and defines no macro")
          .withHint(block);
    }
    boolean inline = match.group("dollar") != null || match.group().startsWith("\\(");
    return Fault.warning(
            place, "this looks like a formula, but only stem:[] or [stem] typesets one")
        .withHint(inline ? "write stem:[…] around the TeX, in place of these delimiters" : block);
  }
}
