package eliminant.internal.page.resolve;

import eliminant.internal.support.hash.Sha256;
import java.text.Normalizer;
import java.util.Locale;

/**
 * The id of the example that a checked formula makes, such as {@code notes--division--eq-1}. It
 * depends on the formula's page and id alone, so no other formula or block can take or change it.
 */
final class FormulaAddresses {
  /** No compute block has two hyphens together in its id. */
  private static final String SEPARATOR = "--";

  private static final String PLAIN = "[a-z0-9]+(?:[-/][a-z0-9]+)*";
  private static final int LONGEST = 100;
  private static final int DIGITS = 8;

  private FormulaAddresses() {}

  /** For a formula's id on the page that has a path such as {@code notes/division.html}. */
  static String of(String page, String id) {
    String whole = page.substring(0, page.lastIndexOf('.')) + "/" + id;
    String address = whole.replace("/", SEPARATOR);
    if (whole.matches(PLAIN) && !id.contains("/") && address.length() <= LONGEST) {
      return address;
    }
    // Different names may be simplified alike, so three hyphens and a hash tell them apart.
    String simplified =
        Normalizer.normalize(whole, Normalizer.Form.NFD)
            .toLowerCase(Locale.ROOT)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9/]+", "-")
            .replaceAll("[-/]*/[-/]*", SEPARATOR);
    String start =
        simplified
            .substring(0, Math.min(simplified.length(), LONGEST / 2))
            .replaceAll("^-+|-+$", "");
    return (start.isEmpty() ? "formula" : start)
        + "---"
        + Sha256.of(page + "#" + id).substring(0, DIGITS);
  }
}
