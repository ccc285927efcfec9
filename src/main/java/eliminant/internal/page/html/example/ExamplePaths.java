package eliminant.internal.page.html.example;

import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.SiteInfo;

/** The addresses of examples, and those that their pages link to. */
public final class ExamplePaths {
  private ExamplePaths() {}

  /** The address, from the root of the site, of a page or of an id on it. */
  public static String of(String page, String id) {
    return Href.of(page) + (id.isEmpty() ? "" : "#" + Href.escaped(id, ""));
  }

  /** The folder of an example as it now stands. */
  static String folder(String id) {
    return SiteInfo.EXAMPLES + id + "/";
  }

  public static String folder(String id, int version) {
    return folder(id) + "v" + version + "/";
  }
}
