package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A polynomial in one letter over the field of a check; powers ascend, and the last is not 0. */
record Univariate<E>(Scalars<E> field, List<E> coefficients) {
  record Division<E>(Univariate<E> quotient, Univariate<E> remainder) {}

  Univariate {
    int size = coefficients.size();
    while (size > 0 && field.isZero(coefficients.get(size - 1))) {
      size--;
    }
    coefficients = List.copyOf(coefficients.subList(0, size));
  }

  /** The image of a polynomial in t, which keeps its degree. */
  static <E> Univariate<E> of(Scalars<E> field, Polynomial f, Symbol t) {
    Univariate<E> image =
        new Univariate<>(
            field, f.coefficients(t).stream().map(c -> field.of(Quotient.of(c))).toList());
    field.requireGeneral(image.degree() == f.degree(t), "a leading coefficient vanishes");
    return image;
  }

  static <E> Univariate<E> constant(Scalars<E> field, E value) {
    return new Univariate<>(field, List.of(value));
  }

  /** The degree; −1 for zero. */
  int degree() {
    return coefficients.size() - 1;
  }

  boolean isZero() {
    return coefficients.isEmpty();
  }

  E coefficient(int k) {
    return k <= degree() ? coefficients.get(k) : field.zero();
  }

  Univariate<E> plus(Univariate<E> other) {
    return new Univariate<>(
        field,
        IntStream.rangeClosed(0, Math.max(degree(), other.degree()))
            .mapToObj(k -> field.plus(coefficient(k), other.coefficient(k)))
            .toList());
  }

  Univariate<E> minus(Univariate<E> other) {
    return plus(other.times(field.negate(field.one())));
  }

  Univariate<E> times(E factor) {
    return new Univariate<>(field, coefficients.stream().map(c -> field.times(c, factor)).toList());
  }

  Univariate<E> times(Univariate<E> other) {
    int size = coefficients.size() + other.coefficients.size();
    List<E> product = new ArrayList<>(Collections.nCopies(size, field.zero()));
    for (int i = 0; i <= degree(); i++) {
      other.addMultipleTo(product, coefficient(i), i);
    }
    return new Univariate<>(field, product);
  }

  private void addMultipleTo(List<E> sum, E factor, int shift) {
    Limits.checkpoint();
    for (int k = 0; k <= degree() && !field.isZero(factor); k++) {
      sum.set(shift + k, field.plus(sum.get(shift + k), field.times(factor, coefficient(k))));
    }
  }

  /** Long division by a polynomial that is not zero. */
  Division<E> dividedBy(Univariate<E> divisor) {
    List<E> rest = new ArrayList<>(coefficients);
    List<E> quotient = new ArrayList<>(Collections.nCopies(rest.size(), field.zero()));
    E inverse = field.inverse(divisor.coefficient(divisor.degree()));
    for (int k = degree() - divisor.degree(); k >= 0; k--) {
      quotient.set(k, field.times(rest.get(k + divisor.degree()), inverse));
      divisor.addMultipleTo(rest, field.negate(quotient.get(k)), k);
    }
    return new Division<>(new Univariate<>(field, quotient), new Univariate<>(field, rest));
  }

  Univariate<E> modulo(Univariate<E> divisor) {
    return dividedBy(divisor).remainder();
  }

  Univariate<E> monic() {
    return isZero() ? this : times(field.inverse(coefficient(degree())));
  }

  Univariate<E> gcd(Univariate<E> other) {
    Univariate<E> previous = this;
    Univariate<E> current = other;
    while (!current.isZero()) {
      Univariate<E> next = previous.modulo(current).monic();
      previous = current;
      current = next;
    }
    return previous.monic();
  }

  Univariate<E> derivative() {
    return new Univariate<>(
        field,
        IntStream.rangeClosed(1, degree())
            .mapToObj(k -> field.times(field.of(Quotient.of(k)), coefficient(k)))
            .toList());
  }

  void requireSquareFree(String reason) {
    field.requireCoprime(this, derivative(), reason);
  }
}
