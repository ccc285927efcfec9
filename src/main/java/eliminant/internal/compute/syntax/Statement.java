package eliminant.internal.compute.syntax;

import org.jspecify.annotations.Nullable;

/** One statement as it was written. Its span leaves out the keyword. */
public sealed interface Statement {
  Span span();

  record Definition(Span span, String name, Node value) implements Statement {}

  record Show(Span span, Node value) implements Statement {}

  /** A {@code check}, which claims that the sides are equal, or a {@code refute}. */
  record Claim(Span span, boolean equal, Node left, Node right) implements Statement {}

  /**
   * A statement that could not be read.
   *
   * @param spoiled the name that it was seemingly meant to define
   */
  record Unreadable(Problem problem, @Nullable String spoiled) implements Statement {
    @Override
    public Span span() {
      return problem.span();
    }
  }
}
