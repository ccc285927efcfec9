package eliminant.internal.render.asciidoc;

import java.util.List;
import org.jsoup.nodes.Element;

/** Moves a piece of one page's HTML to another page. */
final class Excerpt {
  private Excerpt() {}

  /** The HTML without its ids, and with each relative address as seen from the other page. */
  static String of(String html, String page, String otherPage) {
    if (!html.contains("href=") && !html.contains("src=") && !html.contains("id=")) {
      return html;
    }
    Element body = Html.parse(html);
    for (Element element : body.getAllElements()) {
      element.removeAttr("id");
      for (String name : List.of("href", "src")) {
        if (element.hasAttr(name) && Addresses.isRelative(element.attr(name))) {
          element.attr(name, Addresses.move(element.attr(name), page, otherPage));
        }
      }
    }
    return body.html();
  }
}
