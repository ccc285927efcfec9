package eliminant.internal.page.html.math;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Plain TeX with its numbers taken out. All ten digits have one size in KaTeX's upright fonts, so
 * {@code 3x^{2}} and {@code 7x^{5}} are laid out alike, and one typesetting serves for both.
 *
 * @param tex with the digits 0, 1, 2… in order where the numbers were, unless ten are too few
 * @param numbers what each digit stands for
 */
record DigitPattern(String tex, List<String> numbers) {
  private static final String DIGITS = "0123456789⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉";

  /** The same in a typeset atom, where {@code typeset.js} has put noncharacters for plain ones. */
  private static final String MARKS =
      "\uFDD0\uFDD1\uFDD2\uFDD3\uFDD4\uFDD5\uFDD6\uFDD7\uFDD8\uFDD9" + DIGITS.substring(10);

  /** A command may take the first two digits of a number singly, and an exponent the last. */
  private static final Pattern NUMBER = Pattern.compile("(?<=\\d\\d)\\d+(?=\\d)|\\d");

  static DigitPattern of(String tex) {
    List<String> numbers = new ArrayList<>();
    StringBuilder shape = new StringBuilder();
    Matcher number = NUMBER.matcher(tex);
    while (number.find()) {
      number.appendReplacement(shape, String.valueOf(numbers.size()));
      numbers.add(number.group());
    }
    return numbers.size() > 10
        ? new DigitPattern(tex, List.of(DIGITS.substring(0, 10).split("", 10)))
        : new DigitPattern(number.appendTail(shape).toString(), numbers);
  }

  /** What was typeset from the pattern, with the true numbers raised or lowered as its digits. */
  String fill(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      int mark = text.charAt(i) < 128 ? -1 : MARKS.indexOf(text.charAt(i));
      if (mark < 0) {
        out.append(text.charAt(i));
      } else {
        String digits = DIGITS.substring(mark / 10 * 10);
        numbers.get(mark % 10).chars().forEach(digit -> out.append(digits.charAt(digit - '0')));
      }
    }
    return out.toString();
  }

  KatexSpan fill(KatexSpan span) {
    List<KatexSpan> children = span.children().stream().map(this::fill).toList();
    return new KatexSpan(span.classes(), span.style(), children, fill(span.text()));
  }
}
