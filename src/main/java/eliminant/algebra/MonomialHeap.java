package eliminant.algebra;

import java.util.Arrays;

/** A binary heap of packed monomials, each known by where it starts in an array of the caller's. */
final class MonomialHeap {
  private final int words;
  private int[] starts = new int[16];

  /** The first word of each, which decides nearly every comparison. */
  private long[] firsts = new long[16];

  private int size;

  MonomialHeap(int words) {
    this.words = words;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(long[] keys, int start) {
    if (++size + 1 == starts.length) {
      starts = Arrays.copyOf(starts, 2 * starts.length);
      firsts = Arrays.copyOf(firsts, starts.length);
    }
    rise(keys, size, start, keys[start]);
  }

  /** The gap at the top sinks to a leaf, and the last monomial rises from there. */
  int takeLargest(long[] keys) {
    int largest = starts[1];
    int gap = 1;
    for (int child = 2; child < size; child = 2 * gap) {
      long left = firsts[child];
      long right = firsts[child + 1];
      long order = left != right ? left - right : compare(keys, starts[child], starts[child + 1]);
      child += (int) (order >>> 63);
      starts[gap] = starts[child];
      firsts[gap] = firsts[child];
      gap = child;
    }
    rise(keys, gap, starts[size], firsts[size]);
    size--;
    return largest;
  }

  private void rise(long[] keys, int from, int start, long first) {
    int gap = from;
    while (gap > 1
        && first >= firsts[gap / 2]
        && (first > firsts[gap / 2] || compare(keys, start, starts[gap / 2]) > 0)) {
      starts[gap] = starts[gap / 2];
      firsts[gap] = firsts[gap / 2];
      gap /= 2;
    }
    starts[gap] = start;
    firsts[gap] = first;
  }

  /** Positive if the first monomial is the larger, and zero if they are equal. */
  long compare(long[] keys, int first, int second) {
    long difference = 0;
    for (int w = 0; w < words && difference == 0; w++) {
      difference = keys[first + w] - keys[second + w];
    }
    return difference;
  }
}
