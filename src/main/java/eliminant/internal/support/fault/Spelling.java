package eliminant.internal.support.fault;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds what a mistyped word was meant to be, for the hint of a fault. */
public final class Spelling {
  /** The work grows as the square of the length, and nobody mistypes anything longer. */
  private static final int LONGEST = 200;

  private Spelling() {}

  /** The first of the closest candidates, if one slip in three letters explains the difference. */
  public static Optional<String> nearest(String word, Collection<String> candidates) {
    int allowed = word.length() / 3;
    return candidates.stream()
        .filter(c -> word.length() <= LONGEST && Math.abs(c.length() - word.length()) <= allowed)
        .filter(c -> distance(word, c) <= allowed)
        .min(Comparator.comparingInt(c -> distance(word, c)));
  }

  /** The hint that names the closest candidate or, if none is close, another hint. */
  public static String hint(String word, Collection<String> candidates, String otherwise) {
    return nearest(word, candidates).map(near -> "did you mean " + near + "?").orElse(otherwise);
  }

  /** The number of letters added, dropped, changed or swapped; case counts for nothing. */
  public static int distance(String one, String other) {
    String a = one.toLowerCase(Locale.ROOT);
    String b = other.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int kept = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(kept, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
