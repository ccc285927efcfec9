package eliminant.internal.page.read.bibliography;

import de.undercouch.citeproc.csl.CSLName;
import de.undercouch.citeproc.csl.CSLNameBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits names by BibTeX's rules: "First von Last", "von Last, First" or "von Last, Jr, First". The
 * library's parser ignores braces within a name, and cuts O'Shea down to O.
 */
final class BibNames {
  private static final Pattern AND = Pattern.compile("(?i)[{}]|\\s+and\\s+");
  private static final Pattern COMMA = Pattern.compile("[{}]|(?<!\\\\),");

  /** A space that ends a command, as in {@code \v S}, is no gap between words. */
  private static final Pattern GAP = Pattern.compile("[{}]|(?<!\\\\[a-zA-Z]{0,12}|\\s)[\\s~]+");

  private BibNames() {}

  /** The names in a field; {@code decode} turns LaTeX into text. */
  static CSLName[] of(String field, UnaryOperator<String> decode) {
    return split(field.replaceAll("\\h", " "), AND).stream()
        .map(name -> name(name, decode))
        .toArray(CSLName[]::new);
  }

  private static CSLName name(String written, UnaryOperator<String> decode) {
    if (written.equals("others")) {
      return new CSLNameBuilder().family(CslMarkup.OTHERS).build();
    }
    List<String> parts = split(written, COMMA);
    List<String> words = split(parts.isEmpty() ? "" : parts.get(0), GAP);
    int last = Math.max(0, words.size() - 1);
    int particle = 0;
    while (parts.size() == 1 && particle < last && !isParticle(words.get(particle), decode)) {
      particle++;
    }
    int family = particle;
    for (int i = particle; i < last && isParticle(words.get(particle), decode); i++) {
      family = isParticle(words.get(i), decode) ? i + 1 : family;
    }
    List<String> given =
        parts.size() > 1
            ? parts.subList(Math.min(2, parts.size() - 1), parts.size())
            : words.subList(0, particle);
    return new CSLNameBuilder()
        .given(text(given, decode))
        .nonDroppingParticle(text(words.subList(particle, family), decode))
        .family(decode.apply(String.join(" ", words.subList(family, words.size()))))
        .suffix(parts.size() > 2 ? decode.apply(parts.get(1)) : null)
        .build();
  }

  private static boolean isParticle(String word, UnaryOperator<String> decode) {
    return !word.matches("(?s)\\{[^\\\\].*") && decode.apply(word).matches("\\p{Ll}.*");
  }

  private static @Nullable String text(List<String> words, UnaryOperator<String> decode) {
    return words.isEmpty() ? null : decode.apply(String.join(" ", words)).replace('\u00A0', ' ');
  }

  /** The parts between the separators that stand outside braces; the pattern finds braces too. */
  private static List<String> split(String text, Pattern separator) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (Matcher sign = separator.matcher(text); sign.find(); ) {
      if (sign.group().equals("{") || sign.group().equals("}")) {
        depth += sign.group().equals("{") ? 1 : -1;
      } else if (depth == 0) {
        parts.add(text.substring(start, sign.start()).strip());
        start = sign.end();
      }
    }
    parts.add(text.substring(start).strip());
    parts.removeIf(String::isEmpty);
    return parts;
  }
}
