package eliminant.bench;

import eliminant.algebra.PolynomialBuilder;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes out the pseudo-random inputs that a case of {@code functions.txt} has between braces. */
final class RandomInputs {
  private final Random random;
  private int letters;

  private RandomInputs(long seed) {
    random = new Random(seed);
  }

  static String expand(String script) {
    RandomInputs inputs = new RandomInputs(script.hashCode());
    return Pattern.compile("\\{(.*?)}")
        .matcher(script)
        .replaceAll(found -> inputs.input(List.of(found.group(1).split(" ", -1))));
  }

  private String input(List<String> words) {
    IntUnaryOperator size = i -> Integer.parseInt(words.get(i));
    return switch (words.get(0)) {
      case "letter" -> "a" + letters++;
      case "number" -> number(size.applyAsInt(1)).toString();
      case "matrix" ->
          list(
              size.applyAsInt(1),
              () -> list(size.applyAsInt(2), () -> input(words.subList(3, words.size()))));
      case "dense", "sparse" -> polynomial(words, size);
      default -> throw new IllegalArgumentException("no such input: " + words);
    };
  }

  private static String list(int length, Supplier<String> item) {
    return Stream.generate(item).limit(length).toList().toString();
  }

  private BigInteger number(int bits) {
    BigInteger size = new BigInteger(bits, random).add(BigInteger.ONE);
    return random.nextBoolean() ? size : size.negate();
  }

  private String polynomial(List<String> words, IntUnaryOperator size) {
    List<Symbol> symbols = Stream.of(words.get(1).split(",", -1)).map(Symbol::of).toList();
    PolynomialBuilder builder = new PolynomialBuilder(symbols);
    if (words.get(0).equals("dense")) {
      addAll(builder, new int[symbols.size()], 0, size.applyAsInt(2), size.applyAsInt(3));
    } else {
      for (int i = 0; i < size.applyAsInt(2); i++) {
        builder.add(
            number(size.applyAsInt(4)),
            random.ints(symbols.size(), 0, size.applyAsInt(3) + 1).toArray());
      }
    }
    return "(" + builder.build() + ")";
  }

  private void addAll(PolynomialBuilder builder, int[] exponents, int place, int left, int bits) {
    if (place == exponents.length) {
      builder.add(number(bits), exponents);
    }
    for (int k = 0; place < exponents.length && k <= left; k++) {
      exponents[place] = k;
      addAll(builder, exponents, place + 1, left - k, bits);
    }
  }
}
