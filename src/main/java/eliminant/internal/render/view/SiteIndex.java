package eliminant.internal.render.view;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Writes the scripts that a page loads when a reader searches, or previews a far equation. */
public final class SiteIndex {
  private SiteIndex() {}

  /** The text of each script, by its path from the root of the site. */
  public static SortedMap<String, String> files(List<PageIndex> pages) {
    return new TreeMap<>();
  }
}
