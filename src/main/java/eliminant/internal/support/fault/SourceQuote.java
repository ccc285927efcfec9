package eliminant.internal.support.fault;

/** Quotes the line of a fault, with carets under its place. */
public final class SourceQuote {
  /** A paragraph is often one long line; this much of it is quoted, around the fault. */
  private static final int WIDTH = 120;

  private SourceQuote() {}

  /** The line and the carets, with a line feed between them. */
  public static String of(String line, Place place) {
    int start = Math.max(0, Math.min(place.column() - 1, line.length()));
    int from = line.length() <= WIDTH ? 0 : whole(line, Math.max(0, start - WIDTH / 3));
    int to = whole(line, Math.min(line.length(), from + WIDTH));
    int end = start + Math.max(0, Math.min(place.length(), to - start));
    String before = (from > 0 ? "…" : "") + line.substring(from, start);
    var caret = new StringBuilder();
    before.codePoints().forEach(c -> caret.append(c == '\t' ? '\t' : ' '));
    caret.append("^".repeat(Math.max(1, line.codePointCount(start, end))));
    String after = line.substring(start, to) + (to < line.length() ? "…" : "");
    return before + after + '\n' + caret;
  }

  /** Moves an index off the middle of a surrogate pair. */
  private static int whole(String line, int index) {
    boolean inside = index < line.length() && Character.isLowSurrogate(line.charAt(index));
    return inside && index > 0 ? index - 1 : index;
  }
}
