package eliminant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Writes the benchmark's book: each page has 200 distinct formulas and 10 checked resultants. */
final class Book {
  private static final int BLOCKS_PER_PAGE = 10;
  private static final int FORMULAS_PER_BLOCK = 20;
  private static final int DISPLAYED_ONE_IN = 4;

  private static final List<String> LETTERS =
      List.of(
          "a", "b", "c", "f", "g", "p", "q", "t", "x", "y", "z", "R", "\\alpha", "\\beta", "\\psi");

  private final Random random = new Random(1847);
  private final Set<String> formulas = new HashSet<>();

  private Book() {}

  static void write(Path folder, int pages) throws IOException {
    var book = new Book();
    Files.createDirectories(folder);
    for (int page = 0; page < pages; page++) {
      String name = page == 0 ? "index.adoc" : "chapter-" + page + ".adoc";
      Files.writeString(folder.resolve(name), book.page(page));
    }
  }

  private String page(int page) {
    var text = new StringBuilder("= Chapter " + page + "\n:stem: latexmath\n");
    for (int block = 0; block < BLOCKS_PER_PAGE; block++) {
      text.append("\n== Section ").append(block + 1).append('\n');
      for (int i = 1; i <= FORMULAS_PER_BLOCK; i++) {
        text.append(
            i % DISPLAYED_ONE_IN == 0
                ? "\n[stem]\n++++\n" + formula() + "\n++++\n"
                : "\nEliminating one unknown gives stem:["
                    + formula()
                    + "], as was to be shown.\n");
      }
      text.append(
          "\n.A quartic and a cubic\n[compute#resultant-" + page + "-" + block + "]\n----\n");
      text.append("f = " + curve(4) + "\ng = " + curve(3) + "\n");
      text.append("R = resultant(f, g, y)\nshow R\ncheck R == det(sylvester(f, g, y))\n----\n");
    }
    return text.toString();
  }

  /**
   * Formulas differ in shape and letters, not just in digits, which the typesetter would exploit.
   */
  private String formula() {
    String formula;
    do {
      formula = term() + " + " + product() + " = " + term();
    } while (!formulas.add(formula));
    return formula;
  }

  private String term() {
    return switch (random.nextInt(8)) {
      case 0 -> "\\frac{" + factor() + " + " + digit() + "}{" + product() + "}";
      case 1 -> "\\sum_{k=0}^{" + digit() + "} " + product();
      case 2 -> "(" + factor() + " - " + factor() + ")^{" + digit() + "}";
      case 3 -> letter() + "(x, y)";
      default -> digit() + " " + product();
    };
  }

  private String product() {
    return factor() + " " + factor();
  }

  private String factor() {
    return switch (random.nextInt(4)) {
      case 0 -> letter() + "_{" + digit() + "}";
      case 1 -> letter() + "^{" + digit() + "}";
      case 2 -> letter() + "_{m-" + digit() + "}";
      default -> letter();
    };
  }

  private String letter() {
    return LETTERS.get(random.nextInt(LETTERS.size()));
  }

  private int digit() {
    return 2 + random.nextInt(8);
  }

  /** A polynomial in x and y with every term up to this total degree. */
  private String curve(int degree) {
    var sum = new StringBuilder(String.valueOf(1 + random.nextInt(9)));
    for (int i = 0; i <= degree; i++) {
      for (int j = i == 0 ? 1 : 0; i + j <= degree; j++) {
        sum.append(random.nextBoolean() ? " + " : " - ").append(1 + random.nextInt(9));
        sum.append(power("x", i)).append(power("y", j));
      }
    }
    return sum.toString();
  }

  private static String power(String letter, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? "*" + letter : "*" + letter + "^" + exponent;
  }
}
