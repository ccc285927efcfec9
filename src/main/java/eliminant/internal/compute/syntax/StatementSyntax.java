package eliminant.internal.compute.syntax;

import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One statement as it was written. Its span leaves out the keyword. */
public sealed interface StatementSyntax {
  Span span();

  record Definition(Span span, String name, ExprSyntax value) implements StatementSyntax {}

  record Show(Span span, ExprSyntax value) implements StatementSyntax {}

  /** {@code T(n) = e}; with indices, a family. */
  record Function(
      Span span,
      String name,
      List<ExprSyntax.Name> indices,
      List<ExprSyntax.Name> parameters,
      ExprSyntax body)
      implements StatementSyntax {
    public List<ExprSyntax.Name> locals() {
      return Stream.concat(indices.stream(), parameters.stream()).toList();
    }
  }

  /** A {@code check} or a {@code refute}, with its {@code for} and {@code given} if it has them. */
  record Claim(
      Span span,
      Entry.Claim.Kind kind,
      ExprSyntax left,
      Comparison relation,
      ExprSyntax right,
      List<ExprSyntax.Counter> counters,
      @Nullable ExprSyntax given)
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
