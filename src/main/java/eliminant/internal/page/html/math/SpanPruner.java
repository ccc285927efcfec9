package eliminant.internal.page.html.math;

import java.util.ArrayList;
import java.util.List;

/**
 * Drops the spans of a formula that draw nothing. They are most of a page of algebra, and the time
 * that a browser takes to read a page goes with the number of its elements.
 */
final class SpanPruner {
  /** TeX's classes of atom, which KaTeX's style sheet does not select. */
  private static final List<String> UNSTYLED =
      List.of("mord", "mop", "mbin", "mrel", "mopen", "mclose", "mpunct", "minner", "mtight");

  /** In ems, how far a line of type reaches with no strut. */
  private static final double HEIGHT = 0.91;

  private static final double DEPTH = 0.29;

  private SpanPruner() {}

  static KatexSpan prune(KatexSpan span) {
    // The style sheet selects the children of other spans by their position.
    boolean row = span.is("katex-base") || span.classes().stream().anyMatch(UNSTYLED::contains);
    List<KatexSpan> children = new ArrayList<>();
    for (KatexSpan child : span.children()) {
      KatexSpan pruned = child.is("msupsub") ? script(child) : prune(child);
      if (row
          && pruned.text().isEmpty()
          && pruned.classes().isEmpty()
          && pruned.style().isEmpty()) {
        children.addAll(pruned.children());
      } else if (!isIdleStrut(child)) {
        children.add(pruned);
      }
    }
    List<String> classes = new ArrayList<>(span.classes());
    classes.removeAll(UNSTYLED);
    return new KatexSpan(classes, span.style(), children, span.text());
  }

  private static boolean isIdleStrut(KatexSpan span) {
    double depth = -span.ems("vertical-align");
    return span.is("katex-strut") && depth <= DEPTH && span.ems("height") - depth <= HEIGHT;
  }

  /** A lone index or exponent as one span, where KaTeX has a table of up to ten. */
  private static KatexSpan script(KatexSpan scripts) {
    KatexSpan stack = scripts;
    while (!stack.is("vlist") && !stack.children().isEmpty()) {
      stack = stack.children().get(0);
    }
    if (stack.children().size() != 1) {
      return prune(scripts);
    }
    KatexSpan level = stack.children().get(0);
    KatexSpan script = prune(level.children().get(1));
    if (!script.is("katex-sizing") || !script.style().isEmpty()) {
      return prune(scripts);
    }
    double scale = script.scale();
    double rise = -level.ems("top") - level.children().get(0).ems("height");
    double right = level.ems("margin-right") / scale;
    List<String> classes = new ArrayList<>(script.classes());
    classes.add("katex-script");
    List<KatexSpan> content = script.children();
    if (content.size() == 1 && isItalicLetter(content.get(0))) {
      classes.add("mathnormal");
      right += content.get(0).ems("margin-right");
      content = content.get(0).children();
    }
    String margins = "0 " + ems(right) + " 0 " + ems(level.ems("margin-left") / scale);
    return KatexSpan.of(
        classes, "vertical-align:" + ems(rise / scale) + ";margin:" + margins + ";", content);
  }

  private static boolean isItalicLetter(KatexSpan span) {
    return span.classes().equals(List.of("mathnormal")) && !span.style().contains("color");
  }

  private static String ems(double length) {
    return length == 0 ? "0" : Row.ems(length) + "em";
  }
}
