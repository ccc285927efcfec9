package eliminant.internal.render.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/** Cuts the text of a page into the stretches that a search can lead to. */
final class Excerpts {
  /** Signs, formulas, and what repeats from page to page. */
  private static final String NOT_TEXT =
      ".permalink, .app-sign, .equation, .statement, .scope, .checks, .notation, .example-foot,"
          + " .example-kind, .example-link, .apparatus-list, .unsearched, button, script, style";

  private static final String TITLES =
      "h2, h3, h4, h5, h6, dt, .note-title, .intervention-title, .example-title";
  private static final String BLOCKS = "div, p, section, ul, ol, dl, table, pre, details, figure";
  private static final List<String> KINDS =
      List.of("original", "translation", "note", "intervention", "example");

  /** Where the text being read stands. */
  private record Context(String id, String kind, String title, String lang) {}

  private final List<PageIndex.Item> items = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private Context open;

  private Excerpts(Context top) {
    this.open = top;
  }

  static List<PageIndex.Item> of(String title, Map<String, String> attributes, Element body) {
    Context top = new Context("", "", title, attributes.getOrDefault("lang", "en"));
    Excerpts excerpts = new Excerpts(top);
    Article article = Article.of(attributes);
    if (article != null) {
      excerpts.add(top, article.author() + ", " + article.title() + ".");
    }
    body.select(NOT_TEXT).remove();
    excerpts.readChildren(body, top);
    excerpts.close();
    return excerpts.items;
  }

  /** A title governs what follows it within the same parent. */
  private void readChildren(Element parent, Context outer) {
    Context context = outer;
    for (Element child : parent.children()) {
      if (child.is(TITLES)) {
        Element anchor = child.selectFirst("[id]");
        String id = anchor == null ? context.id() : anchor.id();
        context = new Context(id, context.kind(), PlainText.of(child), context.lang());
        add(context, "");
      } else if (child.children().is(BLOCKS + ", li, dt, tbody, tr")) {
        readChildren(child, within(child, context));
      } else {
        add(within(child, context), PlainText.of(child));
      }
    }
  }

  private static Context within(Element element, Context outer) {
    String kind = KINDS.stream().filter(element::hasClass).findFirst().orElse(outer.kind());
    return new Context(
        element.id().isEmpty() ? outer.id() : element.id(),
        kind,
        kind.equals(outer.kind()) ? outer.title() : "",
        element.hasAttr("lang") ? element.attr("lang") : outer.lang());
  }

  private void add(Context context, String words) {
    if (!context.equals(open)) {
      close();
      open = context;
    }
    text.append(' ').append(words);
  }

  private void close() {
    String words = text.toString().strip();
    if (!words.isEmpty() || !open.title().isEmpty()) {
      items.add(new PageIndex.Item(open.id(), open.kind(), open.title(), open.lang(), words));
    }
    text.setLength(0);
  }
}
