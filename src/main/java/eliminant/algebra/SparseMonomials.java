package eliminant.algebra;

import java.util.Arrays;

/** Numbers packed monomials as they come: a hash table finds each, and a heap the largest. */
final class SparseMonomials {
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final int words;
  private long[] keys;
  private int size;

  /** The hash table, of numbers counted from 1. It is at most a quarter full. */
  private int[] slots;

  private final MonomialHeap heap;
  private int queued;

  SparseMonomials(int words, int expected) {
    this.words = words;
    int capacity = Integer.highestOneBit(expected + 4) * 2;
    keys = new long[capacity * words];
    slots = new int[4 * capacity];
    heap = new MonomialHeap(words);
  }

  int size() {
    return size;
  }

  /** Finds the numbers of one of the given monomials times those of g, from one of these on. */
  void number(long[] factors, int factor, PackedTerms g, int from, int[] numbers) {
    for (int j = from; j < g.count(); j++) {
      numbers[j] =
          words == 1 ? number(factors[factor] + g.keys[j]) : number(factors, factor, g.keys, j);
    }
  }

  /** For a monomial of one word: the usual case, kept short. */
  private int number(long key) {
    for (int slot = slot(key * SCATTER); ; slot = (slot + 1) & (slots.length - 1)) {
      int number = slots[slot] - 1;
      if (number < 0) {
        keys[size] = key;
        return append(slot);
      }
      if (keys[number] == key) {
        return number;
      }
    }
  }

  private int number(long[] left, int i, long[] right, int j) {
    for (int w = 0; w < words; w++) {
      keys[size * words + w] = left[i * words + w] + right[j * words + w];
    }
    int slot = find(size);
    return slots[slot] == 0 ? append(slot) : slots[slot] - 1;
  }

  private int find(int number) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = ((hash ^ (hash >>> 29)) + keys[number * words + w]) * SCATTER;
    }
    int slot = slot(hash);
    while (slots[slot] != 0 && heap.compare(keys, slots[slot] - 1, number) != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int slot(long hash) {
    return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  /** Keeps the monomial that stands after the last. */
  private int append(int slot) {
    slots[slot] = ++size;
    if (size * words == keys.length) {
      Limits.checkTerms(size);
      keys = Arrays.copyOf(keys, 2 * keys.length);
      slots = new int[2 * slots.length];
      for (int number = 0; number < size; number++) {
        slots[find(number)] = number + 1;
      }
    }
    return size - 1;
  }

  /** The number of the largest monomial that has not been given yet; −1 if there is none. */
  int next() {
    for (; queued < size; queued++) {
      heap.add(keys, queued);
    }
    return heap.isEmpty() ? -1 : heap.takeLargest(keys);
  }

  void copy(int number, long[] target, int term) {
    System.arraycopy(keys, number * words, target, term * words, words);
  }
}
