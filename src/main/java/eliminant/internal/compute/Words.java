package eliminant.internal.compute;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The phrases in which messages speak of values. */
final class Words {
  private static final int SHORT = 40;

  private Words() {}

  /** "1 term", "1,024 terms". */
  static String count(long number, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
  }

  /** "a, b and c". */
  static String all(List<String> words) {
    int last = words.size() - 1;
    return last < 1
        ? String.join("", words)
        : String.join(", ", words.subList(0, last)) + " and " + words.get(last);
  }

  /** The text, cut short if it is too long to quote inside a message. */
  static String clip(String text) {
    return text.length() <= SHORT ? text : text.substring(0, SHORT) + "…";
  }

  /** A short scalar itself, and otherwise the kind and size of the value. */
  static String describe(Value value) {
    Optional<Quotient> scalar = Values.asScalar(value);
    if (scalar.isPresent()) {
      return describe(scalar.get());
    }
    if (value instanceof Value.Sequence list) {
      Optional<Matrix> matrix = Values.asMatrix(value);
      return matrix.isPresent()
          ? "a matrix of size " + matrix.get().height() + " × " + matrix.get().width()
          : list.items().isEmpty()
              ? "an empty list"
              : "a list of " + count(list.items().size(), "item");
    }
    if (value instanceof Value.Fields) {
      return "a record";
    }
    if (value instanceof Value.Solved) {
      return "the solutions of a system";
    }
    return value instanceof Value.Plot ? "a plot" : "text";
  }

  private static String describe(Quotient scalar) {
    int terms = scalar.numerator().termCount();
    if (terms + scalar.denominator().termCount() <= SHORT) {
      String text = scalar.toString();
      if (text.length() <= SHORT || scalar.asNumber().isPresent()) {
        return clip(text);
      }
    }
    return scalar.isPolynomial()
        ? "a polynomial of " + count(terms, "term")
        : "a quotient of polynomials";
  }

  /** Names the fields of a value that has some. */
  static @Nullable String fieldsHint(Value value) {
    List<String> names = Arithmetic.fieldNames(value).stream().map(name -> "." + name).toList();
    return names.isEmpty() ? null : "it has " + all(names);
  }
}
