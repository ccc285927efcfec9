package eliminant.internal.render.view;

import eliminant.internal.render.template.Href;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * What the search and the previews need to know of one page; plain data, which may be cached.
 *
 * @param href the address of the page from the root of the site
 * @param references the places in other pages that it links to, as addresses from the root
 */
public record PageIndex(
    String href, String name, List<Item> items, List<Equation> equations, List<String> references) {
  /**
   * A stretch of text that the search can lead to.
   *
   * @param id where it stands; empty for the top of the page
   * @param kind such as {@code original}, {@code translation} or {@code note}; empty for other text
   */
  public record Item(String id, String kind, String title, String lang, String text) {}

  /** A numbered equation, as the page shows it. */
  public record Equation(String id, String html) {}

  private static final Pattern EQUATION =
      Pattern.compile("<div class=\"equation(?: [^\"]*)?\" id=\"([^\"]+)\"");

  /** Reads a page. */
  public static PageIndex of(Page page) {
    Element body = PlainText.parse(page.bodyHtml());
    String href = Href.of(page.path());
    String title = PlainText.of(page.titleHtml());
    String name =
        page.attributes().getOrDefault("nav-title", title.isEmpty() ? page.path() : title);
    List<String> references = references(body, href);
    List<Item> items = Excerpts.of(title, page.attributes(), body);
    return new PageIndex(href, name, items, equations(page.bodyHtml()), references);
  }

  private static List<Equation> equations(String html) {
    List<Equation> equations = new ArrayList<>();
    for (Matcher start = EQUATION.matcher(html); start.find(); ) {
      String equation = html.substring(start.start(), PlainText.endOf(html, start.start(), "div"));
      if (equation.contains("class=\"equation-number\"")) {
        equations.add(new Equation(start.group(1), equation));
      }
    }
    return equations;
  }

  private static List<String> references(Element body, String page) {
    SortedSet<String> references = new TreeSet<>();
    for (Element link : body.select("a[href*=.html#]")) {
      try {
        URI target = URI.create(page).resolve(link.attr("href").replace(" ", "%20"));
        if (!target.isAbsolute()) {
          references.add(target.getPath() + "#" + target.getFragment());
        }
      } catch (IllegalArgumentException notAnAddress) {
        // Such a link merely gets no preview; the check of links reports it.
      }
    }
    return List.copyOf(references);
  }
}
