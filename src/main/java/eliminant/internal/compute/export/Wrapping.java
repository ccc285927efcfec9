package eliminant.internal.compute.export;

import java.util.Arrays;

/**
 * Breaks a long statement at its outermost commas, then within each part, and last before signs.
 * All of these stand within brackets, as Python needs.
 */
final class Wrapping {
  private static final int WIDTH = 100;
  private static final int DEEPEST_INDENT = 8;
  private static final int NO_BREAK = Integer.MAX_VALUE;

  /** For each character, how bad a place it is to end a line: the deeper in brackets, the worse. */
  private final int[] ranks;

  private final String statement;
  private final String indent;
  private final StringBuilder out;
  private int lineStart;

  private Wrapping(String statement, String indent) {
    this.statement = statement;
    this.indent = indent;
    this.out = new StringBuilder(indent);
    ranks = new int[statement.length()];
    int depth = 0;
    for (int i = 0; i < ranks.length; i++) {
      char c = statement.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      boolean beforeSign = statement.startsWith(" + ", i) || statement.startsWith(" - ", i);
      boolean breaks = depth > 0 && (beforeSign || statement.startsWith(", ", i - 1));
      ranks[i] = breaks ? 2 * depth + (beforeSign ? 1 : 0) : NO_BREAK;
    }
  }

  static String of(String statement, String indent) {
    if (indent.length() + statement.length() <= WIDTH) {
      return indent + statement;
    }
    Wrapping wrapping = new Wrapping(statement, indent);
    wrapping.write(0, statement.length());
    return wrapping.out.toString();
  }

  /** Writes a stretch, and tells whether it took more than one line. */
  private boolean write(int from, int to) {
    int rank = Arrays.stream(ranks, from, to).min().orElse(NO_BREAK);
    if (rank == NO_BREAK || fits(to - from)) {
      out.append(statement, from, to);
      return false;
    }
    boolean broken = false;
    for (int start = from, end = from; end <= to; end++) {
      if (end == to || ranks[end] == rank) {
        if (start > from && (broken || !fits(1 + end - start))) {
          lineStart = out.append('\n').length();
          out.append(indent).append("  ".repeat(1 + Math.min(DEEPEST_INDENT, rank - 1)));
        } else if (start > from) {
          out.append(' ');
        }
        broken = write(start, end);
        start = end + 1;
      }
    }
    return true;
  }

  private boolean fits(int length) {
    return out.length() - lineStart + length <= WIDTH;
  }
}
