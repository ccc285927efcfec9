package eliminant.internal.site.stages;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.page.Sitemap;
import eliminant.internal.site.output.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Sorts the files of the sources that are no pages. One is private unless a page uses it or the
 * site names it.
 *
 * @param copied the real path of each that is published, by its path in the site
 * @param withheld the same for the others
 * @param stylesheets the paths of those that every page loads, in order
 */
public record PublishedFiles(
    SortedMap<String, Path> copied, SortedMap<String, Path> withheld, List<String> stylesheets) {
  /** Hosts look for the first three, and the navigation links to the last. */
  private static final List<String> ALWAYS =
      List.of("CNAME", "robots.txt", Sitemap.PATH, SiteInfo.FRONT, SiteInfo.BOOK);

  /** Follows the links of resolved pages, and those of the files that they lead to. */
  public static PublishedFiles of(
      ResolvedSite site, Map<String, Path> files, Map<String, Path> named, List<String> stylesheets)
      throws IOException {
    var sorted = new PublishedFiles(new TreeMap<>(), new TreeMap<>(files), stylesheets);
    sorted.withheld.putAll(named);
    Deque<String> wanted = new ArrayDeque<>(ALWAYS);
    wanted.addAll(named.keySet());
    for (Document page : site.pages()) {
      List<String> addresses = new ArrayList<>(List.of(page.attribute("article-source")));
      page.root().all().forEach(node -> addresses.addAll(FileUses.of(node)));
      wanted.addAll(targets(addresses, page.path(), site.info().url()));
    }
    while (!wanted.isEmpty()) {
      String path = wanted.pop();
      Path file = sorted.withheld.remove(path);
      if (file != null) {
        sorted.copied.put(path, file);
        wanted.addAll(targets(FileUses.of(path, file), path, site.info().url()));
      }
    }
    return sorted;
  }

  /** The paths that addresses lead to, be they relative or start with the site's own. */
  private static List<String> targets(List<String> addresses, String from, String url) {
    return addresses.stream()
        .map(
            href ->
                !url.isEmpty() && href.startsWith(url)
                    ? Href.rootOf(from) + href.substring(url.length())
                    : href)
        .filter(href -> !href.isEmpty() && !href.startsWith("#") && Href.isRelative(href))
        .flatMap(href -> Address.of(href, from).stream())
        .map(Address::path)
        .toList();
  }

  /** The names of those withheld. A folder of which nothing is published stands for its files. */
  public List<String> leftOut(Output output) {
    Map<String, String> names = new TreeMap<>();
    for (String path : withheld.keySet()) {
      int slash = path.indexOf('/');
      while (slash >= 0 && output.obstacle(path.substring(0, slash)).isPresent()) {
        slash = path.indexOf('/', slash + 1);
      }
      String folder = slash < 0 ? path : path.substring(0, slash + 1);
      names.merge(folder, path, (one, another) -> folder);
    }
    return List.copyOf(names.values());
  }
}
