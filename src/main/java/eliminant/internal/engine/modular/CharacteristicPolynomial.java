package eliminant.internal.engine.modular;

import java.util.Arrays;

/**
 * The characteristic polynomial of a matrix modulo a prime, by Krylov's method.
 *
 * <p>The images of a vector under powers of the matrix become dependent, modulo those of earlier
 * vectors, by a polynomial. The product of these polynomials is the characteristic one.
 */
public final class CharacteristicPolynomial {
  private CharacteristicPolynomial() {}

  /** The ascending coefficients of det(tI − M). */
  public static long[] of(Field field, long[][] matrix) {
    int n = matrix.length;
    FieldPolynomials ring = new FieldPolynomials(field);
    long[][] basis = new long[n][];
    long[][] polynomials = new long[n][];
    int[] pivots = new int[n];
    long[] product = {field.one()};
    for (int seed = 0, count = 0; count < n; seed++) {
      int first = count;
      long[] vector = new long[n];
      vector[seed] = field.one();
      long[] polynomial = {field.one()};
      while (true) {
        Workers.checkpoint();
        for (int k = 0; k < count; k++) {
          long factor = vector[pivots[k]];
          field.subtractMultiple(vector, factor, basis[k], pivots[k], n);
          if (k >= first) {
            field.subtractMultiple(polynomial, factor, polynomials[k], 0, polynomials[k].length);
          }
        }
        int pivot = 0;
        while (pivot < n && vector[pivot] == 0) {
          pivot++;
        }
        if (pivot == n) {
          break;
        }
        long inverse = field.inverse(vector[pivot]);
        long[] kept = ring.times(vector, inverse);
        basis[count] = kept;
        pivots[count] = pivot;
        polynomials[count] = ring.times(polynomial, inverse);
        polynomial = new long[polynomial.length + 1];
        System.arraycopy(polynomials[count++], 0, polynomial, 1, polynomial.length - 1);
        Arrays.setAll(vector, i -> field.dot(matrix[i], kept, n));
      }
      product = ring.times(product, ring.monic(polynomial));
    }
    return product;
  }
}
