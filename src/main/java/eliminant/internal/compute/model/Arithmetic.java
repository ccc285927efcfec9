package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What the operators do to values. Each refuses operands that it has no meaning for. */
public final class Arithmetic {
  private static final List<String> SIDES = List.of("left", "right");

  private Arithmetic() {}

  public static Value negate(Value value) {
    return Roots.occurIn(List.of(value))
        ? times(ValueOps.of(-1), value)
        : ValueOps.map(value, Quotient::negate);
  }

  /** The sum of scalars, or of lists of one shape. */
  public static Value sum(List<Value> terms) {
    if (Roots.occurIn(terms)) {
      return Roots.through(terms, Arithmetic::sum);
    }
    Value first = terms.get(0);
    for (Value term : terms) {
      if (!ValueOps.isScalar(term) && !(term instanceof Value.Sequence)) {
        throw ValueOps.noArithmetic(term);
      }
      if (ValueOps.isScalar(term) != ValueOps.isScalar(first)
          || ValueOps.partsOf(term).size() != ValueOps.partsOf(first).size()) {
        throw new AlgebraException(
            "cannot add or subtract "
                + ValuePhrases.describe(first)
                + " and "
                + ValuePhrases.describe(term));
      }
    }
    if (first instanceof Value.Sequence list) {
      List<Value> sums = new ArrayList<>();
      for (int i = 0; i < list.items().size(); i++) {
        int at = i;
        sums.add(sum(terms.stream().map(term -> ValueOps.partsOf(term).get(at)).toList()));
      }
      return new Value.Sequence(List.copyOf(sums));
    }
    return ValueOps.of(Quotient.sum(terms.stream().map(Arithmetic::scalar).toList()));
  }

  /** A scalar times anything, a matrix times a matrix, or a matrix times a list as a column. */
  public static Value times(Value left, Value right) {
    Limits.checkpoint();
    if (Roots.occurIn(List.of(left, right))) {
      return Roots.through(List.of(left, right), both -> times(both.get(0), both.get(1)));
    }
    if (ValueOps.isScalar(left) || ValueOps.isScalar(right)) {
      Quotient factor = scalar(ValueOps.isScalar(left) ? left : right);
      return ValueOps.map(ValueOps.isScalar(left) ? right : left, factor::times);
    }
    Optional<Matrix> a = ValueOps.asMatrix(left);
    Optional<Matrix> b = ValueOps.asMatrix(right);
    if (a.isPresent() && b.isPresent()) {
      return ValueOps.of(a.get().times(b.get()));
    }
    if (a.isPresent() && ValueOps.isVector(right)) {
      List<Quotient> entries = ValueOps.scalarsIn(right);
      if (entries.size() == a.get().width()) {
        Matrix column = new Matrix(List.of(entries)).transpose();
        return ValueOps.of(a.get().times(column).transpose().rows().get(0));
      }
    }
    throw new AlgebraException(
        "cannot multiply " + ValuePhrases.describe(left) + " by " + ValuePhrases.describe(right),
        ValueOps.isVector(left) ? "a row is written [[1, 2]], and a column [[1], [2]]" : null);
  }

  static Value divide(Value dividend, Value divisor) {
    if (divisor instanceof Value.Surd) {
      return times(dividend, power(divisor, ValueOps.of(-1)));
    }
    if (Roots.occurIn(List.of(dividend))) {
      return times(dividend, divide(ValueOps.of(1), divisor));
    }
    Quotient by =
        ValueOps.asScalar(divisor)
            .orElseThrow(
                () -> new AlgebraException("cannot divide by " + ValuePhrases.describe(divisor)));
    if (by.isZero()) {
      throw new AlgebraException("division by zero");
    }
    return ValueOps.map(dividend, scalar -> scalar.dividedBy(by));
  }

