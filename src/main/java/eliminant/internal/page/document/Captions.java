package eliminant.internal.page.document;

import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Locale;

/** The words that the tool adds to a page, in the languages that it knows. */
public final class Captions {
  /** A row of languages, and then one for each name. */
  private static final List<List<String>> TABLE =
      Resources.text("document/captions.tsv").lines().map(l -> List.of(l.split("\t", -1))).toList();

  private Captions() {}

  public static boolean knows(String lang) {
    return column(lang) > 0;
  }

  /** The word for a name such as {@code lemma}; English stands in for an unknown language. */
  public static String of(String name, String lang) {
    List<String> row = TABLE.stream().filter(r -> r.get(0).equals(name)).findFirst().orElseThrow();
    return row.get(Math.max(1, column(lang)));
  }

  private static int column(String lang) {
    return TABLE.get(0).indexOf(lang.replaceFirst("-.*", "").toLowerCase(Locale.ROOT));
  }
}
