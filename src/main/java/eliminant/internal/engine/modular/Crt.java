package eliminant.internal.engine.modular;

import java.math.BigInteger;
import java.util.List;

/** Rebuilds integers from their residues modulo distinct primes, over a tree of products. */
public final class Crt {
  private final List<Field> fields;

  /** The product of the primes under each node; the children of node i are 2i and 2i + 1. */
  private final BigInteger[] products;

  /** For each prime, the inverse modulo it of the product of the others. */
  private final long[] weights;

  /** Prepares for one or more distinct primes. */
  public Crt(List<Field> fields) {
    this.fields = List.copyOf(fields);
    int count = fields.size();
    products = new BigInteger[2 * count];
    weights = new long[count];
    for (int node = 2 * count - 1; node > 0; node--) {
      products[node] =
          node < count
              ? products[2 * node].multiply(products[2 * node + 1])
              : BigInteger.valueOf(fields.get(node - count).modulus());
    }
    weigh(1, BigInteger.ONE);
  }

  /** Finds the weights under a node, from the product of all other primes modulo its own. */
  private void weigh(int node, BigInteger others) {
    Workers.checkpoint();
    int leaf = node - fields.size();
    if (leaf >= 0) {
      weights[leaf] = fields.get(leaf).inverse(fields.get(leaf).of(others));
      return;
    }
    for (int child = 2 * node; child <= 2 * node + 1; child++) {
      weigh(child, others.mod(products[child]).multiply(products[child ^ 1]).mod(products[child]));
    }
  }

  /** The product of the primes. */
  public BigInteger modulus() {
    return products[1];
  }

  /** The integer of least absolute value with these residues, one for each field in its form. */
  public BigInteger lift(long[] residues) {
    Workers.checkpoint();
    BigInteger value = sum(1, residues).mod(modulus());
    BigInteger negative = value.subtract(modulus());
    return value.compareTo(negative.negate()) <= 0 ? value : negative;
  }

  private BigInteger sum(int node, long[] residues) {
    int leaf = node - fields.size();
    if (leaf >= 0) {
      Field field = fields.get(leaf);
      return BigInteger.valueOf(field.toLong(field.multiply(residues[leaf], weights[leaf])));
    }
    return sum(2 * node, residues)
        .multiply(products[2 * node + 1])
        .add(sum(2 * node + 1, residues).multiply(products[2 * node]));
  }
}
