package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Words the links that have no words, and lists those that the site must check. */
final class Links {
  private static final Pattern OTHER_HOST =
      Pattern.compile("(?i)\\s*(?:[a-z][a-z0-9+.-]*:)?[/\\\\]{2}");
  private static final Pattern OTHER_PAGE = Pattern.compile("[^#?]*\\.html(?:#.*)?");
  private static final List<String> LOADED = List.of("src", "data", "poster");

  private final PageTree tree;
  private final Anchors anchors;
  private final List<Draft.Link> links = new ArrayList<>();

  private Links(PageTree tree, Anchors anchors) {
    this.tree = tree;
    this.anchors = anchors;
  }

  static List<Draft.Link> resolve(PageTree tree, Anchors anchors) {
    Links found = new Links(tree, anchors);
    Place here = Place.of(tree.sources().all().get(0).file());
    for (Element element : tree.body().getAllElements()) {
      here = tree.places().getOrDefault(element, here);
      found.visit(element, here);
    }
    return found.links;
  }

  private void visit(Element element, Place place) {
    boolean link = element.nameIs("a") || element.nameIs("area");
    if (link && element.hasAttr("href")) {
      link(element, element.attr("href"), place);
    } else if (element.hasAttr("href")) {
      load(element.attr("href"), place);
    }
    LOADED.stream().filter(element::hasAttr).forEach(name -> load(element.attr(name), place));
  }

  private void load(String address, Place place) {
    if (OTHER_HOST.matcher(address).lookingAt()) {
      tree.report(
          Fault.error(place, "a page may load nothing from another host, as from " + address)
              .withHint("copy the file into the source folder, or link to it"));
    } else if (isLocal(address)) {
      links.add(new Draft.Link(address, place));
    }
  }

  private static boolean isLocal(String address) {
    return Addresses.isRelative(address) || (address.startsWith("/") && !address.startsWith("//"));
  }

  private void link(Element link, String href, Place place) {
    boolean own =
        link.is(".permalink, .equation-number, .app-sign") || href.indexOf(Slots.OPEN) >= 0;
    if (own || href.equals("#") || !isLocal(href)) {
      return;
    }
    boolean wordless = tree.wordless().contains(link);
    Element target = href.startsWith("#") ? anchors.element(href.substring(1)) : null;
    if (target != null) {
      name(link, target, wordless);
    } else if (wordless && OTHER_PAGE.matcher(href).matches()) {
      link.text(Slots.of(Slots.Kind.LABEL, links.size()));
    }
    links.add(new Draft.Link(href, place));
  }

  private void name(Element link, Element target, boolean wordless) {
    boolean equation = tree.is(target, Style.STEM);
    boolean footnote = tree.is(target, Style.PASSAGE) && target.hasClass("footnote");
    if (equation || footnote) {
      link.addClass(equation ? "equation-ref" : "footnote-ref");
      if (wordless && link.previousSibling() instanceof TextNode before) {
        // A line should not start with "(1)" or "(*)".
        before.text(before.getWholeText().replaceFirst("(?<![,;\\s])\\s+\\z", "\u00A0"));
      }
    }
    boolean unnamed = link.text().equals("[" + target.id() + "]");
    if (!wordless || !(equation || footnote || unnamed)) {
      return;
    }
    String label = anchors.label(target);
    if (label != null) {
      link.html(label);
    } else if (tree.note(target) != null) {
      tree.report(
          Fault.warning(
                  tree.places().getOrDefault(link, Place.of("")),
                  target.id() + " has no number and no title, so this link shows only its id")
              .withHint("give the link words: <<" + target.id() + ",words>>"));
    }
  }
}
