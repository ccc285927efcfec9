package eliminant.internal.compute.model;

import eliminant.algebra.Quotient;
import eliminant.internal.support.fault.Count;
import java.util.List;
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
    return value.accept(
        new Value.Visitor<String>() {
          @Override
          public String visit(Value.Scalar scalar) {
            return describe(scalar.value());
          }

          @Override
          public String visit(Value.Surd surd) {
            String text = PlainNotation.of(surd);
            return text.length() <= SHORT ? text : "an expression with square roots";
          }

          @Override
          public String visit(Value.Factored factored) {
            return describe(factored.factors().product());
          }

          @Override
          public String visit(Value.Equation equation) {
            return "an equation";
          }

          @Override
          public String visit(Value.Sequence list) {
            return ValueOps.rows(list)
                .map(rows -> "a matrix of size " + rows.size() + " × " + rows.get(0).size())
                .orElse(
                    list.items().isEmpty()
                        ? "an empty list"
                        : "a list of " + Count.of(list.items().size(), "item"));
          }

          @Override
          public String visit(Value.Fields fields) {
            return "a record";
          }

          @Override
          public String visit(Value.Solved solved) {
            return "the solutions of a system";
          }

          @Override
          public String visit(Value.Plot plot) {
            return "a plot";
          }

          @Override
          public String visit(Value.Text text) {
            return "text";
          }
        });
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
