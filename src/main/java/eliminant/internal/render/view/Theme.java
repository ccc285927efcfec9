package eliminant.internal.render.view;

import java.util.SortedMap;
import java.util.TreeMap;

/** The style sheets, scripts and fonts that every site has. */
public final class Theme {
  private Theme() {}

  /** Each file by its path from the root of the site, those of KaTeX included. */
  public static SortedMap<String, byte[]> assets() {
    return new TreeMap<>();
  }
}
