package eliminant.internal.compute.citation;

import eliminant.internal.support.platform.Resources;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Spells the characters beyond ASCII so that pdfLaTeX can set them, with no package. */
final class LatexSymbols {
  /** Each word of the file is a character and then its TeX. */
  private static final Map<Integer, String> MATHS =
      Stream.of(Resources.text("citation/symbols.txt").strip().split("\\s+", -1))
          .collect(Collectors.toMap(word -> word.codePointAt(0), word -> word.substring(1)));

  /** From words in the Unicode name of a character to the command for its plain form. */
  private static final Map<String, String> VARIANTS =
      Map.of(
          "SUPERSCRIPT", "{}^",
          "SUBSCRIPT", "{}_",
          "MODIFIER LETTER SMALL", "{}^",
          "DOUBLE-STRUCK", "\\mathbb",
          "FRAKTUR", "\\mathfrak",
          "BLACK-LETTER", "\\mathfrak");

  /** What LaTeX reads by default, beyond letters. */
  private static final Pattern KNOWN = Pattern.compile("[\\x00-\\u00FF–—‘’“”„†‡•…‰€™№]");

  private LatexSymbols() {}

  /** The spelling of a character, which holds in text and in a formula alike. */
  static String of(int point) {
    String letter = Character.toString(point);
    if (Character.getType(point) == Character.FORMAT) {
      return "";
    } else if (MATHS.containsKey(point)) {
      return "\\ensuremath{" + MATHS.get(point) + "}";
    } else if (KNOWN.matcher(letter).matches()) {
      return letter;
    } else if (Character.getType(point) == Character.DASH_PUNCTUATION) {
      return "-";
    }
    String plain = Normalizer.normalize(letter, Normalizer.Form.NFKC);
    if (!plain.equals(letter)) {
      return variant(point, plain);
    }
    // A letter of another alphabet needs a font from the document, whatever its spelling.
    return Character.isAlphabetic(point) ? letter : String.format(Locale.ROOT, "[U+%04X]", point);
  }

  private static String variant(int point, String plain) {
    String name = Objects.requireNonNullElse(Character.getName(point), "");
    String spelt = BibtexText.text(plain);
    return VARIANTS.keySet().stream()
        .filter(name::contains)
        .findAny()
        .map(words -> "\\ensuremath{" + VARIANTS.get(words) + "{" + spelt + "}}")
        .orElse(spelt);
  }

  /**
   * Defines what an entry uses and plain LaTeX lacks, unless the document has it; usually empty.
   * Each line of the file is a pattern, a tab, and a definition.
   */
  static String preamble(String entry) {
    return Resources.text("citation/preamble.txt")
        .lines()
        .map(line -> line.split("\t", -1))
        .filter(rule -> Pattern.compile(rule[0]).matcher(entry).find())
        .map(rule -> "@preamble{{" + rule[1] + "}}\n")
        .collect(Collectors.joining());
  }
}
