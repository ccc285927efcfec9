package eliminant.internal.render.view;

import org.jspecify.annotations.Nullable;

/** One line of a block: a definition, a result or a claim, as finished HTML. */
record Line(Kind kind, String html, @Nullable Takeaway takeaway) {
  /** What a line is, with the sign in its margin and what a screen reader says for that sign. */
  enum Kind {
    DEFINITION("definition", "let", ""),
    REDEFINITION("definition", "now", ""),
    RESULT("result", "", ""),
    EXACT("result exact", "✓", "Verified by an independent, exact check"),
    PROBABLE("result probable", "✓", "Verified by an independent, probabilistic check"),
    CHECK("check", "✓", "Checked"),
    REFUTE("refute", "≠", "Checked to be unequal");

    final String style;
    final String sign;
    final String spoken;

    Kind(String style, String sign, String spoken) {
      this.style = style;
      this.sign = sign;
      this.spoken = spoken;
    }
  }

  Line as(Kind other) {
    return new Line(other, html, takeaway);
  }
}
