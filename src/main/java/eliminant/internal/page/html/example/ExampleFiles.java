package eliminant.internal.page.html.example;

import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.html.page.Written;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a site holds for one example.
 *
 * @param summary its line in the index
 */
public record ExampleFiles(Written written, Summary summary) {
  /** The page of the example as it stands, and the folder of each version. */
  public static ExampleFiles of(History history, SiteInfo site, Typesetter typesetter) {
    var current = new ExampleView(history, null, site, typesetter);
    List<ExampleView> pages = new ArrayList<>(List.of(current));
    history.versions().forEach(one -> pages.add(new ExampleView(history, one, site, typesetter)));
    Map<String, String> files = new TreeMap<>();
    Map<String, List<String>> ids = new TreeMap<>();
    for (ExampleView page : pages) {
      files.putAll(page.files());
      ids.put(page.path, page.ids());
    }
    return new ExampleFiles(Written.of(files, ids, current.index()), current.summary());
  }
}
