package eliminant.internal.render.asciidoc;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** Reads HTML so that writing it back changes no white space. */
final class Html {
  private Html() {}

  /** An element whose children are the given HTML. */
  static Element parse(String html) {
    Document document = Jsoup.parseBodyFragment(html);
    document.outputSettings().prettyPrint(false);
    return document.body();
  }
}
