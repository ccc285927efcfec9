package eliminant.internal.verify.ideals;

import eliminant.algebra.Limits;
import eliminant.internal.verify.scalars.Scalars;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Divides a sum of polynomials by a growing list of monic divisors, one term at a time from the
 * highest. A monomial is always cancelled by the same divisor, so the remainder is linear in the
 * sum.
 */
final class Reducer {
  /** How many terms of multiples are remembered, at four bytes each. */
  private static final int MOST_REMEMBERED = 1 << 24;

  private final MonomialIndex index;
  private final Scalars field;
  private final List<Sparse> divisors = new ArrayList<>();
  private final PriorityQueue<Integer> waiting;
  private boolean[] isWaiting = new boolean[0];

  /** The coefficient of each monomial in the sum. */
  private long[] sum = new long[0];

  /** For each monomial, how many divisors are known not to divide it. */
  private int[] tried = new int[0];

  /** For each monomial, the monomials of the multiple of its divisor that cancels it. */
  private int[] @Nullable [] multiples = new int[0][];

  private long remembered;

  Reducer(OrderedRing ring) {
    index = ring.index;
    field = ring.field;
    waiting = new PriorityQueue<>((a, b) -> index.compare(b, a));
  }

  void addDivisor(Sparse monic) {
    divisors.add(monic);
  }

  /**
   * Adds to the sum a multiple of the S-polynomial of two divisors, given the lcm of their leads.
   */
  void addDifference(long factor, Sparse f, Sparse g, int lcm) {
    subtractTail(field.negate(factor), f, index.shifted(f.monomials(), lcm));
    subtractTail(factor, g, index.shifted(g.monomials(), lcm));
  }

  void add(Sparse f) {
    await(f.monomials());
    for (int i = 0; i < f.monomials().length; i++) {
      int at = f.monomials()[i];
      sum[at] = field.plus(field.settled(sum[at]), f.coefficients()[i]);
    }
  }

  /** The remainder of the sum, which is then empty again. */
  Sparse remainder() {
    IntStream.Builder monomials = IntStream.builder();
    LongStream.Builder coefficients = LongStream.builder();
    while (!waiting.isEmpty()) {
      int top = waiting.remove();
      long coefficient = field.settled(sum[top]);
      sum[top] = 0;
      if (coefficient != 0) {
        Limits.checkpoint();
        Sparse divisor = divisorOf(top);
        if (divisor == null) {
          monomials.add(top);
          coefficients.add(coefficient);
        } else {
          subtractTail(coefficient, divisor, multiple(divisor, top));
        }
      }
      isWaiting[top] = false;
    }
    return new Sparse(monomials.build().toArray(), coefficients.build().toArray());
  }

  private void subtractTail(long factor, Sparse f, int[] shifted) {
    await(shifted);
    field.subtractTail(sum, factor, f.coefficients(), shifted);
  }

  private @Nullable Sparse divisorOf(int monomial) {
    for (; tried[monomial] < divisors.size(); tried[monomial]++) {
      if (index.divides(divisors.get(tried[monomial]).lead(), monomial)) {
        return divisors.get(tried[monomial]);
      }
    }
    return null;
  }

  private int[] multiple(Sparse divisor, int monomial) {
    int[] multiple = multiples[monomial];
    if (multiple == null) {
      multiple = index.shifted(divisor.monomials(), monomial);
      remembered += multiple.length;
      if (remembered > MOST_REMEMBERED) {
        Arrays.fill(multiples, null);
        remembered = 0;
      }
      multiples[monomial] = multiple;
    }
    return multiple;
  }

  /** Queues the monomials that are not queued yet. */
  private void await(int[] monomials) {
    if (isWaiting.length < index.capacity()) {
      isWaiting = Arrays.copyOf(isWaiting, index.capacity());
      sum = Arrays.copyOf(sum, index.capacity());
      tried = Arrays.copyOf(tried, index.capacity());
      multiples = Arrays.copyOf(multiples, index.capacity());
    }
    for (int monomial : monomials) {
      if (!isWaiting[monomial]) {
        isWaiting[monomial] = true;
        waiting.add(monomial);
      }
    }
  }
}
