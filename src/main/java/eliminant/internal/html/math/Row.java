package eliminant.internal.html.math;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Sets boxes side by side by TeX's rules of spacing, as KaTeX does at the top of a formula. */
final class Row {
  private static final List<String> TYPES =
      List.of("mord", "mop", "mbin", "mrel", "mopen", "mclose", "mpunct", "minner");

  /** Eighteenths of an em between a type on the left, by line, and one on the right. */
  private static final int[][] SPACE = {
    {0, 3, 4, 5, 0, 0, 0, 3},
    {3, 3, 0, 5, 0, 0, 0, 3},
    {4, 4, 0, 0, 4, 0, 0, 4},
    {5, 5, 0, 0, 5, 0, 0, 5},
    {0, 0, 0, 0, 0, 0, 0, 0},
    {0, 3, 4, 5, 0, 0, 0, 3},
    {3, 3, 0, 5, 3, 3, 3, 3},
    {3, 3, 4, 5, 3, 0, 3, 3}
  };

  private static final Set<String> NO_OPERAND_ON_LEFT =
      Set.of("mbin", "mopen", "mrel", "mop", "mpunct");
  private static final Set<String> NO_OPERAND_ON_RIGHT = Set.of("mrel", "mclose", "mpunct");

  private final List<KatexSpan> lines = new ArrayList<>();
  private final List<KatexSpan> items = new ArrayList<>();
  private double height;
  private double depth;

  private Row() {}

  static boolean knows(Atom atom) {
    String type = atom.boxes().isEmpty() ? "" : atom.boxes().get(0).type();
    return type.equals("mspace") || TYPES.contains(type);
  }

  /** The stretches within which no line breaks. */
  static List<KatexSpan> of(List<Atom.Box> boxes) {
    Row row = new Row();
    int left = -1;
    boolean mayBreak = false;
    for (Atom.Box box : withSignsSettled(joined(boxes))) {
      if (!box.span().is("mspace")) {
        int right = TYPES.indexOf(box.type());
        if (left >= 0 && SPACE[left][right] > 0) {
          String glue = "margin-right:" + ems(SPACE[left][right] / 18.0) + "em;";
          row.items.add(KatexSpan.of(List.of("mspace"), glue, List.of()));
        }
        if (mayBreak) {
          row.endLine();
        }
        left = right;
        mayBreak = box.type().equals("mbin") || box.type().equals("mrel");
      }
      mayBreak |= box.span().is("allowbreak");
      row.add(box);
    }
    row.endLine();
    return row.lines;
  }

  private static List<Atom.Box> joined(List<Atom.Box> boxes) {
    List<Atom.Box> joined = new ArrayList<>();
    for (Atom.Box box : boxes) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).open() && joined.get(last).kin().equals(box.kin())) {
        joined.set(last, joined.get(last).joined(box));
      } else {
        joined.add(box);
      }
    }
    return joined;
  }

  private static List<Atom.Box> withSignsSettled(List<Atom.Box> boxes) {
    int previous = -1;
    for (int i = 0; i < boxes.size(); i++) {
      String type = boxes.get(i).type();
      if (type.equals("mspace")) {
        continue;
      }
      String left = previous < 0 ? "mopen" : boxes.get(previous).type();
      if (left.equals("mbin") && NO_OPERAND_ON_RIGHT.contains(type)) {
        boxes.set(previous, boxes.get(previous).ordinary());
      } else if (type.equals("mbin") && NO_OPERAND_ON_LEFT.contains(left)) {
        boxes.set(i, boxes.get(i).ordinary());
      }
      previous = i;
    }
    if (previous >= 0 && boxes.get(previous).type().equals("mbin")) {
      boxes.set(previous, boxes.get(previous).ordinary());
    }
    return boxes;
  }

  private void add(Atom.Box box) {
    items.add(box.span());
    height = Math.max(height, box.height());
    depth = Math.max(depth, box.depth());
  }

  private void endLine() {
    String shift = depth == 0 ? "" : "vertical-align:" + ems(-depth) + "em;";
    items.add(
        0,
        KatexSpan.of(
            List.of("katex-strut"), "height:" + ems(height + depth) + "em;" + shift, List.of()));
    lines.add(KatexSpan.of(List.of("katex-base"), "", List.copyOf(items)));
    items.clear();
    height = 0;
    depth = 0;
  }

  /** As JavaScript's {@code +n.toFixed(4)}. */
  static String ems(double length) {
    return new BigDecimal(length)
        .setScale(4, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
