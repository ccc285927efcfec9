package eliminant.internal.page.print.latex;

import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A LaTeX document that knows where its parts came from.
 *
 * @param marked the document, with a mark before each block and formula
 * @param places that of each mark, by its number
 * @param characters the first place of each character that is not ASCII
 * @param refersToPages whether it prints the numbers of pages, which takes TeX a second pass
 */
public record Manuscript(
    String marked, List<Place> places, Map<Integer, Place> characters, boolean refersToPages) {
  /** The first line of every document. */
  public static final String FIRST_LINE = "% Written by Eliminant. Typeset it with lualatex.";

  private static final Pattern MARK = Pattern.compile("\0([0-9]+)\0");

  static String mark(int number) {
    return "\0" + number + "\0";
  }

  static String unmarked(String latex) {
    return MARK.matcher(latex).replaceAll("");
  }

  /** The document for a person to read. */
  public String clean() {
    return unmarked(marked);
  }

  /** The same document, but one that tells its log the number of the last mark at each fault. */
  public String traced() {
    return MARK.matcher(marked).replaceAll("\\\\directlua{eliminant.place=$1}");
  }
}
