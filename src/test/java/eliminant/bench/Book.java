package eliminant.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** Writes the benchmark's book: each page has 200 distinct formulas and 10 checked resultants. */
final class Book {
  private static final int BLOCKS_PER_PAGE = 10;
  private static final int FORMULAS_PER_BLOCK = 20;
  private static final int DISPLAYED_ONE_IN = 4;

  /** Each takes a number that no other formula has, and two small ones. */
  private static final List<String> SHAPES =
      List.of(
          "a_{%d} x^{%d} + b_{%d} y = 0",
          "f_{%d}(x, y) = x^{%d} - %d\\alpha y",
          "\\frac{x^2 + %d}{y^{%d} - %d}",
          "\\sum_{k=0}^{%d} c_k x^{k+%d} = \\psi_{%d}(t)",
          "R_{%d} = \\prod_{i=%d}^{n} \\left(t - x_i - %d\\beta y_i\\right)");

  private final Random random = new Random(1847);
  private int formulas;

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

  private String formula() {
    String shape = SHAPES.get(formulas++ % SHAPES.size());
    return String.format(
        Locale.ROOT, shape, formulas, 2 + random.nextInt(8), 2 + random.nextInt(8));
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
