package eliminant.internal.verify.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Symbol;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.ideals.ClearedSystem;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Checks the exact families of a {@link Solutions}, whose shape is known to be right. */
final class FamilyCheck {
  /** A family over the field of the check, its equation monic. */
  private record Image(
      Univariate equation, int multiplicity, List<Univariate> above, Univariate below) {
    Univariate withMultiplicity() {
      return Collections.nCopies(multiplicity, equation).stream()
          .reduce(Univariate::times)
          .orElseThrow();
    }
  }

  private final Ring ring;
  private final Scalars field;
  private final List<Quotient> equations;
  private final Solutions claim;
  private final Polynomial form;

  FamilyCheck(Ring ring, List<Quotient> equations, Solutions claim) {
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
    List<Image> families = claim.families().stream().map(this::image).toList();
    Univariate distinct = Univariate.constant(field, field.one());
    Univariate all = distinct;
    for (Image family : families) {
      eachIsASolution(family);
      distinct = distinct.times(family.equation());
      all = all.times(family.withMultiplicity());
    }
    distinct.requireSquareFree("it lists a solution twice");
    if (distinct.degree() == ring.dimension()) {
      // There are as many distinct solutions in the list as the ring has room for.
      return;
    }
    long[][] byForm = ring.matrix(ring.element(form));
    Rejection.unless(
        all.isSame(ring.characteristic(byForm)),
        "it misses a solution, or gives one the wrong multiplicity");
    for (Image family : families) {
      if (family.multiplicity() > 1) {
        noOtherHides(family, all.dividedBy(family.withMultiplicity()).quotient(), byForm);
      }
    }
  }

  private Image image(Family family) {
    Symbol t = claim.parameter();
    return new Image(
        Univariate.of(field, family.equation(), t).monic(),
        family.multiplicity(),
        family.numerators().stream().map(f -> Univariate.of(field, f, t)).toList(),
        Univariate.of(field, family.denominator(), t));
  }

  /** Substitutes the family into the equations, which needs nothing of the ring. */
  private void eachIsASolution(Image family) {
    field.requireCoprime(family.equation(), family.below(), "a denominator vanishes at a solution");
    Substitution values =
        new Substitution(claim.unknowns(), family.equation(), family.above(), family.below());
    for (int i = 0; i < equations.size(); i++) {
      Rejection.unless(
          values.into(equations.get(i).numerator()).isZero(),
          "one of its solutions does not satisfy equation " + (i + 1));
    }
    for (Polynomial denominator : ClearedSystem.denominators(equations, claim.unknowns())) {
      field.requireCoprime(
          family.equation(),
          values.into(denominator),
          "a denominator of the equations vanishes at a solution");
    }
    Univariate t = new Univariate(field, new long[] {0, field.one()});
    Rejection.unless(
        values.into(form, 1).isSame(t.times(family.below()).modulo(family.equation())),
        "its parameter is not the value of its form");
  }

  /**
   * A root of multiplicity m might stand for several solutions. The other families' factor is 0 on
   * their part of the ring; so below·x − above vanishes at all of these solutions just when its
   * product with that factor has m-th power 0.
   */
  private void noOtherHides(Image family, Univariate others, long[][] byForm) {
    long[] cutOff = ring.times(others, byForm, ring.one());
    long[][] byBelow = ring.matrix(ring.times(family.below(), byForm, cutOff));
    for (int v = 0; v < family.above().size(); v++) {
      long[] x = ring.element(Polynomial.of(claim.unknowns().get(v)));
      long[] power = ring.times(byBelow, x);
      ring.addMultiple(
          power, field.negate(field.one()), ring.times(family.above().get(v), byForm, cutOff));
      long[][] matrix = ring.matrix(power);
      for (int m = 1; m < family.multiplicity(); m++) {
        power = ring.times(matrix, power);
      }
      Rejection.unless(
          Arrays.stream(power).allMatch(entry -> entry == 0),
          "it misses a solution, which its form does not separate from another");
    }
  }
}
