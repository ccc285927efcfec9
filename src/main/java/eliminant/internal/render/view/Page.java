package eliminant.internal.render.view;

import java.util.List;
import java.util.Map;

/**
 * One page, without its frame.
 *
 * @param path where it is written, from the root of the site: {@code notes/first.html}
 * @param titleHtml finished HTML, which the frame sets as the one {@code h1}
 * @param attributes those of the page's header, as plain text: {@code lang}, {@code description},
 *     {@code original-lang} and {@code article-*} are read
 * @param headings the sections, in order, for the table of contents
 * @param headHtml more for the {@code head}, such as a style sheet; empty for none
 */
public record Page(
    String path,
    String titleHtml,
    Map<String, String> attributes,
    List<Heading> headings,
    String bodyHtml,
    String headHtml) {
  /** The heading of a section; {@code ==} has level 1. */
  public record Heading(int level, String id, String html) {}

  /** The way from the page at this path to the root of the site: empty, or "../" repeated. */
  public static String rootOf(String path) {
    return "../".repeat((int) path.chars().filter(c -> c == '/').count());
  }
}
