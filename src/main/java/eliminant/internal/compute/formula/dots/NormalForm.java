package eliminant.internal.compute.formula.dots;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.formula.terms.Subterm;
import eliminant.internal.compute.formula.terms.Subterm.Kind;
import eliminant.internal.compute.syntax.Span;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Compares terms while their counters are still letters. A term becomes a rational function of its
 * opaque parts, such as a_k and x^n. Equal forms mean equal terms; the converse may fail, which can
 * only lead to a refusal. No claim is decided here.
 */
public final class NormalForm {
  private static final int LARGEST_EXPANSION = 40;
  private static final Symbol OPAQUE = Symbol.of("Omega'''");

  private final boolean expandsBinomials;
  private final Span place;
  private final Map<String, Symbol> symbols = new HashMap<>();
  private final Map<Symbol, Subterm> opaque = new HashMap<>();

  /** The terms that are made from forms get the given place. */
  public NormalForm(boolean expandsBinomials, Span place) {
    this.expandsBinomials = expandsBinomials;
    this.place = place;
  }

  /** Throws an {@link eliminant.algebra.AlgebraException} for a division by zero. */
  public Quotient of(Subterm term) {
    if (term.is(Kind.POWER)) {
      return power(term.part(0), of(term.part(1)));
    }
    List<Quotient> parts = term.parts().stream().map(this::of).toList();
    Optional<Quotient> plain =
        switch (term.kind()) {
          case NUMBER -> Optional.of(number(new BigDecimal(term.text())));
          case LETTER -> Symbol.parse(term.text()).filter(s -> term.isName()).map(Quotient::of);
          case NEGATION -> Optional.of(parts.get(0).negate());
          case SUM -> Optional.of(Quotient.sum(parts));
          case PRODUCT -> parts.stream().reduce(Quotient::times);
          case QUOTIENT -> Optional.of(parts.get(0).dividedBy(parts.get(1)));
          case CALL -> call(term, parts);
          default -> Optional.empty();
        };
    return plain.orElseGet(() -> opaque(term.kind() + " " + term.text() + parts, () -> term));
  }

  private static Quotient number(BigDecimal value) {
    return Quotient.of(Rational.of(value.unscaledValue(), BigInteger.TEN.pow(value.scale())));
  }

  private Optional<Quotient> call(Subterm call, List<Quotient> arguments) {
    if (call.text().equals("factorial")) {
      return small(arguments.get(0)).map(n -> falling(arguments.get(0), n));
    }
    if (!call.text().equals("binomial") || !expandsBinomials) {
      return Optional.empty();
    }
    Quotient top = arguments.get(0);
    Quotient other = top.minus(arguments.get(1));
    List<String> sides = List.of(arguments.get(1).toString(), other.toString());
    return small(arguments.get(1))
        .or(() -> small(other))
        .map(k -> falling(top, k).dividedBy(falling(Quotient.of(k), k)))
        .or(() -> Optional.of(opaque("binomial" + sides.stream().sorted().toList(), () -> call)));
  }

  private static Quotient falling(Quotient from, int factors) {
    Quotient product = Quotient.ONE;
    for (int i = 0; i < factors; i++) {
      product = product.times(from.minus(Quotient.of(i)));
    }
    return product;
  }

  private static Optional<Integer> small(Quotient value) {
    return value
        .asNumber()
        .filter(n -> n.isInteger() && n.signum() >= 0)
        .filter(n -> n.compareTo(Rational.of(LARGEST_EXPANSION)) <= 0)
        .map(n -> n.numerator().intValue());
  }

  private Quotient power(Subterm base, Quotient exponent) {
    return switch (base.kind()) {
      case PRODUCT ->
          base.parts().stream().map(f -> power(f, exponent)).reduce(Quotient.ONE, Quotient::times);
      case QUOTIENT -> power(base.part(0), exponent).dividedBy(power(base.part(1), exponent));
      case POWER -> power(base.part(0), of(base.part(1)).times(exponent));
      case NEGATION -> power(Quotient.of(-1), exponent).times(power(base.part(0), exponent));
      default -> power(of(base), exponent);
    };
  }

  /** x^(2n - 1) is (x^n)^2 / x. */
  private Quotient power(Quotient base, Quotient exponent) {
    Quotient product = Quotient.ONE;
    for (Quotient summand : base.equals(Quotient.ONE) ? List.<Quotient>of() : summands(exponent)) {
      Rational size = summand.numerator().leadingNumber();
      Optional<Integer> times = small(Quotient.of(size.abs())).map(n -> n * size.signum());
      Quotient unit = times.isPresent() ? summand.dividedBy(Quotient.of(size)) : summand;
      Quotient factor =
          unit.equals(Quotient.ONE)
              ? base
              : opaque("(" + base + ")^" + unit, () -> term(base).power(term(unit)));
      int count = times.orElse(1);
      product = product.times(factor.pow(base.equals(Quotient.of(-1)) ? count & 1 : count));
    }
    return product;
  }

  private static List<Quotient> summands(Quotient value) {
    if (!value.isPolynomial()) {
      return List.of(value);
    }
    Polynomial sum = value.numerator();
    List<Quotient> summands = new ArrayList<>();
    for (int i = 0; i < sum.termCount(); i++) {
      Polynomial summand = Polynomial.of(Rational.of(sum.numerator(i), sum.denominator()));
      for (int j = 0; j < sum.symbols().size(); j++) {
        summand = summand.times(Polynomial.monomial(sum.symbols().get(j), sum.exponent(i, j)));
      }
      summands.add(Quotient.of(summand));
    }
    return summands;
  }

  private Quotient opaque(String key, Supplier<Subterm> term) {
    Symbol symbol = symbols.get(key);
    if (symbol == null) {
      symbol = OPAQUE.withIndex(symbols.size());
      symbols.put(key, symbol);
      opaque.put(symbol, term.get());
    }
    return Quotient.of(symbol);
  }

  /** A term that has a given form, with what is added before what is subtracted. */
  public Subterm term(Quotient form) {
    if (!form.isPolynomial()) {
      return term(Quotient.of(form.numerator())).over(term(Quotient.of(form.denominator())));
    }
    List<Subterm> summands = new ArrayList<>();
    summands(form).forEach(summand -> summands.add(monomial(summand.numerator())));
    summands.stream()
        .filter(summand -> !summand.is(Kind.NEGATION))
        .findFirst()
        .ifPresent(first -> summands.add(0, summands.remove(summands.indexOf(first))));
    return summands.isEmpty()
        ? Subterm.number(0, place)
        : Subterm.joined(Kind.SUM, summands).at(place);
  }

  private Subterm monomial(Polynomial monomial) {
    Rational size = monomial.leadingNumber().abs();
    List<Subterm> factors = new ArrayList<>();
    if (monomial.isConstant() || !size.numerator().equals(BigInteger.ONE)) {
      factors.add(Subterm.of(Kind.NUMBER, size.numerator().toString(), place));
    }
    for (Symbol symbol : monomial.symbols()) {
      int degree = monomial.degree(symbol);
      factors.add(degree == 1 ? term(symbol) : term(symbol).power(Subterm.number(degree, place)));
    }
    Subterm product = Subterm.joined(Kind.PRODUCT, factors);
    Subterm whole =
        size.isInteger()
            ? product
            : product.over(Subterm.of(Kind.NUMBER, size.denominator().toString(), place));
    return monomial.leadingNumber().signum() < 0 ? whole.negated() : whole;
  }

  Subterm term(Symbol symbol) {
    return opaque.getOrDefault(symbol, Subterm.letter(symbol.toString(), place));
  }
}
