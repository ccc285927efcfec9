package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Matrix;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Makes values, takes them apart, and compares them. */
public final class ValueOps {
  private ValueOps() {}

  public static Value of(long number) {
    return of(Quotient.of(number));
  }

  public static Value of(Quotient scalar) {
    return new Value.Scalar(scalar);
  }

  public static Value of(List<Quotient> scalars) {
    return new Value.Sequence(scalars.stream().map(ValueOps::of).toList());
  }

  public static Value of(Matrix matrix) {
    return new Value.Sequence(matrix.rows().stream().map(ValueOps::of).toList());
  }

  /** A record with the given names and values, in that order. */
  public static Value fields(List<String> names, List<Value> values) {
    Map<String, Value> parts = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      parts.put(names.get(i), values.get(i));
    }
    return new Value.Fields(Collections.unmodifiableMap(parts));
  }

  /** The quotient, if the value is a scalar, factored or not. */
  public static Optional<Quotient> asScalar(Value value) {
    if (value instanceof Value.Factored factored) {
      return Optional.of(factored.factors().product());
    }
    return value instanceof Value.Scalar scalar ? Optional.of(scalar.value()) : Optional.empty();
  }

  /** The integer, if the value is one. */
  public static Optional<BigInteger> asWhole(Value value) {
    return asScalar(value)
        .flatMap(Quotient::asNumber)
        .filter(Rational::isInteger)
        .map(Rational::numerator);
  }

  /** The letters that occur in the scalars of a value, in order. */
  public static List<Symbol> symbolsIn(Value value) {
    return scalarsIn(value).stream()
        .flatMap(scalar -> scalar.symbols().stream())
        .distinct()
        .sorted()
        .toList();
  }

  public static boolean isScalar(Value value) {
    return value instanceof Value.Scalar || value instanceof Value.Factored;
  }

  /** Whether the value is a list of one or more scalars. */
  static boolean isVector(Value value) {
    return value instanceof Value.Sequence list
        && !list.items().isEmpty()
        && list.items().stream().allMatch(item -> isScalar(item) || item instanceof Value.Surd);
  }

  /** The rows, if the value is one or more lists of scalars, of one length that is not 0. */
  public static Optional<List<List<Value>>> rows(Value value) {
    if (!(value instanceof Value.Sequence list)
        || !list.items().stream().allMatch(ValueOps::isVector)) {
      return Optional.empty();
    }
    List<List<Value>> rows = list.items().stream().map(ValueOps::partsOf).toList();
    return rows.stream().map(List::size).distinct().count() == 1
        ? Optional.of(rows)
        : Optional.empty();
  }

  /** The matrix, if the value has {@link #rows} and no square root. */
  public static Optional<Matrix> asMatrix(Value value) {
    return rows(value).isPresent() && !Roots.occurIn(List.of(value))
        ? Optional.of(new Matrix(partsOf(value).stream().map(ValueOps::scalarsIn).toList()))
        : Optional.empty();
  }

  /** The scalars in a value, in the order in which they are written; a surd has several. */
  public static List<Quotient> scalarsIn(Value value) {
    if (value instanceof Value.Surd surd) {
      return surd.terms().stream()
          .flatMap(
              term ->
                  Stream.concat(
                      Stream.of(term.coefficient()),
                      scalarsIn(new Value.Sequence(term.radicands())).stream()))
          .toList();
    }
    return isScalar(value)
        ? asScalar(value).stream().toList()
        : partsOf(value).stream().flatMap(part -> scalarsIn(part).stream()).toList();
  }

  /** The items of a list, the parts of a record or the sides of an equation; else none. */
  public static List<Value> partsOf(Value value) {
    if (value instanceof Value.Fields record) {
      return List.copyOf(record.parts().values());
    }
    if (value instanceof Value.Equation equation) {
      return List.of(of(equation.left()), of(equation.right()));
    }
    return value instanceof Value.Sequence list ? list.items() : List.of();
  }

  /** Applies an operation to a scalar, or to each scalar of a list; refuses any other value. */
  public static Value map(Value value, UnaryOperator<Quotient> operation) {
    if (value instanceof Value.Sequence list) {
      return new Value.Sequence(list.items().stream().map(item -> map(item, operation)).toList());
    }
    return of(operation.apply(asScalar(value).orElseThrow(() -> noArithmetic(value))));
  }

  /** The same, but an equation is taken too, side by side. */
  public static Value mapSides(Value value, UnaryOperator<Quotient> operation) {
    if (value instanceof Value.Sequence list) {
      return new Value.Sequence(
          list.items().stream().map(item -> mapSides(item, operation)).toList());
    }
    return value instanceof Value.Equation equation
        ? new Value.Equation(operation.apply(equation.left()), operation.apply(equation.right()))
        : map(value, operation);
  }

  /** Changes each part of nested lists and records that is neither. */
  static Value mapLeaves(Value value, UnaryOperator<Value> change) {
    if (!(value instanceof Value.Sequence || value instanceof Value.Fields)) {
      return change.apply(value);
    }
    List<Value> parts = partsOf(value).stream().map(part -> mapLeaves(part, change)).toList();
    return value instanceof Value.Sequence
        ? new Value.Sequence(parts)
        : fields(Arithmetic.fieldNames(value), parts);
  }

  static AlgebraException noArithmetic(Value value) {
    return new AlgebraException(
        "there is no arithmetic on " + ValuePhrases.describe(value),
        ValuePhrases.fieldsHint(value));
  }

  /**
   * Left minus right, part by part.
   *
   * @throws AlgebraException if they differ in kind or shape, or have no difference, as plots do
   */
  public static Value difference(Value left, Value right) {
    return combine(left, right, Quotient::minus);
  }

  /**
   * Whether two values are equal, found without subtracting; refuses two that differ in shape, or
   * that are equal for only some signs of their roots.
   */
  public static boolean equal(Value left, Value right) {
    if (Roots.occurIn(List.of(left, right))) {
      Value gaps = difference(left, right);
      if (scalarsIn(gaps).stream().allMatch(Quotient::isZero)) {
        return true;
      }
      if (scalarsIn(mapLeaves(gaps, gap -> gap instanceof Value.Surd ? Roots.overSigns(gap) : gap))
          .stream()
          .allMatch(Quotient::isZero)) {
        throw Roots.dependsOnSign();
      }
      return false;
    }
    Value gaps = combine(left, right, (a, b) -> a.equals(b) ? Quotient.ZERO : Quotient.ONE);
    return scalarsIn(gaps).stream().allMatch(Quotient::isZero);
  }

  /** Applies an operation to each pair of scalars that stand at the same place in two values. */
  public static Value combine(Value left, Value right, BinaryOperator<Quotient> operation) {
    if (Roots.occurIn(List.of(left, right))) {
      return Roots.through(
          List.of(left, right), both -> combine(both.get(0), both.get(1), operation));
    }
    if (isScalar(left) && isScalar(right)) {
      return of(operation.apply(asScalar(left).orElseThrow(), asScalar(right).orElseThrow()));
    }
    if (left instanceof Value.Equation a && right instanceof Value.Equation b) {
      return new Value.Equation(
          operation.apply(a.left(), b.left()), operation.apply(a.right(), b.right()));
    }
    if (left instanceof Value.Sequence a
        && right instanceof Value.Sequence b
        && a.items().size() == b.items().size()) {
      return new Value.Sequence(pairwise(a.items(), b.items(), operation));
    }
    if (left instanceof Value.Fields a
        && right instanceof Value.Fields b
        && a.parts().keySet().equals(b.parts().keySet())) {
      List<String> names = List.copyOf(a.parts().keySet());
      List<Value> others = names.stream().map(name -> Arithmetic.field(right, name)).toList();
      return fields(names, pairwise(partsOf(left), others, operation));
    }
    String hint = ValuePhrases.fieldsHint(left);
    throw new AlgebraException(
        "cannot compare " + ValuePhrases.describe(left) + " with " + ValuePhrases.describe(right),
        hint == null ? ValuePhrases.fieldsHint(right) : hint);
  }

  private static List<Value> pairwise(
      List<Value> left, List<Value> right, BinaryOperator<Quotient> operation) {
    List<Value> results = new ArrayList<>();
    for (int i = 0; i < left.size(); i++) {
      results.add(combine(left.get(i), right.get(i), operation));
    }
    return List.copyOf(results);
  }
}
