package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The ids of a page, each with its place and the words by which a link names it. */
final class Anchors {
  /** Ids that are written in running text, where Asciidoctor keeps no place. */
  static final Pattern WRITTEN =
      Pattern.compile("(?U)(?:\\[\\[|anchor:|.\\[#|\\bid=\"?)([\\w:][\\w:.-]*)(?=[,\\[\\]\" >])");

  private final PageTree tree;
  private final Map<String, Element> elements = new LinkedHashMap<>();
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, Deque<Place>> written = new HashMap<>();

  /** Finds the ids, and reports those that are used twice. */
  Anchors(PageTree tree) {
    this.tree = tree;
    for (Source source : tree.sources().all()) {
      for (Matcher id = WRITTEN.matcher(source.text()); id.find(); ) {
        written
            .computeIfAbsent(id.group(1), key -> new ArrayDeque<>())
            .add(source.place(id.start(1), id.end(1)));
      }
    }
    Place here = Place.of(tree.sources().all().get(0).file());
    for (Element element : tree.body().getAllElements()) {
      here = tree.places().getOrDefault(element, here);
      if (!element.id().isEmpty()) {
        add(element, here);
      }
    }
  }

  private void add(Element element, Place nearest) {
    String id = element.id();
    Deque<Place> candidates = written.getOrDefault(id, new ArrayDeque<>());
    BlockNote note =
        tree.note(isHeading(element) && tree.note(element) == null ? element.parent() : element);
    boolean stated =
        note != null && note.lines().stream().anyMatch(line -> line.text().contains(id));
    Place place =
        note != null && stated
            ? note.placeIn("id", id)
            : candidates.isEmpty() ? nearest : candidates.peek();
    candidates.remove(place);
    Place first = places.putIfAbsent(id, place);
    if (first == null) {
      elements.put(id, element);
    } else {
      tree.report(
          Fault.error(place, "the id " + id + " is used twice on this page")
              .withDetails(List.of("first used at " + first.file() + ":" + first.line())));
    }
    if (id.chars().anyMatch(Character::isWhitespace)) {
      tree.report(Fault.error(place, "an id cannot hold a space"));
    }
  }

  static boolean isHeading(Element element) {
    return element.normalName().matches("h[1-6]");
  }

  @Nullable Element element(String id) {
    return elements.get(id);
  }

  List<Draft.Anchor> all() {
    return elements.entrySet().stream()
        .map(
            id ->
                new Draft.Anchor(
                    id.getKey(),
                    label(id.getValue()),
                    places.getOrDefault(id.getKey(), Place.of(""))))
        .toList();
  }

  /** The HTML that names an element: its number, its label or its title. */
  @Nullable String label(Element element) {
    Element name;
    if (isHeading(element)) {
      name = element;
    } else if (tree.is(element, Style.PASSAGE)) {
      name =
          element.selectFirst(
              element.hasClass("heading") ? ".row > :last-child > p" : ".footnote-label");
    } else {
      name =
          element.children().stream()
              .limit(2)
              .map(Anchors::title)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
    }
    return name == null ? null : Phrases.bare(name).html().strip();
  }

  private static @Nullable Element title(Element child) {
    if (child.hasClass("intervention-title")) {
      return child.lastElementChild();
    }
    return child.hasClass("title")
            || child.hasClass("note-title")
            || child.hasClass("equation-number")
        ? child
        : null;
  }
}
