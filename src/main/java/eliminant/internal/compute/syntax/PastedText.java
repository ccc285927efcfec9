package eliminant.internal.compute.syntax;

import java.text.Normalizer;

/**
 * Respells what people paste as what they would type: {@code a₀x² − 1} as {@code a_{0}x^{2} - 1}.
 */
final class PastedText {
  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁱʲᵏᵐⁿᵖ";
  private static final String RAISED_AS = "0123456789+-()ijkmnp";
  private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";
  private static final String LOWERED_AS = "0123456789";

  private static final int SOFT_HYPHEN = 0xAD;
  private static final int ZERO_WIDTH_SPACE = 0x200B;
  private static final int WORD_JOINER = 0x2060;
  private static final int FUNCTION_APPLICATION = 0x2061;
  private static final int INVISIBLE_TIMES = 0x2062;
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  private PastedText() {}

  static Rewriting of(String typed) {
    Rewriting plain = new Rewriting();
    int at = 0;
    while (at < typed.length()) {
      int c = typed.codePointAt(at);
      if (RAISED.indexOf(c) >= 0) {
        at = run(typed, at, RAISED, RAISED_AS, "^{", plain);
      } else if (LOWERED.indexOf(c) >= 0) {
        at = run(typed, at, LOWERED, LOWERED_AS, "_{", plain);
      } else {
        plain.append(respell(c), at, at + Character.charCount(c));
        at += Character.charCount(c);
      }
    }
    return plain;
  }

  /** Respells a run of small characters as TeX would write it, and returns its end. */
  private static int run(
      String typed, int start, String small, String full, String opening, Rewriting plain) {
    plain.append(opening, start, start + 1);
    int at = start;
    for (; at < typed.length() && small.indexOf(typed.charAt(at)) >= 0; at++) {
      plain.append(String.valueOf(full.charAt(small.indexOf(typed.charAt(at)))), at, at + 1);
    }
    plain.append("}", at - 1, at);
    return at;
  }

  private static String respell(int c) {
    return switch (c) {
      case '−', '–', '—', '‐', '‑', '‒' -> "-";
      case '×', '·', '⋅', '∗', '∙', '•' -> "*";
      case '÷', '∕', '⁄' -> "/";
      case '′', '’', '‘', 'ʹ', 'ʼ', '´' -> "'";
      case '″' -> "''";
      case '‴' -> "'''";
      case '≤', '⩽' -> "<=";
      case '≥', '⩾' -> ">=";
      case '∆' -> "Δ";
      case '\r' -> "\n";
      case '\t', '\f', INVISIBLE_TIMES -> " ";
      case SOFT_HYPHEN, ZERO_WIDTH_SPACE, WORD_JOINER, FUNCTION_APPLICATION, BYTE_ORDER_MARK -> "";
      default -> {
        if (Character.getType(c) == Character.SPACE_SEPARATOR) {
          yield " ";
        }
        String same = Character.toString(c);
        yield isItalicOrWide(c) ? Normalizer.normalize(same, Normalizer.Form.NFKC) : same;
      }
    };
  }

  /** Bold and script letters are left alone: an author who uses them means other things. */
  private static boolean isItalicOrWide(int c) {
    boolean latin = (c >= 0x1D434 && c <= 0x1D467) || c == 'ℎ';
    boolean greek = c >= 0x1D6E2 && c <= 0x1D71A;
    return latin || greek || (c >= '！' && c <= '～');
  }
}
