package eliminant.internal.page.html.math;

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
      Set.of("", "mbin", "mopen", "mrel", "mop", "mpunct");
  private static final Set<String> NO_OPERAND_ON_RIGHT = Set.of("", "mrel", "mclose", "mpunct");

  private Row() {}

  static boolean knows(Atom atom) {
    String type = atom.boxes().isEmpty() ? "" : atom.boxes().get(0).type();
    return type.equals("mspace") || TYPES.contains(type);
  }

  /** The stretches within which no line breaks. */
  static List<KatexSpan> of(List<Atom.Box> atoms) {
    List<KatexSpan> lines = new ArrayList<>();
    List<Atom.Box> line = new ArrayList<>();
    List<Atom.Box> boxes = joined(atoms);
    String left = "";
    boolean mayBreak = false;
    for (int i = 0; i < boxes.size(); i++) {
      Atom.Box box = boxes.get(i);
      if (box.type().equals("mbin") && lacksOperand(left, boxes.subList(i + 1, boxes.size()))) {
        box = box.ordinary();
      }
      if (!box.type().equals("mspace")) {
        int space = left.isEmpty() ? 0 : SPACE[TYPES.indexOf(left)][TYPES.indexOf(box.type())];
        if (space > 0) {
          line.add(glue(space));
        }
        if (mayBreak) {
          lines.add(base(line));
          line.clear();
        }
        left = box.type();
        mayBreak = left.equals("mbin") || left.equals("mrel");
      }
      mayBreak |= box.span().is("allowbreak");
      line.add(box);
    }
    lines.add(base(line));
    return lines;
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

  /** For a sign between a type, which is empty at the start, and the rest of the row. */
  private static boolean lacksOperand(String left, List<Atom.Box> rest) {
    String right =
        rest.stream()
            .map(Atom.Box::type)
            .filter(type -> !type.equals("mspace"))
            .findFirst()
            .orElse("");
    return NO_OPERAND_ON_LEFT.contains(left) || NO_OPERAND_ON_RIGHT.contains(right);
  }

  private static Atom.Box glue(int eighteenths) {
    String style = "margin-right:" + ems(eighteenths / 18.0) + "em;";
    return new Atom.Box(KatexSpan.of(List.of("mspace"), style, List.of()), 0, 0, "", false);
  }

  /** The boxes after a strut as high and as deep as they are. */
  private static KatexSpan base(List<Atom.Box> boxes) {
    double height = boxes.stream().mapToDouble(Atom.Box::height).reduce(0, Math::max);
    double depth = boxes.stream().mapToDouble(Atom.Box::depth).reduce(0, Math::max);
    String shift = depth == 0 ? "" : "vertical-align:" + ems(-depth) + "em;";
    String size = "height:" + ems(height + depth) + "em;" + shift;
    List<KatexSpan> spans = new ArrayList<>();
    spans.add(KatexSpan.of(List.of("katex-strut"), size, List.of()));
    boxes.forEach(box -> spans.add(box.span()));
    return KatexSpan.of(List.of("katex-base"), "", spans);
  }

  /** As JavaScript's {@code +n.toFixed(4)}. */
  static String ems(double length) {
    return new BigDecimal(length)
        .setScale(4, RoundingMode.HALF_UP)
        .stripTrailingZeros()
        .toPlainString();
  }
}
