package eliminant.internal.render.view;

import java.util.List;

/** What the search and the previews need to know of one page; plain data, which may be cached. */
public record PageIndex(
    String path, String name, List<Item> items, List<Equation> equations, List<String> references) {
  /** A stretch of text that the search can lead to. */
  public record Item(String id, String kind, String title, String lang, String text) {}

  /** A numbered equation, as the page shows it. */
  public record Equation(String id, String html) {}

  /** Reads a page. */
  public static PageIndex of(Page page) {
    return new PageIndex(page.path(), page.titleHtml(), List.of(), List.of(), List.of());
  }
}
