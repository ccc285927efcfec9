package eliminant.internal.verify.systems;

import eliminant.algebra.Rational;
import eliminant.algebra.Solutions.Part;

/** What an entry of the table claims: one number, or else one strictly between two. */
record Cell(Rational low, Rational high) {
  static boolean isWellFormed(Part part) {
    if (part.exact()) {
      return part.places() == 0;
    }
    return part.places() > 0
        && !part.value().isZero()
        && part.value().dividedBy(lastPlace(part)).isInteger();
  }

  static Cell of(Part part) {
    Rational value = part.value();
    if (part.exact()) {
      return new Cell(value, value);
    }
    return value.signum() > 0
        ? new Cell(value, value.plus(lastPlace(part)))
        : new Cell(value.minus(lastPlace(part)), value);
  }

  private static Rational lastPlace(Part part) {
    return Rational.of(1, 10).pow(part.places());
  }

  /** Whether some number in the interval may be the one claimed. */
  boolean meets(Interval value) {
    return !value.isBelow(low) && !value.isAbove(high);
  }

  /** Whether the interval does all that an interval can: an exact entry needs algebra too. */
  boolean confirms(Interval value) {
    return low.equals(high) ? meets(value) : value.isAbove(low) && value.isBelow(high);
  }
}
