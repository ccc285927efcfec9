package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the exact families of a {@link Solutions}, whose shape is known to be right. */
final class FamilyCheck<E> {
  /** A family over the field of the check, its equation monic. */
  private record Image<E>(
      Univariate<E> equation, int multiplicity, List<Univariate<E>> above, Univariate<E> below) {
    Univariate<E> withMultiplicity() {
      return Collections.nCopies(multiplicity, equation).stream()
          .reduce(Univariate::times)
          .orElseThrow();
    }
  }

  private final Ring<E> ring;
  private final Scalars<E> field;
  private final List<Quotient> equations;
  private final Solutions claim;
  private final Polynomial form;

  FamilyCheck(Ring<E> ring, List<Quotient> equations, Solutions claim) {
    this.ring = ring;
    field = ring.field();
    this.equations = equations;
    this.claim = claim;
    form =
        Polynomial.sum(
            IntStream.range(0, claim.form().size())
                .mapToObj(v -> Polynomial.of(claim.unknowns().get(v)).times(claim.form().get(v)))
                .toList());
  }

  void run() {
    Symbol t = claim.parameter();
    ring.requireCount(
        claim.families().stream()
            .mapToLong(family -> (long) family.multiplicity() * family.equation().degree(t))
            .sum(),
        "the number of its solutions is");
    List<Image<E>> families = claim.families().stream().map(this::image).toList();
    Univariate<E> distinct = Univariate.constant(field, field.one());
    Univariate<E> all = distinct;
    for (Image<E> family : families) {
      eachIsASolution(family);
      distinct = distinct.times(family.equation());
      all = all.times(family.withMultiplicity());
    }
    distinct.requireSquareFree("it lists a solution twice");
    List<List<E>> byForm = ring.matrix(ring.element(form));
    Rejection.unless(
        all.equals(ring.characteristic(byForm)),
        "it misses a solution, or gives one the wrong multiplicity");
    for (Image<E> family : families) {
      if (family.multiplicity() > 1) {
        noOtherHides(family, all.dividedBy(family.withMultiplicity()).quotient(), byForm);
      }
    }
  }

  private Image<E> image(Family family) {
    Symbol t = claim.parameter();
    return new Image<>(
        Univariate.of(field, family.equation(), t).monic(),
        family.multiplicity(),
        family.numerators().stream().map(f -> Univariate.of(field, f, t)).toList(),
        Univariate.of(field, family.denominator(), t));
  }

  /** Substitutes the family into the equations, which needs nothing of the ring. */
  private void eachIsASolution(Image<E> family) {
    field.requireCoprime(family.equation(), family.below(), "a denominator vanishes at a solution");
    for (int i = 0; i < equations.size(); i++) {
      Polynomial f = equations.get(i).numerator();
      Rejection.unless(
          substitute(f, f.degree(claim.unknowns()), family, 0).isZero(),
          "one of its solutions does not satisfy equation " + (i + 1));
    }
    Univariate<E> t = new Univariate<>(field, List.of(field.zero(), field.one()));
    Rejection.unless(
        substitute(form, 1, family, 0).equals(t.times(family.below()).modulo(family.equation())),
        "its parameter is not the value of its form");
  }

  /** The value of f times the denominator to the given degree, from the given unknown on. */
  private Univariate<E> substitute(Polynomial f, int degree, Image<E> family, int from) {
    if (f.isZero() || from == claim.unknowns().size()) {
      Univariate<E> value = Univariate.constant(field, field.of(Quotient.of(f)));
      for (int k = 0; k < degree && !value.isZero(); k++) {
        value = value.times(family.below()).modulo(family.equation());
      }
      return value;
    }
    List<Polynomial> parts = f.coefficients(claim.unknowns().get(from));
    Univariate<E> value = Univariate.constant(field, field.zero());
    for (int k = parts.size() - 1; k >= 0; k--) {
      value = value.times(family.above().get(from)).modulo(family.equation());
      value = value.plus(substitute(parts.get(k), degree - k, family, from + 1));
    }
    return value;
  }

  /**
   * A root of multiplicity m might stand for several solutions. The other families' factor is 0 on
   * their part of the ring; so below·x − above vanishes at all of these solutions just when its
   * product with that factor has m-th power 0.
   */
  private void noOtherHides(Image<E> family, Univariate<E> others, List<List<E>> byForm) {
    List<E> cutOff = ring.times(others, byForm, ring.one());
    List<List<E>> byBelow = ring.matrix(ring.times(family.below(), byForm, cutOff));
    for (int v = 0; v < family.above().size(); v++) {
      List<E> x = ring.element(Polynomial.of(claim.unknowns().get(v)));
      List<E> power = new ArrayList<>(ring.times(byBelow, x));
      ring.addMultiple(
          power, field.negate(field.one()), ring.times(family.above().get(v), byForm, cutOff));
      List<List<E>> matrix = ring.matrix(power);
      for (int m = 1; m < family.multiplicity(); m++) {
        power = ring.times(matrix, power);
      }
      Rejection.unless(
          power.stream().allMatch(field::isZero),
          "it misses a solution, which its form does not separate from another");
    }
  }
}
