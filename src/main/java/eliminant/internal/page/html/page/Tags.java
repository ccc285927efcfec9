package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.support.template.Template;
import java.util.Set;

/** Writes elements from the attributes of nodes. */
final class Tags {
  private static final Set<String> VOID =
      Set.of(
          "area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "param",
          "source", "track", "wbr");

  private Tags() {}

  /**
   * An element around finished HTML.
   *
   * @param classes the writer's own, which go before the roles; empty for none
   * @param more names and values in turn; one whose value is empty is left out
   */
  static String element(
      String tag, String classes, Attributes attributes, String content, String... more) {
    String start = "<" + tag + attributes(classes, attributes, more) + ">";
    return VOID.contains(tag) ? start : start + content + "</" + tag + ">";
  }

  /** An element that is a part of a node, and so has none of its attributes. */
  static String wrap(String tag, String classes, String content) {
    return element(tag, classes, Attributes.NONE, content);
  }

  /** What follows the name in a start tag. */
  static String attributes(String classes, Attributes attributes, String... more) {
    StringBuilder html = new StringBuilder();
    for (int i = 0; i < more.length; i += 2) {
      unlessEmpty(html, more[i], more[i + 1]);
    }
    unlessEmpty(html, "class", (classes + " " + String.join(" ", attributes.roles())).strip());
    unlessEmpty(html, "id", attributes.id());
    unlessEmpty(html, "lang", attributes.lang());
    attributes.others().forEach((name, value) -> append(html, name, value));
    return html.toString();
  }

  private static void unlessEmpty(StringBuilder html, String name, String value) {
    if (!value.isEmpty()) {
      append(html, name, value);
    }
  }

  private static void append(StringBuilder html, String name, String value) {
    html.append(' ').append(name).append("=\"").append(Template.escape(value)).append('"');
  }
}
