package eliminant.internal.compute.syntax;

import java.util.Arrays;

/** A text being rewritten, which remembers where in the original each character comes from. */
public final class Rewriting {
  private final StringBuilder text = new StringBuilder();
  private int[] starts = new int[64];
  private int[] ends = new int[64];

  /** Adds what stands for the original from start up to end. */
  public void append(String replacement, int start, int end) {
    int from = text.length();
    text.append(replacement);
    if (text.length() > starts.length) {
      starts = Arrays.copyOf(starts, 2 * text.length());
      ends = Arrays.copyOf(ends, 2 * text.length());
    }
    Arrays.fill(starts, from, text.length(), start);
    Arrays.fill(ends, from, text.length(), end);
  }

  public String text() {
    return text.toString();
  }

  /** The original of a stretch of the new text; for an empty stretch, the point where it is. */
  public Span origin(int start, int end) {
    if (start >= text.length()) {
      int last = text.isEmpty() ? 0 : ends[text.length() - 1];
      return new Span(last, last);
    }
    return new Span(
        starts[start], end <= start ? starts[start] : ends[Math.min(end, text.length()) - 1]);
  }
}
