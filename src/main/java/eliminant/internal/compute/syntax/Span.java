package eliminant.internal.compute.syntax;

/** A stretch of a script as it was typed, from one offset up to another. */
public record Span(int start, int end) {
  /** Stands for the line that opens the block, with its range and the blocks that it uses. */
  public static final Span HEAD = new Span(-1, -1);

  /** From the start of this span to the end of a later one. */
  public Span to(Span last) {
    return new Span(start, last.end);
  }

  /** What the stretch holds, on one line. */
  public String in(String text) {
    return text.substring(start, end).replaceAll("#.*", "").replaceAll("\\s++", " ");
  }
}
