package eliminant.internal.engine.modular;

/** Interpolation at 0, 1, 2 and so on modulo a prime, by Newton's forward differences. */
public final class Newton {
  private Newton() {}

  /** Replaces the values at 0, 1, 2, … by the ascending coefficients of their polynomial. */
  public static void interpolate(Field field, long[] values) {
    toDifferences(field, values);
    toPowers(field, values);
  }

  /** Replaces the values by the forward differences at 0, of each order. */
  public static void toDifferences(Field field, long[] values) {
    int degree = values.length - 1;
    for (int order = 1; order <= degree; order++) {
      Workers.checkpoint();
      for (int i = degree; i >= order; i--) {
        values[i] = field.subtract(values[i], values[i - 1]);
      }
    }
  }

  /** Replaces the differences by the coefficients. */
  public static void toPowers(Field field, long[] values) {
    int degree = values.length - 1;
    long factorial = field.one();
    for (int k = 2; k <= degree; k++) {
      factorial = field.multiply(factorial, field.of(k));
    }
    long inverseFactorial = degree < 2 ? factorial : field.inverse(factorial);
    for (int k = degree; k > 0; k--) {
      values[k] = field.multiply(values[k], inverseFactorial);
      inverseFactorial = field.multiply(inverseFactorial, field.of(k));
    }
    // Horner's rule on c0 + x·(c1 + (x − 1)·(c2 + …)), from the inside.
    for (int node = degree - 1; node > 0; node--) {
      Workers.checkpoint();
      field.subtractMultiple(values, node, field.of(node), values, node + 1, degree - node);
    }
  }
}
