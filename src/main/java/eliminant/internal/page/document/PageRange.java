package eliminant.internal.page.document;

import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline.OriginalPage;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The pages of the original on which a passage stands.
 *
 * @param exact false if a break within the range is not marked, so that the passage may fill less
 * @param inferred whether the range rests on an inferred break
 */
public record PageRange(String first, String last, boolean exact, boolean inferred) {
  /** Those of the passages, by their ids. An author's footnote is on the page of its first call. */
  public static Map<String, PageRange> ofPassages(Document page, Article article) {
    List<Node> nodes = page.root().all();
    NavigableMap<Integer, OriginalPage> starts = new TreeMap<>();
    Map<String, Integer> calls = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      if (nodes.get(i).kind() instanceof OriginalPage start) {
        starts.put(i, start);
      } else if (nodes.get(i).kind() instanceof Inline.Link link) {
        calls.putIfAbsent(link.href(), i);
      }
    }
    if (!article.pages().isBlank()) {
      starts.put(-1, new OriginalPage(article.firstPage(), false));
      shifted(article.lastPage(), 1)
          .ifPresent(after -> starts.put(nodes.size(), new OriginalPage(after, false)));
    }
    Map<String, PageRange> ranges = new HashMap<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node passage = nodes.get(i);
      if (passage.is(Division.PASSAGE)) {
        Integer call = passage.hasRole("footnote") ? calls.get("#" + passage.id()) : null;
        List<Node> parts = passage.all();
        int from = call != null ? call : i + firstWord(parts);
        int to = call != null ? call : i + parts.size() - 1;
        between(from, to, starts).ifPresent(range -> ranges.put(passage.id(), range));
      }
    }
    return ranges;
  }

  private static int firstWord(List<Node> parts) {
    for (int i = 0; i < parts.size(); i++) {
      Node part = parts.get(i);
      if (Phrases.isFormula(part)
          || (part.kind() instanceof Inline.Text t && !t.text().isBlank())) {
        return i;
      }
    }
    return 0;
  }

  /** The range of the nodes between two positions, given the position at which each page starts. */
  private static Optional<PageRange> between(
      int from, int to, NavigableMap<Integer, OriginalPage> starts) {
    Integer opening = starts.floorKey(from);
    if (opening == null) {
      return Optional.empty();
    }
    List<OriginalPage> pages = new ArrayList<>(starts.subMap(opening, true, to, true).values());
    String first = pages.get(0).number();
    String reached = pages.get(pages.size() - 1).number();
    Optional<OriginalPage> next = starts.tailMap(to, false).values().stream().findFirst();
    String last = next.map(after -> lastBefore(after, reached)).orElse(reached);
    boolean exact =
        last.equals(reached)
            && (pages.size() == 1 || lastBefore(pages.get(1), first).equals(first));
    next.ifPresent(pages::add);
    boolean inferred = pages.stream().anyMatch(OriginalPage::inferred);
    return Optional.of(new PageRange(first, last, exact, inferred));
  }

  /** The page before a break: the one last marked, unless their numbers show pages in between. */
  private static String lastBefore(OriginalPage next, String marked) {
    return shifted(next.number(), -1)
        .filter(before -> isNumeral(marked) && Integer.parseInt(before) > Integer.parseInt(marked))
        .orElse(marked);
  }

  private static Optional<String> shifted(String number, int by) {
    return Optional.of(number)
        .filter(PageRange::isNumeral)
        .map(numeral -> String.valueOf(Integer.parseInt(numeral) + by));
  }

  private static boolean isNumeral(String number) {
    return number.matches("\\d{1,8}");
  }

  /** Such as "p. 290", "pp. 290–291 (inferred)" or "within pp. 291–293". */
  public String text() {
    String pages = first.equals(last) ? "p.\u00A0" + first : "pp.\u00A0" + first + "–" + last;
    return (exact ? "" : "within ") + pages + (inferred ? " (inferred)" : "");
  }
}
