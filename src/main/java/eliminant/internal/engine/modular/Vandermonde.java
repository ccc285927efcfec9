package eliminant.internal.engine.modular;

/**
 * Finds the coefficients c of sums Σ c_t·m_t^j from their values for j = 1, 2, and so on.
 *
 * <p>The values are a recurrent sequence, whose series is a numerator N over M = Π(z − m_t). In
 * partial fractions, c_t·m_t = N(m_t)/M′(m_t).
 */
public final class Vandermonde {
  private Vandermonde() {}

  /**
   * The coefficients: entry [t][k] is that of node t in sum k.
   *
   * @param nodes the m_t, which are distinct and not zero
   * @param sums for each sum, at least as many values as there are nodes
   * @throws ArithmeticException if the nodes are not so
   */
  public static long[][] solve(Field field, long[] nodes, long[][] sums) {
    int n = nodes.length;
    long[] master = new long[n + 1];
    master[n] = field.one();
    for (int t = 0; t < n; t++) {
      Workers.checkpoint();
      field.subtractMultiple(master, n - 1 - t, nodes[t], master, n - t, t + 1);
    }
    FieldPolynomials ring = new FieldPolynomials(field);
    long[] derivative = ring.derivative(master);
    long[][] numerators = new long[sums.length][];
    for (int k = 0; k < sums.length; k++) {
      Workers.checkpoint();
      boolean zero = FieldPolynomials.trimmed(sums[k]).length == 0;
      numerators[k] = zero ? new long[0] : new Recurrences(field).numerator(sums[k], master);
    }
    long[][] coefficients = new long[n][sums.length];
    for (int t = 0; t < n; t++) {
      Workers.checkpoint();
      long[] powers = field.powers(nodes[t], n - 1);
      for (int k = 0; k < sums.length; k++) {
        coefficients[t][k] = ring.value(numerators[k], powers);
      }
      field.scale(
          coefficients[t], field.inverse(field.multiply(nodes[t], ring.value(derivative, powers))));
    }
    return coefficients;
  }
}
