package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.syntax.ScriptReader;
import java.util.Locale;

/** The limits on lists and transcripts. Those on polynomials and numbers are the algebra's. */
public final class SizeLimits {
  private static final int ITEMS = 1_000_000;
  private static final int ENTRIES = 100_000;
  private static final int CASES = 100_000;

  /** Each term holds an exponent for each letter, so memory grows as the square of this. */
  private static final int GENERAL_DEGREE = 1000;

  private SizeLimits() {}

  /** The value, unless it is too large or too deep: {@code L = [L, L]} doubles it at no cost. */
  static Value checked(Value value) {
    count(value, 0, 0);
    return value;
  }

  private static long count(Value value, int depth, long before) {
    checkNesting(depth);
    long total = before;
    for (Value part : ValueOps.partsOf(value)) {
      total = count(part, depth + 1, total + 1);
      checkItems(total);
    }
    return total;
  }

  public static void checkNesting(int depth) {
    if (depth > ScriptReader.NESTING) {
      throw passed("the nesting exceeds the limit of %,d levels", ScriptReader.NESTING);
    }
  }

  public static void checkItems(long items) {
    if (items > ITEMS) {
      throw passed("the number of items in a list exceeds the limit of %,d", ITEMS);
    }
  }

  public static void checkCases(int cases) {
    if (cases > CASES) {
      throw passed("the number of cases exceeds the limit of %,d", CASES);
    }
  }

  public static void checkEntries(int entries) {
    if (entries > ENTRIES) {
      throw passed("the number of statements and calls exceeds the limit of %,d", ENTRIES);
    }
  }

  public static void checkGeneralDegree(int degree) {
    if (degree > GENERAL_DEGREE) {
      throw passed("the degree of a general polynomial exceeds the limit of %,d", GENERAL_DEGREE);
    }
  }

  private static AlgebraException passed(String format, int limit) {
    return new AlgebraException(String.format(Locale.ROOT, format, limit));
  }
}
