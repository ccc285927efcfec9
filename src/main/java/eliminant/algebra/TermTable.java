package eliminant.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A running sum of terms with packed monomials, from which the largest can be taken.
 *
 * <p>An entry is a monomial and a coefficient of two words, so that products of words allocate
 * nothing; what does not fit is kept in a big integer beside it. A hash table finds the entry of a
 * monomial, and a heap the largest.
 */
final class TermTable {
  /** The product of two numbers of at most this many bits leaves room in two words for sums. */
  private static final int WORD_BITS = 62;

  private static final long SCATTER = 0x9E3779B97F4A7C15L;
  private static final int FIRST_CAPACITY = 16;

  private final int words;

  /** The length of an entry: its low word, its high word and its monomial. */
  private final int stride;

  private long[] entries;
  private @Nullable BigInteger[] overflows = new BigInteger[FIRST_CAPACITY];
  private int size;

  /** The hash table, of entries counted from 1. */
  private int[] slots = new int[4 * FIRST_CAPACITY];

  private final MonomialHeap heap;
  private int queued;

  TermTable(Packing packing) {
    words = packing.words();
    stride = words + 2;
    entries = new long[FIRST_CAPACITY * stride];
    heap = new MonomialHeap(words);
  }

  void addProduct(PackedTerms f, PackedTerms g) {
    PackedTerms shorter = f.count() <= g.count() ? f : g;
    for (int i = 0; i < shorter.count(); i++) {
      addMultiple(shorter.coefficients[i], shorter.keys, i, f.count() <= g.count() ? g : f, 0);
    }
  }

  /** Adds the terms of g from the given one on, times a number and one of the packed monomials. */
  void addMultiple(BigInteger factor, long[] keys, int term, PackedTerms g, int from) {
    Limits.checkpoint();
    Limits.checkBits(factor.bitLength() + g.bits - 1L);
    if (factor.bitLength() > WORD_BITS || g.bits > WORD_BITS) {
      for (int j = from; j < g.count(); j++) {
        Limits.checkpoint();
        addBig(entry(keys, term, g.keys, j), factor.multiply(g.coefficients[j]));
      }
      return;
    }
    long word = factor.longValue();
    for (int j = from; j < g.count(); j++) {
      int entry = words == 1 ? entry(keys[term] + g.keys[j]) : entry(keys, term, g.keys, j);
      int at = entry * stride;
      long before = entries[at];
      long product = word * g.words[j];
      long low = before + product;
      long carry = ((before & product) | ((before | product) & ~low)) >>> 63;
      long high = entries[at + 1] + Math.multiplyHigh(word, g.words[j]) + carry;
      entries[at] = low;
      entries[at + 1] = high;
      if (Math.abs(high) > 1L << WORD_BITS) {
        addBig(entry, takeWords(at));
      }
    }
  }

  /**
   * Takes out the largest term, or gives zero if there is none. Only smaller ones may then be
   * added.
   *
   * @param keys receives its monomial, as the given term
   */
  BigInteger takeLargest(long[] keys, int term) {
    for (; queued < size; queued++) {
      heap.add(entries, queued * stride + 2);
    }
    while (!heap.isEmpty()) {
      int at = heap.takeLargest(entries) - 2;
      BigInteger overflow = overflows[at / stride];
      overflows[at / stride] = null;
      BigInteger value = overflow == null ? takeWords(at) : overflow.add(takeWords(at));
      if (value.signum() != 0) {
        System.arraycopy(entries, at + 2, keys, term * words, words);
        return value;
      }
    }
    return BigInteger.ZERO;
  }

  /** Takes out all the terms. */
  PackedTerms takeAll() {
    long[] keys = new long[size * words];
    BigInteger[] coefficients = new BigInteger[size];
    int count = 0;
    for (BigInteger c = takeLargest(keys, 0); c.signum() != 0; c = takeLargest(keys, count)) {
      coefficients[count++] = c;
    }
    return new PackedTerms(Arrays.copyOf(keys, count * words), Arrays.copyOf(coefficients, count));
  }

  private void addBig(int entry, BigInteger value) {
    BigInteger before = overflows[entry];
    overflows[entry] = before == null ? value : before.add(value);
  }

  private BigInteger takeWords(int at) {
    long low = entries[at];
    long high = entries[at + 1] + (low >>> 63);
    entries[at] = 0;
    entries[at + 1] = 0;
    BigInteger value = BigInteger.valueOf(low);
    return high == 0 ? value : BigInteger.valueOf(high).shiftLeft(Long.SIZE).add(value);
  }

  /** The entry of a monomial of one word: the usual case, kept short. */
  private int entry(long key) {
    int mask = slots.length - 1;
    for (int slot = slot(key * SCATTER); ; slot = (slot + 1) & mask) {
      int entry = slots[slot] - 1;
      if (entry < 0) {
        entries[size * stride + 2] = key;
        return append(slot);
      }
      if (entries[entry * stride + 2] == key) {
        return entry;
      }
    }
  }

  /** The entry of the product of two monomials. */
  private int entry(long[] left, int i, long[] right, int j) {
    int key = size * stride + 2;
    for (int w = 0; w < words; w++) {
      entries[key + w] = left[i * words + w] + right[j * words + w];
    }
    int slot = find(key);
    return slots[slot] == 0 ? append(slot) : slots[slot] - 1;
  }

  /** The slot of the monomial that stands at the given place of the entries. */
  private int find(int key) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      hash = ((hash ^ (hash >>> 29)) + entries[key + w]) * SCATTER;
    }
    int slot = slot(hash);
    while (slots[slot] != 0 && heap.compare(entries, (slots[slot] - 1) * stride + 2, key) != 0) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private int slot(long hash) {
    return (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  /** Makes an entry of the monomial that stands after the last. */
  private int append(int slot) {
    slots[slot] = ++size;
    if (size == overflows.length) {
      Limits.checkTerms(size);
      entries = Arrays.copyOf(entries, 2 * size * stride);
      overflows = Arrays.copyOf(overflows, 2 * size);
      slots = new int[8 * size];
      for (int entry = 0; entry < size; entry++) {
        slots[find(entry * stride + 2)] = entry + 1;
      }
    }
    return size - 1;
  }
}
