package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Factorization;
import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.support.fault.Count;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A value handed to a function or to its checker. Each accessor refuses a value of another kind.
 *
 * @param role what a message calls it: "x in diff(e, x)"
 * @param position its place in the call, from 0; negative for the result
 */
public record Argument(Value value, String role, int position) {
  private static final String EACH = "each item of ";

  /** A refusal of one argument, so that the caret can stand under it. */
  public static final class Refusal extends AlgebraException {
    private static final long serialVersionUID = 1;

    private final int position;
    private final boolean wantsLetter;

    private Refusal(String message, @Nullable String hint, int position, boolean wantsLetter) {
      super(message, hint);
      this.position = position;
      this.wantsLetter = wantsLetter;
    }

    public int position() {
      return position;
    }

    /** Whether an indeterminate was needed, so that a definition may be what went wrong. */
    public boolean wantsLetter() {
      return wantsLetter;
    }
  }

  static Argument result(String function, Value output) {
    return new Argument(output, "the result of " + function, -1);
  }

  boolean isList() {
    return value instanceof Value.Sequence;
  }

  Quotient scalar() {
    return ValueOps.asScalar(value).orElseThrow(() -> mustBe("a number, polynomial or quotient"));
  }

  Polynomial polynomial() {
    return ValueOps.asScalar(value)
        .filter(Quotient::isPolynomial)
        .orElseThrow(() -> mustBe("a polynomial"))
        .numerator();
  }

  Symbol symbol() {
    return ValueOps.asScalar(value)
        .flatMap(Quotient::asSymbol)
        .orElseThrow(() -> new Refusal(wanted("an indeterminate"), null, position, true));
  }

  int integer() {
    BigInteger whole = ValueOps.asWhole(value).orElseThrow(() -> mustBe("a whole number"));
    if (whole.bitLength() >= Integer.SIZE) {
      throw refusal(role + " is too large: " + ValuePhrases.describe(value), null);
    }
    return whole.intValue();
  }

  int natural() {
    if (integer() < 0) {
      throw mustBe("0 or more");
    }
    return integer();
  }

  TermOrder order() {
    for (TermOrder order : TermOrder.values()) {
      if (value.equals(new Value.Text(order.word()))) {
        return order;
      }
    }
    throw mustBe("lex, grlex or grevlex");
  }

  /** The scalars of this scalar, list or equation, in order; refuses any other value. */
  List<Quotient> sides() {
    return ValueOps.scalarsIn(ValueOps.mapSides(value, e -> e));
  }

  /** This value with others in place of its {@link #sides}. */
  Value withSides(List<Quotient> others) {
    Iterator<Quotient> next = others.iterator();
    return ValueOps.mapSides(value, e -> next.next());
  }

  /** The scalars of a result, which must have the shape of this value. */
  List<Quotient> sidesOf(Argument result) {
    List<Quotient> found = ValueOps.scalarsIn(result.value);
    Rejection.unless(
        found.size() == sides().size() && withSides(found).equals(result.value),
        "it does not have the shape of the input");
    return found;
  }

  /**
   * Checks each scalar of a result against the one in its place here, and gives the weakest check.
   */
  Evidence checkEach(Argument result, BiFunction<Quotient, Argument, Evidence> check) {
    List<Quotient> given = sides();
    List<Quotient> found = sidesOf(result);
    return IntStream.range(0, given.size())
        .mapToObj(
            i ->
                check.apply(
                    given.get(i),
                    new Argument(ValueOps.of(found.get(i)), result.role, result.position)))
        .reduce(Evidence::weaker)
        .orElse(Evidence.exact("is empty, as the input is"));
  }

  List<Argument> items() {
    if (value instanceof Value.Sequence list) {
      return list.items().stream()
          .map(item -> new Argument(item, role.startsWith(EACH) ? role : EACH + role, position))
          .toList();
    }
    throw refusal(wanted("a list"), "a list is written in square brackets: [x, y]");
  }

  List<Quotient> scalars() {
    return items().stream().map(Argument::scalar).toList();
  }

  /** One indeterminate, or a list of distinct ones. */
  List<Symbol> symbols() {
    List<Symbol> symbols =
        (isList() ? items() : List.of(this)).stream().map(Argument::symbol).toList();
    Set<Symbol> seen = new HashSet<>();
    for (Symbol symbol : symbols) {
      if (!seen.add(symbol)) {
        throw refusal(role + " lists " + symbol + " twice", null);
      }
    }
    return symbols;
  }

  Matrix matrix() {
    if (!(value instanceof Value.Sequence rows)
        || !rows.items().stream().allMatch(Value.Sequence.class::isInstance)) {
      throw refusal(wanted("a matrix"), "a matrix is a list of rows: [[1, 2], [3, 4]]");
    }
    List<List<Quotient>> entries =
        rows.items().stream().map(row -> new Argument(row, role, position).scalars()).toList();
    try {
      return new Matrix(entries);
    } catch (AlgebraException ragged) {
      throw refusal(String.valueOf(ragged.getMessage()), null);
    }
  }

  /** The named parts of a record that has these and no others, in the order asked for. */
  public List<Argument> fields(List<String> names) {
    if (value instanceof Value.Fields record && record.parts().keySet().equals(Set.copyOf(names))) {
      return names.stream()
          .map(name -> new Argument(Arithmetic.field(value, name), name + " in " + role, position))
          .toList();
    }
    throw mustBe("a record of " + Count.and(names));
  }

  Factorization factorization() {
    if (value instanceof Value.Factored factored) {
      return factored.factors();
    }
    throw mustBe("factored");
  }

  Solutions solutions() {
    if (value instanceof Value.Solved solved) {
      return solved.solutions();
    }
    throw mustBe("the solutions of a system");
  }

  Value.Plot plot() {
    if (value instanceof Value.Plot plot) {
      return plot;
    }
    throw mustBe("a plot");
  }

  /** The refusal "ROLE must be WHAT, and it is ...", to be thrown. */
  AlgebraException mustBe(String what) {
    return refusal(
        wanted(what),
        value instanceof Value.Equation ? "write a - b for the equation a = b" : null);
  }

  /** Any refusal that is the fault of this argument, to be thrown. */
  AlgebraException refusal(String message, @Nullable String hint) {
    return new Refusal(message, hint, position, false);
  }

  private String wanted(String what) {
    return role + " must be " + what + ", not " + ValuePhrases.describe(value);
  }
}
