package eliminant.internal.page.html.math;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Chooses where a formula may break. KaTeX allows it after every operation and relation, even
 * between brackets, and nowhere else. Here a bracket or an item of a list stays whole if a phone
 * has room for it, and a formula may also break between items and between factors.
 */
final class LineBreaks {
  /** The most ems that are kept together; an example on a screen of 320 pixels has about 15. */
  static final double WHOLE = 14;

  /** The same for one side of a relation, which would leave more of a line of prose empty. */
  private static final double SIDE = 8;

  /** Less than this is one symbol, with its comma. */
  private static final double LONE = 1.2;

  /** A formula no wider than this, such as a + b + c, never breaks. */
  private static final double SHORT = 4.5;

  /** A visible box with the spaces after it, and what is known of the gap that follows them. */
  private static final class Item {
    final KatexSpan box;
    final KatexSpan strut;
    final List<KatexSpan> spans = new ArrayList<>();
    double start;
    double end;
    boolean breaks;
    boolean tied;
    int depth;

    Item(KatexSpan box, KatexSpan strut) {
      this.box = box;
      this.strut = strut;
    }

    /** KaTeX puts neighbouring brackets in one box, and counts a factorial among them. */
    int brackets(String type) {
      return box.is(type) ? box.letters().replace("!", "").length() : 0;
    }
  }

  private final List<Item> items = new ArrayList<>();

  private LineBreaks() {}

  /** KaTeX's unbreakable pieces, each a strut and then boxes, cut anew. */
  static List<KatexSpan> arrange(List<KatexSpan> pieces) {
    var line = new LineBreaks();
    pieces.forEach(line::read);
    if (line.items.isEmpty()) {
      return pieces;
    }
    line.keepWhole(0, line.items.size() - 1, SHORT);
    line.matchBrackets();
    line.separateItems(0, line.items.size() - 1, 0);
    line.separateFactors();
    line.keepSides();
    return line.pieces();
  }

  private void read(KatexSpan piece) {
    for (KatexSpan span : piece.children().subList(1, piece.children().size())) {
      if (items.isEmpty() || !span.is("mspace")) {
        var item = new Item(span, piece.children().get(0));
        item.start = item.end = items.isEmpty() ? 0 : last().end;
        items.add(item);
      }
      last().spans.add(span);
      last().end += span.width();
      last().tied |= span.is("nobreak");
    }
    if (!items.isEmpty()) {
      last().breaks = true;
    }
  }

  private Item last() {
    return items.get(items.size() - 1);
  }

  private void keepWhole(int first, int last, double most) {
    if (items.get(last).end - items.get(first).start <= most) {
      items.subList(first, last).forEach(item -> item.tied = true);
    }
  }

  private void matchBrackets() {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < items.size(); i++) {
      for (int n = items.get(i).brackets("mopen"); n > 0; n--) {
        open.push(i);
      }
      for (int n = items.get(i).brackets("mclose"); n > 0 && !open.isEmpty(); n--) {
        int first = open.pop();
        items.subList(first, i).forEach(item -> item.depth++);
        keepWhole(first, i, WHOLE);
        separateItems(first, i, 1);
      }
    }
  }

  /** Prefers a break after a relation to one within a short side, and strands no lone symbol. */
  private void keepSides() {
    int start = 0;
    int last = items.size() - 1;
    for (int i = 0; i < last; i++) {
      Item item = items.get(i);
      boolean relation = item.box.is("mrel") && !item.box.letters().equals(":");
      item.tied |= last().end - item.end < LONE || (!relation && item.end < LONE + 1);
      if (item.depth == 0 && (relation || endsItem(item, items.get(i + 1).box))) {
        keepWhole(start, i, SIDE);
        start = i + 1;
      }
    }
    if (start > 0) {
      keepWhole(start, last, SIDE);
      keepWhole(0, last, SHORT + LONE);
    }
  }

  /** Allows a break after each comma or quad that is directly in a stretch. */
  private void separateItems(int first, int last, int depth) {
    int start = first;
    for (int i = first; i < last; i++) {
      if (items.get(i).depth == depth && endsItem(items.get(i), items.get(i + 1).box)) {
        items.get(i).breaks = true;
        keepWhole(start, i, WHOLE);
        start = i + 1;
      }
    }
    if (start > first) {
      keepWhole(start, last, WHOLE);
    }
  }

  private static boolean endsItem(Item item, KatexSpan next) {
    if (next.is("mpunct") || next.is("mclose") || List.of(".", "…").contains(next.letters())) {
      return false;
    }
    return item.end - item.start - item.box.width() > 0.9 || item.box.is("mpunct");
  }

  /** Allows a break after a bracket that is a factor of a long term. */
  private void separateFactors() {
    for (int i = 0; i + 1 < items.size(); i++) {
      KatexSpan left = items.get(i).box;
      KatexSpan right = items.get(i + 1).box;
      if ((items.get(i).brackets("mclose") > 0 || left.is("minner"))
          && (right.is("mopen") || right.is("minner") || right.is("mop") || isLetter(right))
          && isInLongTerm(i)) {
        items.get(i).breaks = true;
      }
    }
  }

  private static boolean isLetter(KatexSpan box) {
    return box.is("mord")
        && !box.letters().isEmpty()
        && Character.isLetter(box.letters().charAt(0));
  }

  private boolean isInLongTerm(int gap) {
    int first = gap;
    int last = gap + 1;
    while (items.get(last).end - items.get(first).start <= WHOLE) {
      if (first > 0 && !endsTerm(first - 1, gap)) {
        first--;
      } else if (last + 1 < items.size() && !endsTerm(last, gap)) {
        last++;
      } else {
        return false;
      }
    }
    return true;
  }

  private boolean endsTerm(int index, int gap) {
    Item item = items.get(index);
    return item.breaks && item.depth <= items.get(gap).depth && item.brackets("mclose") == 0;
  }

  private List<KatexSpan> pieces() {
    List<KatexSpan> pieces = new ArrayList<>();
    List<KatexSpan> spans = new ArrayList<>();
    for (Item item : items) {
      if (!spans.contains(item.strut)) {
        spans.add(0, item.strut);
      }
      spans.addAll(item.spans);
      if ((item.breaks && !item.tied) || item == last()) {
        pieces.add(KatexSpan.of(List.of("katex-base"), "", spans));
        spans = new ArrayList<>();
      }
    }
    return pieces;
  }
}
