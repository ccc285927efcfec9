package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.FormulaReading;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.IndexTerm;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Place;
import java.text.Collator;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Lists the index terms of the whole site in each {@code [index]} section. */
public final class TermIndex {
  /** Where a term occurs, and the name of that section. */
  private record Occurrence(String page, String id, String section) {}

  private final SortedMap<String, TermIndex> below;
  private final List<Occurrence> occurrences = new ArrayList<>();

  private TermIndex(Comparator<? super String> order) {
    below = new TreeMap<>(order);
  }

  /** The same pages. Without an index, the terms leave no trace in them. */
  public static List<Document> fill(List<Document> pages) {
    Document home =
        pages.stream().filter(page -> page.root().has(TermIndex::isIndex)).findFirst().orElse(null);
    if (home == null) {
      return pages.stream().map(page -> page.with(withoutTerms(page.root()))).toList();
    }
    Collator collator = Collator.getInstance(Locale.forLanguageTag(home.attribute("lang")));
    collator.setStrength(Collator.SECONDARY);
    var index =
        new TermIndex(Comparator.comparing(term -> term.replaceAll("[$\\\\]", ""), collator));
    List<Document> anchored = pages.stream().map(index::collect).toList();
    return anchored.stream()
        .map(page -> page.map(node -> isIndex(node) ? index.appendTo(node, page) : node))
        .toList();
  }

  private static Node withoutTerms(Node node) {
    return node.pruned(TermIndex::isTerm);
  }

  private static boolean isTerm(Node node) {
    return !IndexTerm.levels(node).isEmpty();
  }

  private static boolean isIndex(Node node) {
    return node.is(Division.SECTION) && node.hasRole(IndexTerm.SECTION);
  }

  /** Takes in the terms of a page, and returns it with an id in the place of each. */
  private Document collect(Document page) {
    // An index must not give away a solution.
    Document shown = page.map(node -> Block.Theorem.isAnswer(node) ? withoutTerms(node) : node);
    Deque<String> ids = new ArrayDeque<>();
    String section = page.name();
    for (Node node : shown.root().all()) {
      if (node.kind() instanceof Block.Heading) {
        section = Phrases.text(Phrases.bare(node.children()), FormulaReading::of);
      } else if (isTerm(node)) {
        ids.add("index:" + (ids.size() + 1));
        entry(IndexTerm.levels(node))
            .occurrences
            .add(new Occurrence(page.path(), ids.getLast(), section));
      }
    }
    return shown.map(node -> isTerm(node) ? node.with(Attributes.NONE.withId(ids.pop())) : node);
  }

  private TermIndex entry(List<String> levels) {
    return levels.isEmpty()
        ? this
        : below
            .computeIfAbsent(levels.get(0), term -> new TermIndex(below.comparator()))
            .entry(levels.subList(1, levels.size()));
  }

  private Node appendTo(Node section, Document page) {
    return section.with(
        Stream.concat(section.children().stream(), list(page, section.place()).stream()).toList());
  }

  private Optional<Node> list(Document page, Place place) {
    List<Node> items = new ArrayList<>();
    below.forEach(
        (term, entry) -> {
          List<Node> parts = new ArrayList<>(List.of(entry.line(term, page, place)));
          entry.list(page, place).ifPresent(parts::add);
          items.add(Node.of(Division.ITEM, place, parts));
        });
    var kind = new Block.ItemList(Block.ItemList.Type.BULLETS, "no-bullet", "", false);
    return items.isEmpty() ? Optional.empty() : Optional.of(Node.of(kind, place, items));
  }

  /** The term, and a link to its first occurrence in each section. */
  private Node line(String term, Document page, Place place) {
    List<Node> words = new ArrayList<>();
    String[] parts = term.split("\\$", -1);
    for (int i = 0; i < parts.length; i++) {
      boolean formula = i % 2 == 1 && i + 1 < parts.length;
      words.add(
          formula
              ? Node.of(new Inline.Maths(Formula.inline(parts[i]), Origin.at(place)), place)
              : Node.text((i % 2 == 1 ? "$" : "") + parts[i], place));
    }
    Set<List<String>> linked = new HashSet<>();
    for (Occurrence at : occurrences) {
      if (linked.add(List.of(at.page(), at.section()))) {
        var link = new Inline.Link(Href.move("#" + at.id(), at.page(), page.path()), false);
        words.add(Node.text(", ", place));
        words.add(Node.of(link, place, Node.text(at.section(), place)).plusRole(IndexTerm.LINK));
      }
    }
    return Node.of(Division.PLAIN, place, words);
  }
}
