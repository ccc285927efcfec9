package eliminant.internal.engine.modular;

/** Interpolation at 0, 1, 2 and so on modulo a prime, by Newton's forward differences. */
public final class Newton {
  private Newton() {}

  /** Replaces the values at 0, 1, 2, … by the ascending coefficients of their polynomial. */
  public static void interpolate(Field field, long[] values) {
    int degree = values.length - 1;
    long factorial = field.one();
    for (int order = 1; order <= degree; order++) {
      Workers.checkpoint();
      for (int i = degree; i >= order; i--) {
        values[i] = field.subtract(values[i], values[i - 1]);
      }
      factorial = field.multiply(factorial, field.of(order));
    }
    long inverseFactorial = degree < 2 ? factorial : field.inverse(factorial);
    for (int k = degree; k > 0; k--) {
      values[k] = field.multiply(values[k], inverseFactorial);
      inverseFactorial = field.multiply(inverseFactorial, field.of(k));
    }
    // Horner's rule on c0 + x·(c1 + (x − 1)·(c2 + …)), from the inside.
    for (int node = degree - 1; node > 0; node--) {
      Workers.checkpoint();
      long residue = field.of(node);
      for (int i = node; i < degree; i++) {
        values[i] = field.subtract(values[i], field.multiply(values[i + 1], residue));
      }
    }
  }
}
