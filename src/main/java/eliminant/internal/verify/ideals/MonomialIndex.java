package eliminant.internal.verify.ideals;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.internal.engine.groebner.TermOrder;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;

/**
 * Numbers the monomials that a check meets, and orders them: by their degree in the first few
 * letters, and then in a given order.
 *
 * <p>A monomial is held as that degree, its total degree unless the order is lex, and its
 * exponents, which for grevlex are negated and reversed. So the order is that of the arrays, and a
 * product is their sum.
 */
public final class MonomialIndex {
  /** Half a gigabyte. */
  private static final int MOST_ENTRIES = 1 << 27;

  private final int letters;
  private final int eliminated;
  private final TermOrder order;
  private final int sign;
  private final int width;
  private int[] entries;
  private int[] hashes = new int[64];
  private int count;

  /** Open addressing; each slot holds a number plus one. */
  private int[] slots = new int[256];

  MonomialIndex(int letters, int eliminated, TermOrder order) {
    this.letters = letters;
    this.eliminated = eliminated;
    this.order = order;
    sign = order == TermOrder.GREVLEX ? -1 : 1;
    width = letters + 2;
    entries = new int[hashes.length * width];
  }

  /** A bound on the numbers given so far. */
  int capacity() {
    return hashes.length;
  }

  /** The number of the monomial with the given exponent for each letter. */
  public int of(IntUnaryOperator exponent) {
    int at = count * width;
    entries[at] = 0;
    entries[at + 1] = 0;
    int hash = 0;
    for (int v = 0; v < letters; v++) {
      int power = exponent.applyAsInt(v);
      entries[at] += v < eliminated ? power : 0;
      entries[at + 1] += order == TermOrder.LEX ? 0 : power;
      entries[at + place(v)] = sign * power;
      hash = hash * 0x2c9277b5 + power;
    }
    return intern(hash);
  }

  /** The monomials, multiplied by the one that takes the first of them to the given multiple. */
  int[] shifted(int[] monomials, int multiple) {
    int[] shift = new int[width];
    Arrays.setAll(shift, k -> entries[multiple * width + k] - entries[monomials[0] * width + k]);
    int hashShift = hashes[multiple] - hashes[monomials[0]];
    int[] products = new int[monomials.length];
    for (int i = 0; i < products.length; i++) {
      int from = monomials[i] * width;
      int to = count * width;
      for (int k = 0; k < width; k++) {
        entries[to + k] = entries[from + k] + shift[k];
      }
      products[i] = intern(hashes[monomials[i]] + hashShift);
    }
    return products;
  }

  /** The product of a monomial and the letter at the given place. */
  public int times(int monomial, int letter) {
    return of(v -> exponent(monomial, v) + (v == letter ? 1 : 0));
  }

  private int place(int letter) {
    return sign < 0 ? width - 1 - letter : 2 + letter;
  }

  public int exponent(int monomial, int letter) {
    return sign * entries[monomial * width + place(letter)];
  }

  public int degree(int monomial) {
    int sum = 0;
    for (int k = 2; k < width; k++) {
      sum += entries[monomial * width + k];
    }
    return sign * sum;
  }

  boolean isLex() {
    return order == TermOrder.LEX;
  }

  boolean hasEliminatedLetter(int monomial) {
    return entries[monomial * width] > 0;
  }

  int lcm(int a, int b) {
    return of(v -> Math.max(exponent(a, v), exponent(b, v)));
  }

  boolean divides(int divisor, int multiple) {
    for (int k = width - 1; k >= 2; k--) {
      if (sign * (entries[divisor * width + k] - entries[multiple * width + k]) > 0) {
        return false;
      }
    }
    return true;
  }

  int compare(int a, int b) {
    for (int k = 0; k < width; k++) {
      int difference = entries[a * width + k] - entries[b * width + k];
      if (difference != 0) {
        return difference;
      }
    }
    return 0;
  }

  /** The number of the monomial that has just been written after the last. */
  private int intern(int hash) {
    int slot = slotOf(hash);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int known = slots[slot] - 1;
      if (hashes[known] == hash && compare(known, count) == 0) {
        return known;
      }
    }
    for (int k = 2; k < width; k++) {
      Limits.checkExponent(entries[count * width + k]);
    }
    hashes[count] = hash;
    slots[slot] = ++count;
    if (count == hashes.length) {
      grow();
    }
    return count - 1;
  }

  private int slotOf(int hash) {
    return (hash * 0x9e3779b9) >>> (Integer.numberOfLeadingZeros(slots.length) + 1);
  }

  private void grow() {
    if (2L * entries.length > MOST_ENTRIES) {
      throw new AlgebraException(
          String.format(Locale.ROOT, "the check needs more than %,d monomials", count));
    }
    entries = Arrays.copyOf(entries, 2 * entries.length);
    hashes = Arrays.copyOf(hashes, 2 * count);
    slots = new int[2 * slots.length];
    for (int monomial = 0; monomial < count; monomial++) {
      int slot = slotOf(hashes[monomial]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = monomial + 1;
    }
  }
}
