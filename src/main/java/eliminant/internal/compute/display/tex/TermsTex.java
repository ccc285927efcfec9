package eliminant.internal.compute.display.tex;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Term;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.engine.systems.Ordering;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes the terms of a polynomial, given a way to write numbers. */
record TermsTex(Function<Rational, Tex> numbers) {
  /** The letters that are unknowns by custom; any other is part of a coefficient. */
  private static final List<String> UNKNOWNS = List.of("t", "x", "y", "z");

  /** The sum, collected by powers of the unknowns: (a + b) x − (c − d) y + e + f. */
  Tex collected(List<Term> terms) {
    Map<List<Term.Power>, List<Term>> groups = new LinkedHashMap<>();
    for (Term term : terms) {
      List<Term.Power> unknowns = term.powers().stream().filter(TermsTex::isUnknown).toList();
      groups.computeIfAbsent(unknowns, key -> new ArrayList<>()).add(term);
    }
    List<Tex> parts = new ArrayList<>();
    groups.forEach(
        (unknowns, group) ->
            parts.add(
                unknowns.isEmpty() || group.size() == 1 ? sum(group) : group(unknowns, group)));
    return Tex.sum(parts);
  }

  private static boolean isUnknown(Term.Power power) {
    return UNKNOWNS.contains(power.symbol().letter());
  }

  private Tex group(List<Term.Power> unknowns, List<Term> terms) {
    boolean minus = terms.get(0).coefficient().signum() < 0;
    List<Term> coefficient = new ArrayList<>();
    for (Term term : terms) {
      List<Term.Power> letters = term.powers().stream().filter(power -> !isUnknown(power)).toList();
      coefficient.add(new Term(minus ? term.coefficient().negate() : term.coefficient(), letters));
    }
    Tex monomial = term(new Term(Rational.ONE, unknowns));
    return Tex.product(List.of(sum(coefficient), monomial)).signed(minus);
  }

  /** A term in some unknowns, given a way to write its coefficient, which may be any quotient. */
  Tex summand(Ordering.Summand term, Function<Quotient, Tex> quotients) {
    Quotient value = term.value();
    if (value.asNumber().isPresent()) {
      return sum(value.numerator().terms());
    }
    if (value.isPolynomial()
        && (value.numerator().termCount() == 1 || term.monomial().equals(Quotient.ONE))) {
      return quotients.apply(value);
    }
    boolean minus = term.coefficient().numerator().content().signum() < 0;
    Quotient size = minus ? term.coefficient().negate() : term.coefficient();
    Tex product =
        term.monomial().numerator().isConstant()
            ? quotients.apply(size.times(term.monomial()))
            : Tex.product(List.of(quotients.apply(size), quotients.apply(term.monomial())));
    return product.signed(minus);
  }

  Tex sum(List<Term> terms) {
    return Tex.sum(terms.stream().map(this::term).toList());
  }

  private Tex term(Term term) {
    Rational size = term.coefficient().abs();
    List<Tex> factors = new ArrayList<>();
    if (term.powers().isEmpty() || !size.equals(Rational.ONE)) {
      // A fraction is set small here, so that the lines of a long polynomial stay even.
      String small = numbers.apply(size).body().replace("\\frac", "\\tfrac");
      factors.add(new Tex(false, small, Tex.Binding.FACTOR, Tex.Height.LINE));
    }
    for (Term.Power power : term.powers()) {
      factors.add(Tex.letter(power.symbol()).power(power.exponent()));
    }
    return Tex.product(factors).signed(term.coefficient().signum() < 0);
  }
}
