package eliminant.internal.compute.model;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Published values as expressions, which a script then writes like any other. */
public final class Literals {
  private Literals() {}

  /** Solutions are written as the record of their fields, and a plot as its intersections. */
  public static Expr of(Value value) {
    return value.accept(
        new Value.Visitor<Expr>() {
          @Override
          public Expr visit(Value.Scalar scalar) {
            return of(scalar.value());
          }

          @Override
          public Expr visit(Value.Surd surd) {
            List<Expr> terms =
                surd.terms().stream()
                    .map(Literals::term)
                    .flatMap(
                        term ->
                            term instanceof Expr.Sum sum ? sum.terms().stream() : Stream.of(term))
                    .toList();
            return terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
          }

          @Override
          public Expr visit(Value.Factored factored) {
            return of(factored.factors().product());
          }

          @Override
          public Expr visit(Value.Equation equation) {
            return new Expr.Equation(of(equation.left()), of(equation.right()));
          }

          @Override
          public Expr visit(Value.Sequence list) {
            return list(list.items(), Literals::of);
          }

          @Override
          public Expr visit(Value.Fields record) {
            Map<String, Expr> parts = new TreeMap<>();
            record.parts().forEach((name, part) -> parts.put(name, of(part)));
            return new Expr.Fields(parts);
          }

          @Override
          public Expr visit(Value.Solved solved) {
            return of(SolutionFields.record(solved.solutions()));
          }

          @Override
          public Expr visit(Value.Plot plot) {
            return of(SolutionFields.record(plot.intersections()));
          }

          @Override
          public Expr visit(Value.Text text) {
            return new Expr.Text(text.text());
          }
        });
  }

  private static Expr of(Quotient value) {
    return value.isPolynomial()
        ? of(value.numerator())
        : new Expr.Division(of(value.numerator()), of(value.denominator()));
  }

  private static Expr of(Polynomial f) {
    List<Expr> terms = f.terms().stream().map(Literals::term).toList();
    return terms.isEmpty() ? number(0) : terms.size() == 1 ? terms.get(0) : new Expr.Sum(terms);
  }

  private static Expr term(Value.Surd.Term term) {
    List<Expr> factors = new ArrayList<>();
    if (!term.number().equals(BigInteger.ONE)) {
      factors.add(root(of(Rational.of(term.number()))));
    }
    term.radicands().forEach(radicand -> factors.add(root(of(radicand))));
    if (factors.isEmpty()) {
      return of(term.coefficient());
    }
    boolean negative = term.coefficient().numerator().leadingNumber().signum() < 0;
    Quotient size = negative ? term.coefficient().negate() : term.coefficient();
    Rational scale = Rational.of(size.numerator().denominator());
    Polynomial above = size.numerator().times(scale);
    Polynomial below = size.denominator().times(scale);
    if (!above.equals(Polynomial.ONE)) {
      factors.add(0, of(above));
    }
    Expr product = factors.size() == 1 ? factors.get(0) : new Expr.Product(factors);
    Expr quotient = below.equals(Polynomial.ONE) ? product : new Expr.Division(product, of(below));
    return negative ? new Expr.Negation(quotient) : quotient;
  }

  private static Expr root(Expr radicand) {
    return new Expr.Call(Surds.FUNCTION, List.of(radicand));
  }

  private static Expr term(Term term) {
    Rational coefficient = term.coefficient();
    BigInteger above = coefficient.numerator().abs();
    List<Expr> factors = new ArrayList<>();
    if (term.powers().isEmpty() || !above.equals(BigInteger.ONE)) {
      factors.add(new Expr.Constant(Rational.of(above)));
    }
    for (Term.Power power : term.powers()) {
      Expr letter = new Expr.Indeterminate(power.symbol());
      factors.add(
          power.exponent() == 1 ? letter : new Expr.Power(letter, number(power.exponent())));
    }
    Expr size = factors.size() == 1 ? factors.get(0) : new Expr.Product(factors);
    if (!coefficient.isInteger()) {
      size = new Expr.Division(size, new Expr.Constant(Rational.of(coefficient.denominator())));
    }
    return coefficient.signum() < 0 ? new Expr.Negation(size) : size;
  }

  /** A fraction, or a negative number, from numbers that are neither. */
  public static Expr of(Rational number) {
    return term(new Term(number, List.of()));
  }

  public static Expr factors(Value.Factored factored) {
    return list(
        factored.factors().factors(),
        f -> new Expr.Sequence(List.of(of(f.base()), number(f.exponent()))));
  }

  /** For each solution, the decimal places of its real parts, then of its imaginary parts. */
  public static Expr places(Solutions solutions) {
    return list(
        solutions.points(),
        point ->
            list(
                Stream.concat(
                        point.coordinates().stream().map(Solutions.Coordinate::re),
                        point.coordinates().stream().map(Solutions.Coordinate::im))
                    .toList(),
                part -> number(part.exact() ? 0 : part.places())));
  }

  private static <T> Expr list(List<T> items, Function<T, Expr> writer) {
    return new Expr.Sequence(items.stream().map(writer).toList());
  }

  private static Expr number(int number) {
    return new Expr.Constant(Rational.of(number));
  }
}
