package eliminant.internal.compute.notation;

import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Letters, names and words as TeX. */
public final class LetterTex {
  private static final Pattern SUBSCRIPTED = Pattern.compile("(\\p{L}++)_([\\p{L}0-9]++)('*+)");
  private static final int SHORTEST_RUN = 4;

  private LetterTex() {}

  public static String of(Symbol symbol) {
    String letter = symbol.letter();
    String index = symbol.index();
    return (letter.length() == 1 ? letter : greek(letter))
        + (index.isEmpty() ? "" : "_{" + index + "}")
        + "'".repeat(symbol.primes());
  }

  /**
   * LaTeX has no command for a letter with a Latin shape, and two usual shapes are its variants.
   */
  private static String greek(String name) {
    return switch (name) {
      case "phi", "epsilon" -> "\\var" + name;
      case "omicron" -> "o";
      case "Alpha", "Beta", "Epsilon", "Zeta", "Iota", "Kappa", "Mu", "Nu", "Omicron", "Tau" ->
          "\\mathrm{" + name.charAt(0) + "}";
      case "Eta" -> "\\mathrm{H}";
      case "Rho" -> "\\mathrm{P}";
      case "Chi" -> "\\mathrm{X}";
      default -> "\\" + name;
    };
  }

  /** A defined name: a letter, a letter with a subscript such as {@code R_p}, or a word. */
  public static String name(String name) {
    Optional<Symbol> symbol = Symbol.parse(name);
    if (symbol.isPresent()) {
      return of(symbol.get());
    }
    Matcher parts = SUBSCRIPTED.matcher(name);
    if (parts.matches() && Symbol.parse(parts.group(1)).isPresent()) {
      String index = Symbol.parse(parts.group(2)).map(LetterTex::of).orElse(text(parts.group(2)));
      return name(parts.group(1)) + "_{" + index + "}" + parts.group(3);
    }
    return "\\textit{" + escape(name) + "}";
  }

  /** The letters in a row, where a0, a1, a2, a3 becomes a0, …, a3. */
  public static String list(List<Symbol> letters) {
    List<Tex> items = new ArrayList<>();
    int start = 0;
    while (start < letters.size()) {
      int end = start + 1;
      while (end < letters.size() && follows(letters.get(end - 1), letters.get(end))) {
        end++;
      }
      items.add(Tex.atom(of(letters.get(start))));
      if (end - start >= SHORTEST_RUN) {
        items.add(Tex.atom("\\dots"));
        start = end - 1;
      } else {
        start++;
      }
    }
    return Tex.joined(items, ",\\allowbreak ").source();
  }

  private static boolean follows(Symbol first, Symbol next) {
    String index = first.index();
    return index.matches("[0-9]{1,9}") && next.equals(first.withIndex(Integer.parseInt(index) + 1));
  }

  public static String text(String words) {
    return "\\text{" + escape(words) + "}";
  }

  /** Words with the characters that TeX would act on made plain. */
  public static String escape(String words) {
    return words.codePoints().mapToObj(LetterTex::escape).collect(Collectors.joining());
  }

  private static String escape(int character) {
    return switch (character) {
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '#', '$', '%', '&', '_', '{', '}' -> "\\" + (char) character;
      default -> Character.isISOControl(character) ? " " : Character.toString(character);
    };
  }
}
