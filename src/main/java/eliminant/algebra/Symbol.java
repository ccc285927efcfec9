package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An indeterminate: one Latin or Greek letter, with optional indices and primes.
 *
 * <p>Symbols are ordered as one writes polynomials: t, x, y and z first, then the other Latin
 * letters, then the Greek ones.
 */
public final class Symbol implements Comparable<Symbol> {
  private static final String GREEK_LETTERS = "αβγδεζηθικλμνξοπρστυφχψω";
  private static final String[] GREEK_NAMES = {
    "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda",
    "mu", "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi",
    "omega"
  };
  private static final String UNKNOWNS = "txyz";
  private static final int GREEK_RANK = 1000;
  private static final Map<String, Letter> LETTERS = letters();
  private static final Pattern NAME =
      Pattern.compile("(\\p{L}++)(?:_?([0-9]++)|_\\{([0-9]++,[0-9,]++)\\})?('*+)");

  private record Letter(String name, int rank) {}

  private final Letter letter;
  private final String index;
  private final int primes;
  private final String name;

  private Symbol(Letter letter, String index, int primes) {
    this.letter = letter;
    this.index = index;
    this.primes = primes;
    this.name =
        letter.name() + (index.contains(",") ? "_{" + index + "}" : index) + "'".repeat(primes);
  }

  private static Map<String, Letter> letters() {
    Map<String, Letter> all = new HashMap<>();
    for (char c = 'a'; c <= 'z'; c++) {
      String small = String.valueOf(c);
      String capital = small.toUpperCase(Locale.ROOT);
      all.put(small, new Letter(small, UNKNOWNS.indexOf(c) >= 0 ? UNKNOWNS.indexOf(c) : c));
      all.put(capital, new Letter(capital, c + 26));
    }
    for (int i = 0; i < GREEK_NAMES.length; i++) {
      String name = GREEK_NAMES[i];
      char glyph = GREEK_LETTERS.charAt(i);
      Letter small = new Letter(name, GREEK_RANK + i);
      Letter capital =
          new Letter(Character.toUpperCase(name.charAt(0)) + name.substring(1), 2 * GREEK_RANK + i);
      all.put(small.name(), small);
      all.put(String.valueOf(glyph), small);
      all.put(capital.name(), capital);
      all.put(String.valueOf(Character.toUpperCase(glyph)), capital);
    }
    Letter varpi = new Letter("varpi", GREEK_RANK + GREEK_NAMES.length);
    all.put("varpi", varpi);
    all.put("ϖ", varpi);
    Map.of("ϕ", "phi", "varphi", "phi", "ϑ", "theta", "ϵ", "epsilon", "\u00b5", "mu")
        .forEach((variant, name) -> all.put(variant, all.get(name)));
    return Map.copyOf(all);
  }

  /** The symbol so spelled, if any: {@code a_0} is {@code a0}, and {@code α} is {@code alpha}. */
  public static Optional<Symbol> parse(String spelling) {
    Letter bare = LETTERS.get(spelling);
    if (bare != null) {
      return Optional.of(new Symbol(bare, "", 0));
    }
    Matcher parts = NAME.matcher(spelling);
    Letter letter = parts.matches() ? LETTERS.get(parts.group(1)) : null;
    if (letter == null) {
      return Optional.empty();
    }
    String index = parts.group(parts.group(3) == null ? 2 : 3);
    if (index != null && (index.endsWith(",") || index.contains(",,"))) {
      return Optional.empty();
    }
    return Optional.of(new Symbol(letter, index == null ? "" : index, parts.group(4).length()));
  }

  /** The symbol so spelled; refuses any other text. */
  public static Symbol of(String spelling) {
    return parse(spelling)
        .orElseThrow(() -> new AlgebraException(spelling + " is not an indeterminate"));
  }

  /** A symbol that is not among those taken. */
  public static Symbol fresh(Collection<Symbol> taken) {
    Symbol candidate = of("u");
    for (int i = 0; taken.contains(candidate); i++) {
      candidate = candidate.withIndex(i);
    }
    return candidate;
  }

  /** Merges two lists that are in order. */
  static List<Symbol> union(List<Symbol> left, List<Symbol> right) {
    if (left.isEmpty() || right.isEmpty() || left.equals(right)) {
      return left.isEmpty() ? right : left;
    }
    Symbol[] all = new Symbol[left.size() + right.size()];
    int count = 0;
    for (int i = 0, j = 0; i < left.size() || j < right.size(); count++) {
      int order =
          i == left.size() ? 1 : j == right.size() ? -1 : left.get(i).compareTo(right.get(j));
      all[count] = order <= 0 ? left.get(i++) : right.get(j);
      j += order >= 0 ? 1 : 0;
    }
    return count == left.size() ? left : List.of(Arrays.copyOf(all, count));
  }

  /** The same letter and primes, with the given index. */
  public Symbol withIndex(int newIndex) {
    return new Symbol(letter, Integer.toString(newIndex), primes);
  }

  /** The letter, or its name if it is Greek: {@code a}, {@code alpha}, {@code Delta}. */
  public String letter() {
    return letter.name();
  }

  /** The same letter and primes, with the given indices, none of which is negative. */
  public Symbol withIndices(List<BigInteger> indices) {
    StringJoiner joined = new StringJoiner(",");
    indices.forEach(one -> joined.add(Notation.decimal(one)));
    return new Symbol(letter, joined.toString(), primes);
  }

  /** The indices: one for {@code a0}, and two for <code>c_{1,2}</code>. */
  public List<BigInteger> indices() {
    return index.isEmpty()
        ? List.of()
        : Stream.of(index.split(",", -1)).map(BigInteger::new).toList();
  }

  /** The digits of the indices, with commas between them; empty where there is none. */
  public String index() {
    return index;
  }

  public int primes() {
    return primes;
  }

  /** Whether the letter is t, x, y or z, which are written after the coefficients. */
  boolean isWrittenLast() {
    return letter.rank() < UNKNOWNS.length();
  }

  private int group() {
    return isWrittenLast() ? 0 : letter.rank() < GREEK_RANK ? 1 : 2;
  }

  @Override
  public int compareTo(Symbol other) {
    if (group() != other.group()) {
      return Integer.compare(group(), other.group());
    }
    if (primes != other.primes) {
      return Integer.compare(primes, other.primes);
    }
    if (letter.rank() != other.letter.rank()) {
      return Integer.compare(letter.rank(), other.letter.rank());
    }
    // Index by index, the one with fewer digits comes first.
    for (int from = 0; ; ) {
      int end = endOfIndex(from);
      int order = Integer.compare(end, other.endOfIndex(from));
      for (int i = from; order == 0 && i < end; i++) {
        order = index.charAt(i) - other.index.charAt(i);
      }
      if (order != 0 || end == index.length() || end == other.index.length()) {
        return order != 0 ? order : Integer.compare(index.length(), other.index.length());
      }
      from = end + 1;
    }
  }

  private int endOfIndex(int from) {
    int comma = index.indexOf(',', from);
    return comma < 0 ? index.length() : comma;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol symbol && name.equals(symbol.name);
  }

  @Override
  public int hashCode() {
    return name.hashCode();
  }

  /** The one ASCII spelling: {@code a0}, {@code alpha}, {@code b'}. */
  @Override
  public String toString() {
    return name;
  }
}
