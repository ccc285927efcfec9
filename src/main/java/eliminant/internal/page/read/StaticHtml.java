package eliminant.internal.page.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads an HTML file that a site holds beside its pages. */
public final class StaticHtml {
  private StaticHtml() {}

  /** What a link may name after its {@code #}. */
  public static Set<String> ids(String html) {
    Set<String> ids = new TreeSet<>();
    for (Element element : Jsoup.parse(html).select("[id], a[name]")) {
      ids.add(element.hasAttr("id") ? element.id() : element.attr("name"));
    }
    return ids;
  }

  /** The attributes of all its elements; a style sheet in it counts as one named {@code style}. */
  public static List<Map.Entry<String, String>> attributes(String html) {
    List<Map.Entry<String, String>> attributes = new ArrayList<>();
    for (Element element : Jsoup.parse(html).getAllElements()) {
      element.attributes().forEach(attributes::add);
      if (element.nameIs("style")) {
        attributes.add(Map.entry("style", element.data() + element.wholeText()));
      }
    }
    return attributes;
  }
}
