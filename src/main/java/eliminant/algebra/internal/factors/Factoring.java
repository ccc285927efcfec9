package eliminant.algebra.internal.factors;

import eliminant.algebra.Factorization.Factor;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.engine.modular.Integers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The irreducible factors over the rationals. What the monomials show is used first, then contents
 * and repeated factors, so that the general methods are given as little as possible.
 */
public final class Factoring {
  private Factoring() {}

  /** The distinct factors, as primitive parts in no particular order; none for a number. */
  public static List<Factor> of(Polynomial f) {
    List<Factor> factors = new ArrayList<>();
    if (f.isConstant()) {
      return factors;
    }
    for (Symbol x : f.symbols()) {
      if (Exponents.lowest(f, x) > 0) {
        factors.add(new Factor(Polynomial.of(x), Exponents.lowest(f, x)));
      }
    }
    Polynomial rest = Exponents.withoutMonomial(f.primitivePart());
    Map<Symbol, Integer> strides = Exponents.strides(rest);
    if (strides.isEmpty() || direction(rest).isPresent()) {
      factors.addAll(split(rest));
    } else {
      for (Factor part : split(Exponents.deflated(rest, strides))) {
        factors.addAll(raised(split(Exponents.inflated(part.base(), strides)), part.exponent()));
      }
    }
    return factors;
  }

  /** For a polynomial that no letter divides. */
  private static List<Factor> split(Polynomial multiple) {
    Polynomial f = multiple.primitivePart();
    if (f.isConstant()) {
      return List.of();
    }
    if (f.symbols().size() > 1) {
      Optional<int[]> direction = direction(f);
      if (direction.isPresent()) {
        return alongLine(f, direction.get());
      }
      int degree = Exponents.totalDegree(f, 0);
      if (IntStream.range(1, f.termCount()).allMatch(i -> Exponents.totalDegree(f, i) == degree)) {
        return homogeneous(f);
      }
    }
    Symbol x = Collections.min(f.symbols(), Comparator.comparingInt(f::degree));
    Polynomial content = content(f, x);
    if (!content.isConstant()) {
      List<Factor> factors = new ArrayList<>(split(content));
      factors.addAll(split(f.dividedBy(content).orElseThrow()));
      return factors;
    }
    if (f.degree(x) == 1) {
      return List.of(new Factor(f, 1));
    }
    List<Factor> parts = SquareFree.factors(f, x);
    if (parts.get(parts.size() - 1).exponent() > 1) {
      return parts.stream()
          .flatMap(part -> raised(split(part.base()), part.exponent()).stream())
          .toList();
    }
    return (f.symbols().size() == 1 ? UnivariateFactors.of(f) : MultivariateFactors.of(f, x))
        .stream().map(base -> new Factor(base, 1)).toList();
  }

  private static List<Factor> raised(List<Factor> factors, int exponent) {
    return factors.stream().map(f -> new Factor(f.base(), f.exponent() * exponent)).toList();
  }

  private static List<Factor> changed(List<Factor> factors, UnaryOperator<Polynomial> change) {
    return factors.stream()
        .map(f -> new Factor(change.apply(f.base()).primitivePart(), f.exponent()))
        .toList();
  }

  /** The gcd of the coefficients in x, the shortest first. */
  private static Polynomial content(Polynomial f, Symbol x) {
    List<Polynomial> coefficients = new ArrayList<>(f.coefficients(x));
    coefficients.sort(Comparator.comparingInt(Polynomial::termCount));
    return coefficients.stream().reduce(Polynomial.ZERO, Polynomial::gcd);
  }

  /** The least step from the last exponents to the first, if all of them lie on that line. */
  private static Optional<int[]> direction(Polynomial f) {
    int last = f.termCount() - 1;
    int[] step = new int[f.symbols().size()];
    Arrays.setAll(step, v -> f.exponent(0, v) - f.exponent(last, v));
    long steps = Arrays.stream(step).asLongStream().map(Math::abs).reduce(0, Integers::gcd);
    Arrays.setAll(step, v -> (int) (step[v] / steps));
    for (int i = 1; i < last; i++) {
      for (int v = 1; v < step.length; v++) {
        if ((long) f.exponent(i, 0) * step[v]
            != (long) (f.exponent(i, v) - f.exponent(last, v)) * step[0]) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(step);
  }

  /** Such an f is a monomial times a polynomial in one quotient of monomials, such as x²/y³. */
  private static List<Factor> alongLine(Polynomial f, int[] step) {
    Polynomial line =
        Exponents.rewritten(f, f.symbols().subList(0, 1), (i, v) -> f.exponent(i, 0) / step[0]);
    return changed(
        split(line),
        g ->
            Exponents.rewritten(
                g,
                f.symbols(),
                (i, v) -> g.exponent(i, 0) * step[v] - g.exponent(0, 0) * Math.min(step[v], 0)));
  }

  /** One letter is set to 1, and brought back in each factor. */
  private static List<Factor> homogeneous(Polynomial f) {
    Symbol h = Collections.max(f.symbols(), Comparator.comparingInt(f::degree));
    return changed(
        split(f.substitute(Map.of(h, Polynomial.ONE))),
        g -> {
          List<Symbol> letters = new ArrayList<>(g.symbols());
          int degree = g.degree(letters);
          letters.add(h);
          return Exponents.rewritten(
              g,
              letters,
              (i, v) ->
                  v < g.symbols().size() ? g.exponent(i, v) : degree - Exponents.totalDegree(g, i));
        });
  }
}