  /** A scalar to a whole power, or a square matrix to one that is not negative. */
  public static Value power(Value base, Value exponent) {
    int n = exponent(exponent);
    if (Roots.occurIn(List.of(base))) {
      return Roots.through(List.of(base), one -> power(one.get(0), exponent));
    }
    if (ValueOps.isScalar(base)) {
      return ValueOps.of(scalar(base).pow(n));
    }
    Matrix square =
        ValueOps.asMatrix(base)
            .filter(matrix -> matrix.height() == matrix.width())
            .orElseThrow(
                () ->
                    new AlgebraException(
                        "cannot raise " + ValuePhrases.describe(base) + " to a power"));
    if (n < 0) {
      throw new AlgebraException("the exponent of a matrix must be 0 or more, not " + n);
    }
    Matrix result =
        Matrix.of(square.height(), square.width(), (i, j) -> Quotient.of(i == j ? 1 : 0));
    for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
      result = result.times(result);
      result = (n & bit) == 0 ? result : result.times(square);
    }
    return ValueOps.of(result);
  }

  /** The value as an exponent: a whole number within the limit. */
  private static int exponent(Value value) {
    BigInteger whole = whole(value, "an exponent");
    Limits.checkExponent(whole.bitLength() < Long.SIZE ? whole.longValue() : Long.MAX_VALUE);
    return whole.intValue();
  }

  static Value equate(Value left, Value right) {
    return new Value.Equation(side(left), side(right));
  }

  private static Quotient side(Value value) {
    if (value instanceof Value.Surd) {
      throw new AlgebraException(
          "an equation with a square root can be written only after given",
          "write a - b for the equation a = b");
    }
    return ValueOps.asScalar(value)
        .orElseThrow(
            () ->
                new AlgebraException(
                    "a side of an equation must be a scalar, not " + ValuePhrases.describe(value),
                    "several equations are written as a list: [x = 1, y = 2]"));
  }

  /** The item of a list at a position counted from 0. */
  static Value item(Value target, Value index) {
    if (!(target instanceof Value.Sequence list)) {
      throw new AlgebraException(
          "only a list has items, and this is " + ValuePhrases.describe(target),
          ValuePhrases.fieldsHint(target));
    }
    BigInteger position = whole(index, "an index");
    int size = list.items().size();
    if (position.signum() < 0 || position.compareTo(BigInteger.valueOf(size)) >= 0) {
      throw new AlgebraException(
          "there is no index "
              + ValuePhrases.describe(index)
              + " in "
              + ValuePhrases.describe(target),
          size == 0 ? null : "indices count from 0, so the last is " + (size - 1));
    }
    return list.items().get(position.intValue());
  }

  /** The names that may follow a dot after the value. */
  public static List<String> fieldNames(Value value) {
    if (value instanceof Value.Fields record) {
      return List.copyOf(record.parts().keySet());
    }
    if (value instanceof Value.Equation) {
      return SIDES;
    }
    return value instanceof Value.Solved ? SolutionFields.NAMES : List.of();
  }

  public static Value field(Value target, String name) {
    Value part = target instanceof Value.Fields record ? record.parts().get(name) : null;
    if (part != null) {
      return part;
    }
    if (target instanceof Value.Equation && SIDES.contains(name)) {
      return ValueOps.partsOf(target).get(SIDES.indexOf(name));
    }
    if (target instanceof Value.Solved solved && SolutionFields.NAMES.contains(name)) {
      return SolutionFields.field(solved.solutions(), name);
    }
    throw new AlgebraException(
        "there is no ." + ValuePhrases.clip(name) + " in " + ValuePhrases.describe(target),
        ValueOps.isScalar(target)
            ? "a product is written with *"
            : ValuePhrases.fieldsHint(target));
  }

  public static BigInteger whole(Value value, String role) {
    return ValueOps.asWhole(value)
        .orElseThrow(
            () ->
                new AlgebraException(
                    role + " must be a whole number, not " + ValuePhrases.describe(value)));
  }

  private static Quotient scalar(Value value) {
    return ValueOps.asScalar(value).orElseThrow(() -> ValueOps.noArithmetic(value));
  }
}
