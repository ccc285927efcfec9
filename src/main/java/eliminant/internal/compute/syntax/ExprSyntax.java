package eliminant.internal.compute.syntax;

import eliminant.algebra.Rational;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression as it was written, with its place. */
public sealed interface ExprSyntax {
  Span span();

  /** The expressions directly inside this one, in the order written. */
  default List<ExprSyntax> children() {
    return List.of();
  }

  record Literal(Span span, Rational value) implements ExprSyntax {}

  /**
   * A defined name or an indeterminate.
   *
   * @param bracket the round bracket that comes next, which may make it look like a function
   */
  record Name(Span span, String name, @Nullable Bracket bracket) implements ExprSyntax {}

  /**
   * A round bracket after a name.
   *
   * @param lone whether it holds just a number or a name, which a factor would not be bracketed for
   */
  record Bracket(Span span, boolean lone) {}

  /** The value that a JavaScript template puts here, counted from 0. */
  record Hole(Span span, int position) implements ExprSyntax {}

  record Group(Span span, ExprSyntax inner) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(inner);
    }
  }

  record Negation(Span span, ExprSyntax operand) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(operand);
    }
  }

  record Sum(Span span, List<ExprSyntax> children) implements ExprSyntax {}

  record Product(Span span, List<ExprSyntax> children) implements ExprSyntax {}

  record Division(Span span, ExprSyntax dividend, ExprSyntax divisor) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(dividend, divisor);
    }
  }

  record Power(Span span, ExprSyntax base, ExprSyntax exponent) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(base, exponent);
    }
  }

  record Equation(Span span, ExprSyntax left, ExprSyntax right) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(left, right);
    }
  }

  record Sequence(Span span, List<ExprSyntax> children) implements ExprSyntax {}

  record Fields(Span span, List<String> names, List<ExprSyntax> children) implements ExprSyntax {}

  record Index(Span span, ExprSyntax target, List<ExprSyntax> indices) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return Stream.concat(Stream.of(target), indices.stream()).toList();
    }
  }

  record Field(Span span, ExprSyntax target, Name field) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return List.of(target);
    }
  }

  /**
   * {@code T(n)}, <code>a_{k+1}</code> or <code>f_{k}(x)</code>; the first so many children are
   * indices.
   */
  record Call(Span span, Name function, int indices, List<ExprSyntax> children)
      implements ExprSyntax {
    public int arguments() {
      return children.size() - indices;
    }
  }

  record Range(Span span, List<ExprSyntax> children) implements ExprSyntax {}

  /** {@code k in L}. */
  record Counter(Name name, ExprSyntax list) {}

  record Comprehension(Span span, ExprSyntax item, List<Counter> counters) implements ExprSyntax {
    @Override
    public List<ExprSyntax> children() {
      return Stream.concat(Stream.of(item), counters.stream().map(Counter::list)).toList();
    }
  }
}
