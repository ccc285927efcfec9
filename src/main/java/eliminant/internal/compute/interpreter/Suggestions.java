package eliminant.internal.compute.interpreter;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Guesses what an unknown name or function was meant to be. */
public final class Suggestions {
  private static final int LONGEST_NAME = 40;
  private static final int MOST_FACTORS = 5;
  private static final String INDEX_OR_CALL =
      "square brackets take an item of a defined list; a function takes round brackets";

  /** The Greek names that are long enough to be misspelt rather than mistaken for a product. */
  private static final List<String> GREEK =
      "αβγδεζθικλσυω".chars().mapToObj(c -> Symbol.of(Character.toString(c)).letter()).toList();

  private Suggestions() {}

  static String forName(String name, Set<String> defined) {
    Optional<Builtin> function = Functions.named(name);
    if (function.isPresent()) {
      return "it is a function: write " + function.get().signature();
    }
    OptionalInt foreign = name.codePoints().filter(Suggestions::isCyrillic).findFirst();
    if (foreign.isPresent()) {
      return "its letter " + (char) foreign.getAsInt() + " is Cyrillic, not Latin";
    }
    List<String> words =
        Stream.concat(defined.stream().filter(word -> Symbol.parse(word).isEmpty()), GREEK.stream())
            .toList();
    return Spelling.nearest(name, words)
        .map(Suggestions::didYouMean)
        .or(
            () ->
                isLikeAnOrder(name)
                    ? Optional.of("the orders are lex, grlex and grevlex")
                    : Optional.empty())
        .or(
            () ->
                ForeignNames.hint(name)
                    .map(hint -> "define it first; if you meant the function: " + hint))
        .or(() -> product(name, defined, MOST_FACTORS).map(Suggestions::didYouMean))
        .orElse("define it first; an indeterminate is one letter, as in x, a0, a' or alpha");
  }

  static String forFunction(String name, Set<String> defined) {
    String lower = name.toLowerCase(Locale.ROOT);
    List<String> names = Functions.all().stream().map(Builtin::name).toList();
    Optional<String> foreign = ForeignNames.hint(name);
    if (foreign.isPresent()) {
      return foreign.get();
    }
    return names.stream()
        .filter(known -> abbreviates(lower, known))
        .findFirst()
        .or(() -> Spelling.nearest(name, names))
        .or(() -> names.stream().filter(known -> abbreviates(known, lower)).findFirst())
        .or(() -> product(name, defined, 2).map(factors -> factors + "*(…)"))
        .map(Suggestions::didYouMean)
        .orElse("the functions are " + Count.and(names.stream().sorted().toList()));
  }

  /** For an undefined name before a square bracket, if it is more like a function than a list. */
  static Optional<String> forIndexed(String name, Set<String> defined) {
    if (Symbol.parse(name).isPresent()) {
      return ForeignNames.forLetter(name);
    }
    boolean list =
        Spelling.nearest(name, defined).isPresent() || defined.stream().anyMatch(name::endsWith);
    return ForeignNames.hint(name).or(() -> list ? Optional.empty() : Optional.of(INDEX_OR_CALL));
  }

  /** For a JavaScript variable that does not exist. */
  public static Optional<String> forVariable(String name, Set<String> defined) {
    if (defined.contains(name) || Symbol.parse(name).isPresent()) {
      return Optional.of("in JavaScript, write \"%s\" or expr(\"%s\")".formatted(name, name));
    }
    if (isLikeAnOrder(name)) {
      return Optional.of("in JavaScript, an order is a string: \"lex\", \"grlex\" or \"grevlex\"");
    }
    return Spelling.nearest(name, Functions.all().stream().map(Builtin::name).toList())
        .map(Suggestions::didYouMean)
        .or(() -> ForeignNames.hint(name));
  }

  /** Other systems say deglex, degrevlex or plex. */
  private static boolean isLikeAnOrder(String name) {
    return name.toLowerCase(Locale.ROOT).matches("(deg|gr?|p)?(r?ev)?lex.?");
  }

  private static String didYouMean(String guess) {
    return "did you mean " + guess + "?";
  }

  private static boolean isCyrillic(int c) {
    return c >= 0x400 && c <= 0x52F;
  }

  private static boolean abbreviates(String start, String word) {
    return start.length() >= 3 && word.startsWith(start);
  }

  /** The name as a short product of letters and defined names: {@code a0*x} for {@code a0x}. */
  private static Optional<String> product(String name, Set<String> defined, int most) {
    List<String> factors = new ArrayList<>();
    int at = 0;
    while (at < name.length()) {
      int end = Math.min(name.length(), at + LONGEST_NAME);
      while (end > at
          && !defined.contains(name.substring(at, end))
          && Symbol.parse(name.substring(at, end)).isEmpty()) {
        end--;
      }
      if (end == at || factors.size() == most) {
        return Optional.empty();
      }
      factors.add(name.substring(at, end));
      at = end;
    }
    return Optional.of(String.join("*", factors));
  }
}
