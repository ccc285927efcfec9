package eliminant.internal.compute.display.plot;

/** An interval of one axis. */
public record Range(double low, double high) {
  static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Intersections are known to ten digits, so a window cannot be much narrower than this. */
  static final double FINEST = 1e-7;

  /** The range that also holds a value; NaN stands for no value. */
  Range with(double value) {
    return Double.isNaN(value) ? this : new Range(Math.min(low, value), Math.max(high, value));
  }

  boolean isEmpty() {
    return low > high;
  }

  /** This range, or 0 alone in place of an empty one. */
  Range orZero() {
    return isEmpty() ? with(0) : this;
  }

  /** Whether it is too narrow to be told from one value. */
  boolean isThin() {
    return size() <= FINEST * Math.abs(centre());
  }

  double size() {
    return high - low;
  }

  double centre() {
    return (low + high) / 2;
  }

  boolean contains(double value) {
    return low <= value && value <= high;
  }

  /** How far outside a value is. */
  double distanceTo(double value) {
    return Math.max(0, Math.max(low - value, value - high));
  }
}
