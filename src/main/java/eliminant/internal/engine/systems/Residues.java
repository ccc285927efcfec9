package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.algebra.internal.Lifting;
import eliminant.algebra.internal.LongDivision;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldPolynomials;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The polynomials in one letter modulo a non-zero one; other letters go in the coefficients. */
public record Residues(Quotient modulus, Symbol letter) {

  /** The remainder of a polynomial in the letter. */
  public Quotient reduce(Quotient f) {
    return LongDivision.remainder(f, modulus, letter);
  }

  /** The remainders of f, f·y, f·y², and so on, y being the letter: as many as the degree. */
  public List<Quotient> multiples(Quotient f) {
    List<Quotient> rows = new ArrayList<>();
    for (int i = 0; i < modulus.degree(letter); i++) {
      rows.add(reduce(i == 0 ? f : rows.get(i - 1).times(Quotient.of(letter))));
    }
    return rows;
  }

  /** The residue that the divisor multiplies into the dividend, if the divisor has an inverse. */
  public Optional<Quotient> quotient(Quotient dividend, Quotient divisor) {
    return quotients(List.of(dividend), divisor).map(quotients -> quotients.get(0));
  }

  /** The same for one or more dividends. */
  public Optional<List<Quotient>> quotients(List<Quotient> dividends, Quotient divisor) {
    List<Quotient> all = new ArrayList<>(List.of(modulus, divisor));
    all.addAll(dividends);
    if (divisor.degree(letter) > 0
        && all.stream().allMatch(f -> List.of(letter).containsAll(f.symbols()))) {
      return fromImages(all.stream().map(Quotient::numerator).toList());
    }
    return inverse(divisor)
        .map(inverse -> dividends.stream().map(f -> reduce(reduce(f).times(inverse))).toList());
  }

  /**
   * Lifts the quotients, from the modulus, the divisor and the dividends: the inverse is longer.
   */
  private Optional<List<Quotient>> fromImages(List<Polynomial> input) {
    List<Function<Field, long[]>> images = input.stream().map(IntegerPolynomial::images).toList();
    Lifting.Plan plan =
        field -> {
          FieldPolynomials polynomials = new FieldPolynomials(field);
          long[] m = images.get(0).apply(field);
          return polynomials.inverse(images.get(1).apply(field), m).stream()
              .flatMap(
                  inverse ->
                      images.stream()
                          .skip(2)
                          .map(f -> polynomials.timesModulo(f.apply(field), inverse, m)))
              .toList();
        };
    double cost = 2.0 * input.size() * Math.pow(modulus.degree(letter), 2);
    return Optional.of(Lifting.of(input, cost, field -> plan).rows())
        .filter(rows -> !rows.isEmpty())
        .map(rows -> rows.stream().map(row -> Quotient.of(row.in(letter))).toList());
  }

  private Optional<Quotient> inverse(Quotient divisor) {
    // Euclid's algorithm; each remainder is its cofactor times the divisor.
    Quotient previous = modulus;
    Quotient previousCofactor = Quotient.ZERO;
    Quotient current = reduce(divisor);
    Quotient cofactor = Quotient.ONE;
    while (!current.isZero()) {
      Quotient lead = leading(current);
      Quotient monic = current.dividedBy(lead);
      Quotient monicCofactor = cofactor.dividedBy(lead);
      current = LongDivision.remainder(previous, monic, letter);
      cofactor =
          previousCofactor.minus(
              LongDivision.quotient(previous, monic, letter).times(monicCofactor));
      previous = monic;
      previousCofactor = monicCofactor;
    }
    return previous.degree(letter) > 0 ? Optional.empty() : Optional.of(previousCofactor);
  }

  private Quotient leading(Quotient f) {
    return f.coefficient(letter, f.degree(letter));
  }
}
