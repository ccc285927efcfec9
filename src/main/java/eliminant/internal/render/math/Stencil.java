package eliminant.internal.render.math;

import java.util.ArrayList;
import java.util.List;

/**
 * Plain TeX with its numbers taken out. All ten digits have one size in KaTeX's upright fonts, so
 * {@code 3x^{2}} and {@code 7x^{5}} are laid out alike, and one typesetting serves for both.
 *
 * @param tex with the digits 0, 1, 2… in order where the numbers were
 * @param digits what each of those stands for; empty if ten were not enough and none was taken out
 */
record Stencil(String tex, List<String> digits) {
  static Stencil of(String tex) {
    StringBuilder shape = new StringBuilder();
    List<String> digits = new ArrayList<>();
    int at = 0;
    while (at < tex.length()) {
      if (!isDigit(tex, at)) {
        shape.append(tex.charAt(at++));
        continue;
      }
      // A command may take the first two digits of a number singly, and an exponent the last.
      int end = at + 1;
      boolean inner = isDigit(tex, at - 1) && isDigit(tex, at - 2);
      while (inner && isDigit(tex, end) && isDigit(tex, end + 1)) {
        end++;
      }
      shape.append(digits.size());
      digits.add(tex.substring(at, end));
      at = end;
    }
    return digits.size() > 10 ? new Stencil(tex, List.of()) : new Stencil(shape.toString(), digits);
  }

  private static boolean isDigit(String text, int at) {
    return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  /** Markup made from the stencil, with the true numbers in its text. */
  String fill(String markup) {
    if (digits.isEmpty()) {
      return markup;
    }
    StringBuilder out = new StringBuilder();
    char skipTo = 0;
    for (int i = 0; i < markup.length(); i++) {
      char c = markup.charAt(i);
      if (skipTo == 0 && isDigit(markup, i)) {
        out.append(digits.get(c - '0'));
        continue;
      }
      out.append(c);
      if (skipTo == 0) {
        skipTo = c == '<' ? '>' : c == '&' ? ';' : 0;
      } else if (c == skipTo) {
        skipTo = 0;
      }
    }
    return out.toString();
  }
}
