package eliminant.internal.render.view;

import java.util.List;

/** Lists the editor's interventions in all the texts of a site. */
public final class ApparatusView {
  /**
   * The entries of one page.
   *
   * @param name the short name of the page, in plain text
   */
  public record Text(String path, String name, List<Item> items) {}

  /**
   * One intervention. Its HTML is finished, holds no id, and has links that are right on the page
   * of the list. A part that it lacks is empty.
   *
   * @param kind {@code reading}, {@code reconstruction} or {@code error}
   * @param proof the id of the example that proves an error
   */
  public record Item(
      String kind,
      String id,
      String titleHtml,
      String sourceHtml,
      String adoptedHtml,
      String bodyHtml,
      String proof) {}

  private ApparatusView() {}

  /** The list, for a page from which {@code root} leads to the root of the site. */
  public static String render(List<Text> texts, String root) {
    return "";
  }
}
