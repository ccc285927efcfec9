package eliminant.internal.compute.syntax;

import eliminant.algebra.Rational;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An expression as it was written, with its place. */
public sealed interface Node {
  Span span();

  /** The expressions directly inside this one, in the order written. */
  default List<Node> children() {
    return List.of();
  }

  record Literal(Span span, Rational value) implements Node {}

  /**
   * A defined name or an indeterminate.
   *
   * @param bracket the round bracket that comes next, which may make it look like a function
   */
  record Name(Span span, String name, @Nullable Bracket bracket) implements Node {}

  /**
   * A round bracket after a name.
   *
   * @param lone whether it holds just a number or a name, which a factor would not be bracketed for
   */
  record Bracket(Span span, boolean lone) {}

  /** The value that a JavaScript template puts here, counted from 0. */
  record Hole(Span span, int position) implements Node {}

  record Group(Span span, Node inner) implements Node {
    @Override
    public List<Node> children() {
      return List.of(inner);
    }
  }

  record Negation(Span span, Node operand) implements Node {
    @Override
    public List<Node> children() {
      return List.of(operand);
    }
  }

  record Sum(Span span, List<Node> children) implements Node {}

  record Product(Span span, List<Node> children) implements Node {}

  record Division(Span span, Node dividend, Node divisor) implements Node {
    @Override
    public List<Node> children() {
      return List.of(dividend, divisor);
    }
  }

  record Power(Span span, Node base, Node exponent) implements Node {
    @Override
    public List<Node> children() {
      return List.of(base, exponent);
    }
  }

  record Sequence(Span span, List<Node> children) implements Node {}

  record Fields(Span span, List<String> names, List<Node> children) implements Node {}

  record Index(Span span, Node target, List<Node> indices) implements Node {
    @Override
    public List<Node> children() {
      return Stream.concat(Stream.of(target), indices.stream()).toList();
    }
  }

  record Field(Span span, Node target, Name field) implements Node {
    @Override
    public List<Node> children() {
      return List.of(target);
    }
  }

  record Call(Span span, Name function, List<Node> children) implements Node {}
}
