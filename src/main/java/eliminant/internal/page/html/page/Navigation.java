package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.SiteInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The pages of a site as one page lists them.
 *
 * @param menu whether they make a menu, since they have folders or are too many for the top bar
 */
record Navigation(boolean menu, List<Navigation.Entry> entries) {
  /** How many characters fit in the top bar of a wide window; a gap counts as three. */
  private static final int BAR = 115;

  /**
   * A page, or a folder with its pages.
   *
   * @param current whether it is, or holds, the page at hand
   */
  record Entry(String href, String name, boolean current, List<Entry> within) {
    boolean folder() {
      return !within.isEmpty();
    }
  }

  /** These pages, which are in reading order, as the page at a path lists them. */
  static Navigation of(List<SiteInfo.Page> pages, String path) {
    List<Entry> entries = entries(pages, "", path);
    int width = pages.stream().mapToInt(page -> page.name().length() + 3).sum();
    return new Navigation(width > BAR || entries.stream().anyMatch(Entry::folder), entries);
  }

  static Entry link(SiteInfo.Page page, String from) {
    String href = Href.rootOf(from) + Href.of(page.path());
    return new Entry(href, page.name(), page.path().equals(from), List.of());
  }

  /** Each run of two or more pages in one subfolder becomes a folder. */
  private static List<Entry> entries(List<SiteInfo.Page> pages, String folder, String from) {
    List<Entry> entries = new ArrayList<>();
    for (int start = 0, end = 1; start < pages.size(); start = end++) {
      String path = pages.get(start).path();
      String inner = path.substring(0, path.indexOf('/', folder.length()) + 1);
      while (!inner.isEmpty() && end < pages.size() && pages.get(end).path().startsWith(inner)) {
        end++;
      }
      List<SiteInfo.Page> run = pages.subList(start, end);
      entries.add(run.size() == 1 ? link(run.get(0), from) : folder(run, inner, from));
    }
    return entries;
  }

  /** A folder is called after its {@code index.adoc}, or else by its own name. */
  private static Entry folder(List<SiteInfo.Page> pages, String folder, String from) {
    String words =
        folder.replaceAll("^(?:.*/)?(?:\\d+[-_ ](?=[^/]))?(.+)/$", "$1").replaceAll("[-_]", " ");
    String name =
        pages.stream()
            .filter(page -> page.path().equals(folder + SiteInfo.FRONT))
            .map(SiteInfo.Page::name)
            .findFirst()
            .orElse(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    List<Entry> within = entries(pages, folder, from);
    return new Entry("", name, within.stream().anyMatch(Entry::current), within);
  }
}
