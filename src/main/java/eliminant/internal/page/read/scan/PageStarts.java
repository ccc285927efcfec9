package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code pb:292[inferred,scan=…]}, which says where a page of the original begins. */
public final class PageStarts {
  /** The macro, and what is surely meant for it. It may stand within a word. */
  static final String MACRO = "(?<!/)pb::?[^\\s:\\[\\]]{0,30}\\[[^\\]\n]{0,2000}\\]";

  private static final Pattern PARTS =
      Pattern.compile("pb:([\\p{L}\\p{N}][\\p{L}\\p{N}_.-]*)\\[(.*)\\]");
  private static final Pattern OPTION =
      Pattern.compile(
          "\\G\\s*(?:%?(inferred)|scan\\s*=\\s*(?:\"([^\"]+)\"|([^\",\\s][^,]*?)))\\s*(?:,|\\z)");
  private static final Pattern IN_FORMULA = Pattern.compile("pb:\\w+\\[(?:\\]|%?inferred|scan=)");
  private static final Pattern SCAN = Pattern.compile("(?i)https?://\\S+|[^:{]+");

  private PageStarts() {}

  /** The placeholder of a match of {@link #MACRO}. */
  static Placeholder of(String written, Place place) {
    Matcher parts = PARTS.matcher(written);
    if (!parts.matches()) {
      return refused(written, place, "this page break needs the number of the page that begins");
    }
    Attributes attributes = Attributes.NONE.withId("page-" + parts.group(1));
    boolean inferred = false;
    int done = 0;
    for (Matcher option = OPTION.matcher(parts.group(2)); option.find(); done = option.end()) {
      String scan = option.group(2) != null ? option.group(2) : option.group(3);
      if (scan == null) {
        inferred = true;
      } else if (SCAN.matcher(scan).matches()) {
        attributes = attributes.plus("href", scan);
      } else {
        String message = "a scan is a file of the site or a web address, written out in full";
        return refused(written, place, message);
      }
    }
    if (!parts.group(2).substring(done).isBlank()) {
      return refused(written, place, "a page break takes only inferred and scan=");
    }
    var page = new Inline.OriginalPage(parts.group(1), inferred);
    return new Placeholder.Finished(written, new Node(page, attributes, place, List.of()));
  }

  /** The fault of a formula that holds a page break, which TeX would set as letters. */
  public static Optional<Fault> within(PlacedText tex) {
    return IN_FORMULA
        .matcher(tex.text())
        .results()
        .findFirst()
        .map(macro -> tex.origin().place(macro.start(), macro.end() - macro.start()))
        .map(
            place ->
                Fault.error(place, "a page break cannot stand within a formula")
                    .withHint("put it before or after the formula"));
  }

  private static Placeholder refused(String written, Place place, String message) {
    return new Placeholder.Suspect(
        written,
        Fault.error(place, message)
            .withHint("write pb:292[], pb:292[inferred] or pb:292[scan=scans/292.png]"));
  }
}
