package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Href;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The scripts that a page loads when a reader searches, or previews an equation of another page.
 *
 * <p>They are scripts because a page opened from a file may not fetch data.
 */
public record SiteIndex(List<PageIndex> pages) {
  private record Searched(String href, String name, List<PageIndex.Item> items) {}

  public Written files() {
    List<Searched> searched =
        pages.stream()
            .map(page -> new Searched(Href.of(page.path()), page.name(), page.items()))
            .toList();
    String search = DataScript.of(searched);
    String equations = DataScript.of(citedEquations());
    return Written.of(
        Map.of("assets/search-index.js", search, "assets/equations.js", equations), Map.of());
  }

  /** The equations that another page links to, by their decoded addresses. */
  private SortedMap<String, String> citedEquations() {
    SortedMap<String, String> equations = new TreeMap<>();
    Set<String> cited = new HashSet<>();
    for (PageIndex page : pages) {
      page.previews().forEach((id, html) -> equations.put(page.path() + "#" + id, html));
      page.references().forEach(to -> cited.add(to.path() + "#" + to.id()));
    }
    equations.keySet().retainAll(cited);
    return equations;
  }
}
