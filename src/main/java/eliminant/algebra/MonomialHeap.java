package eliminant.algebra;

import java.util.Arrays;

/** A binary heap of packed monomials, each known by its number in an array of the caller's. */
final class MonomialHeap {
  private final int words;
  private int[] numbers = new int[16];

  /** The first word of each, which decides nearly every comparison. */
  private long[] firsts = new long[16];

  private int size;

  MonomialHeap(int words) {
    this.words = words;
  }

  boolean isEmpty() {
    return size == 0;
  }

  void add(long[] keys, int number) {
    if (++size + 1 == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * numbers.length);
      firsts = Arrays.copyOf(firsts, numbers.length);
    }
    rise(keys, size, number, keys[number * words]);
  }

  /** The gap at the top sinks to a leaf, and the last monomial rises from there. */
  int takeLargest(long[] keys) {
    int largest = numbers[1];
    int gap = 1;
    for (int child = 2; child < size; child = 2 * gap) {
      long left = firsts[child];
      long right = firsts[child + 1];
      long order = left != right ? left - right : compare(keys, numbers[child], numbers[child + 1]);
      child += (int) (order >>> 63);
      numbers[gap] = numbers[child];
      firsts[gap] = firsts[child];
      gap = child;
    }
    rise(keys, gap, numbers[size], firsts[size]);
    size--;
    return largest;
  }

  private void rise(long[] keys, int from, int number, long first) {
    int gap = from;
    while (gap > 1
        && first >= firsts[gap / 2]
        && (first > firsts[gap / 2] || compare(keys, number, numbers[gap / 2]) > 0)) {
      numbers[gap] = numbers[gap / 2];
      firsts[gap] = firsts[gap / 2];
      gap /= 2;
    }
    numbers[gap] = number;
    firsts[gap] = first;
  }

  /** Positive if the first monomial is the larger, and zero if they are equal. */
  long compare(long[] keys, int first, int second) {
    long difference = 0;
    for (int w = 0; w < words && difference == 0; w++) {
      difference = keys[first * words + w] - keys[second * words + w];
    }
    return difference;
  }
}
