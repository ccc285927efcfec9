package eliminant.internal.page.html.page;

import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.template.Template;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The list of a site's pages, for search engines. */
public final class Sitemap {
  public static final String PATH = "sitemap.xml";

  private static final Template FILE = Template.load("theme/templates/sitemap");

  private Sitemap() {}

  /** For the pages at these paths, of a site that has an address. */
  public static Written of(Collection<String> pages, SiteInfo site) {
    List<String> addresses =
        pages.stream()
            .filter(path -> !path.equals(SiteInfo.NOT_FOUND))
            .map(site::address)
            .sorted()
            .toList();
    return Written.of(Map.of(PATH, FILE.render(Map.of("addresses", addresses)) + "\n"), Map.of());
  }
}
