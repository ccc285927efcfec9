package eliminant.internal.engine.systems;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A vector of fractions, as its non-zero numerators, by ascending place, over one denominator. */
final class Vector {
  private final int[] places;
  private final List<Polynomial> numerators;
  private final Polynomial denominator;
  private final KnownFactors known;

  Vector(int[] places, List<Polynomial> numerators, Polynomial denominator, KnownFactors known) {
    this.known = known;
    this.places = places;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  static Vector unit(int place) {
    return new Vector(
        new int[] {place}, List.of(Polynomial.ONE), Polynomial.ONE, KnownFactors.NONE);
  }

  /** How many entries are not zero. */
  int size() {
    return places.length;
  }

  boolean isZero() {
    return places.length == 0;
  }

  /** The place of the i-th entry that is not zero. */
  int place(int i) {
    return places[i];
  }

  /** The place of the last entry that is not zero; −1 for the zero vector. */
  int lastPlace() {
    return isZero() ? -1 : places[places.length - 1];
  }

  /** The numerators that are not zero. */
  List<Polynomial> numerators() {
    return numerators;
  }

  Polynomial denominator() {
    return denominator;
  }

  KnownFactors known() {
    return known;
  }

  /** The same, passing on these factors to every sum that it takes part in. */
  Vector knowing(KnownFactors factors) {
    return new Vector(places, numerators, denominator, factors);
  }

  /** The numerator at any place. */
  Polynomial at(int place) {
    int i = Arrays.binarySearch(places, place);
    return i < 0 ? Polynomial.ZERO : numerators.get(i);
  }

  /** The same numerators over another denominator. */
  Vector over(Polynomial newDenominator) {
    return new Vector(places, numerators, newDenominator, known);
  }

  Vector shifted(int by) {
    int[] moved = Arrays.stream(places).map(place -> place + by).toArray();
    return new Vector(moved, numerators, denominator, known);
  }

  Vector plus(Vector other) {
    return new VectorSum().add(this).add(other).total();
  }

  Vector negate() {
    return over(denominator.negate());
  }

  /** The combination of the rows that has these entries as its weights. */
  Vector times(List<Vector> rows) {
    VectorSum sum = new VectorSum();
    for (int i = 0; i < places.length; i++) {
      sum.add(numerators.get(i), rows.get(places[i]));
    }
    return sum.over(denominator);
  }

  /** The scalar product, as a vector of one entry. */
  Vector dot(Vector other) {
    VectorSum sum = new VectorSum();
    for (int i = 0; i < places.length; i++) {
      sum.add(numerators.get(i).times(other.at(places[i])), unit(0).knowing(known.or(other.known)));
    }
    return sum.over(denominator.times(other.denominator));
  }

  /** The polynomial in t whose coefficient of t^k is the entry at place k. */
  Quotient inPowersOf(Symbol t) {
    List<Polynomial> parts = new ArrayList<>(Collections.nCopies(lastPlace() + 1, Polynomial.ZERO));
    for (int i = 0; i < places.length; i++) {
      parts.set(places[i], numerators.get(i));
    }
    return Quotient.of(Polynomial.fromCoefficients(parts, t), denominator);
  }

  /** The entry at place 0. */
  Quotient first() {
    return Quotient.of(at(0), denominator);
  }
}
