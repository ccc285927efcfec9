package eliminant.algebra;

import eliminant.internal.engine.modular.Integers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Addition, by merging two sorted lists of terms. */
final class PolynomialSum {
  private PolynomialSum() {}

  static Polynomial of(Polynomial f, Polynomial g) {
    Limits.checkpoint();
    List<Symbol> symbols = Symbol.union(f.symbols(), g.symbols());
    int width = symbols.size();
    int[] left = f.exponentsOver(symbols);
    int[] right = g.exponentsOver(symbols);
    BigInteger denominator = Integers.lcm(f.denominator(), g.denominator());
    boolean alike = f.denominator().equals(g.denominator());
    BigInteger leftScale = alike ? BigInteger.ONE : denominator.divide(f.denominator());
    BigInteger rightScale = alike ? BigInteger.ONE : denominator.divide(g.denominator());
    int[] exponents = new int[left.length + right.length];
    BigInteger[] numerators = new BigInteger[f.termCount() + g.termCount()];
    int count = 0;
    int i = 0;
    int j = 0;
    while (i < f.termCount() || j < g.termCount()) {
      int order;
      if (i == f.termCount() || j == g.termCount()) {
        order = i == f.termCount() ? -1 : 1;
      } else {
        order = Arrays.compare(left, i * width, (i + 1) * width, right, j * width, (j + 1) * width);
      }
      System.arraycopy(
          order >= 0 ? left : right, (order >= 0 ? i : j) * width, exponents, count * width, width);
      BigInteger sum = order >= 0 ? scaled(f.numerator(i++), leftScale) : BigInteger.ZERO;
      if (order <= 0) {
        sum = sum.add(scaled(g.numerator(j++), rightScale));
      }
      if (sum.signum() != 0) {
        numerators[count++] = sum;
      }
    }
    return Polynomial.ofSorted(
        symbols,
        Arrays.copyOf(exponents, count * width),
        Arrays.copyOf(numerators, count),
        denominator);
  }

  private static BigInteger scaled(BigInteger number, BigInteger scale) {
    return scale.equals(BigInteger.ONE) ? number : number.multiply(scale);
  }
}
