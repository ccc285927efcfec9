package eliminant.internal.page.print.latex;

import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * A LaTeX document that knows where its parts came from.
 *
 * @param located the document, with a locator before each block and formula
 * @param places that of each locator, by its number
 * @param characters the first place of each character that is not ASCII
 * @param refersToPages whether it prints the numbers of pages, which takes TeX a second pass
 */
public record Manuscript(
    String located, List<Place> places, Map<Integer, Place> characters, boolean refersToPages) {
  /** The first line of every document. */
  public static final String FIRST_LINE = "% Written by Eliminant. Typeset it with lualatex.";

  private static final Pattern LOCATOR = Pattern.compile("\0([0-9]+)\0");

  static String locator(int number) {
    return "\0" + number + "\0";
  }

  static String withoutLocators(String latex) {
    return LOCATOR.matcher(latex).replaceAll("");
  }

  /** The document for a person to read. */
  public String clean() {
    return withoutLocators(located);
  }

  /** The same document, but one that tells its log the number of the last locator at each fault. */
  public String traced() {
    return LOCATOR.matcher(located).replaceAll("\\\\directlua{eliminant.place=$1}");
  }
}
