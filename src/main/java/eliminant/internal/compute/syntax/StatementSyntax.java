package eliminant.internal.compute.syntax;

import java.util.Set;

/** One statement as it was written. Its span leaves out the keyword. */
public sealed interface StatementSyntax {
  Span span();

  record Definition(Span span, String name, ExprSyntax value) implements StatementSyntax {}

  record Show(Span span, ExprSyntax value) implements StatementSyntax {}

  /** A {@code check}, which claims that the sides are equal, or a {@code refute}. */
  record Claim(Span span, boolean equal, ExprSyntax left, ExprSyntax right)
      implements StatementSyntax {}

  /**
   * A statement that could not be read.
   *
   * @param spoiled the names that it may have been meant to define
   */
  record Unreadable(Problem problem, Set<String> spoiled) implements StatementSyntax {
    @Override
    public Span span() {
      return problem.span();
    }
  }
}
