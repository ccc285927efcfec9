package eliminant.internal.html.page;

import eliminant.internal.document.Address;
import eliminant.internal.document.Href;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Writes the scripts that a page loads when a reader searches, or previews a far equation.
 *
 * <p>They are scripts because a page opened from a file may not fetch data.
 */
public final class SiteIndex {

  private record Searched(String href, String name, List<PageIndex.Item> items) {}

  private SiteIndex() {}

  /** The text of each script, by its path from the root of the site. */
  public static Map<String, String> files(List<PageIndex> pages) {

    List<Searched> searched =
        pages.stream()
            .map(page -> new Searched(Href.of(page.path()), page.name(), page.items()))
            .toList();
    return Map.of(
        "assets/search-index.js",
        DataScript.of(searched),
        "assets/equations.js",
        DataScript.of(citedEquations(pages)));
  }

  /** The equations that another page links to, by their decoded addresses. */
  private static SortedMap<String, String> citedEquations(List<PageIndex> pages) {
    Map<String, PageIndex> byPath = new HashMap<>();
    pages.forEach(page -> byPath.put(page.path(), page));
    SortedMap<String, String> equations = new TreeMap<>();
    for (PageIndex page : pages) {
      for (Address cited : page.references()) {
        PageIndex target = byPath.get(cited.path());
        String preview = target == null ? null : target.previews().get(cited.id());
        if (preview != null) {
          equations.put(cited.path() + "#" + cited.id(), preview);
        }
      }
    }
    return equations;
  }
}
