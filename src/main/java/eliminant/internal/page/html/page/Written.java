package eliminant.internal.page.html.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a writer made of one page, or of the pages of one example.
 *
 * @param files by their paths from the root of the site
 * @param ids for each of its HTML files, the ids that a link may name
 * @param indexes those of its pages that are searched
 */
public record Written(
    Map<String, byte[]> files, Map<String, List<String>> ids, List<PageIndex> indexes) {
  /** Files that are not pages. */
  public static Written of(Map<String, byte[]> files) {
    return new Written(files, Map.of(), List.of());
  }

  /** Files of text. */
  public static Written of(
      Map<String, String> texts, Map<String, List<String>> ids, PageIndex... indexes) {
    Map<String, byte[]> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, text.getBytes(UTF_8)));
    return new Written(files, ids, List.of(indexes));
  }
}
