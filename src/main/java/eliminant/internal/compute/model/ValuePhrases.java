package eliminant.internal.compute.model;

import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.internal.support.fault.Count;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The phrases in which messages speak of values. */
public final class ValuePhrases {
  private static final int SHORT = 40;

  private ValuePhrases() {}

  /** The text, cut short if it is too long to quote inside a message. */
  public static String clip(String text) {
    return text.length() <= SHORT ? text : text.substring(0, SHORT) + "…";
  }

  /** A short scalar itself, and otherwise the kind and size of the value. */
  public static String describe(Value value) {
    Optional<Quotient> scalar = ValueOps.asScalar(value);
    if (scalar.isPresent()) {
      return describe(scalar.get());
    }
    if (value instanceof Value.Sequence list) {
      Optional<Matrix> matrix = ValueOps.asMatrix(value);
      return matrix.isPresent()
          ? "a matrix of size " + matrix.get().height() + " × " + matrix.get().width()
          : list.items().isEmpty()
              ? "an empty list"
              : "a list of " + Count.of(list.items().size(), "item");
    }
    if (value instanceof Value.Equation) {
      return "an equation";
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
        ? "a polynomial of " + Count.of(terms, "term")
        : "a quotient of polynomials";
  }

  /** Names the fields of a value that has some. */
  static @Nullable String fieldsHint(Value value) {
    List<String> names = Arithmetic.fieldNames(value).stream().map(name -> "." + name).toList();
    return names.isEmpty() ? null : "it has " + Count.and(names);
  }
}
