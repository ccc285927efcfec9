package eliminant.internal.render.view;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.net.URI;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Writes the scripts that a page loads when a reader searches, or previews a far equation.
 *
 * <p>They are scripts because a page opened from a file may not fetch data.
 */
public final class SiteIndex {
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  private record Searched(String href, String name, List<PageIndex.Item> items) {}

  private SiteIndex() {}

  /** The text of each script, by its path from the root of the site. */
  public static SortedMap<String, String> files(List<PageIndex> pages) {
    SortedMap<String, String> files = new TreeMap<>();
    List<Searched> searched =
        pages.stream().map(page -> new Searched(page.href(), page.name(), page.items())).toList();
    files.put("assets/search-index.js", script(searched));
    files.put("assets/equations.js", script(citedEquations(pages)));
    return files;
  }

  /** The equations that another page links to, by their decoded addresses. */
  private static SortedMap<String, String> citedEquations(List<PageIndex> pages) {
    Set<String> cited =
        pages.stream().flatMap(page -> page.references().stream()).collect(Collectors.toSet());
    SortedMap<String, String> equations = new TreeMap<>();
    for (PageIndex page : pages) {
      for (PageIndex.Equation equation : page.equations()) {
        String address = URI.create(page.href()).getPath() + "#" + equation.id();
        if (cited.contains(address)) {
          equations.put(address, equation.html());
        }
      }
    }
    return equations;
  }

  private static String script(Object data) {
    return "document.currentScript.payload = " + JSON.toJson(data) + ";\n";
  }
}
