package eliminant.internal.compute.display.tex;

import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Value;
import java.util.List;
import java.util.Optional;

/** Recognises the values and expressions that are set in a special way. */
public final class ValueForms {
  private ValueForms() {}

  /** The call that the expression is, or is a name for. */
  public static Optional<Entry.Step> call(Expr expr, List<Entry> entries) {
    return named(expr, entries) instanceof Expr.Ref ref
            && entries.get(ref.entry()) instanceof Entry.Step step
        ? Optional.of(step)
        : Optional.empty();
  }

  /** Whether the expression is a comprehension, or a name for one. */
  public static boolean isComprehension(Expr expr, List<Entry> entries) {
    return named(expr, entries) instanceof Expr.Comprehension;
  }

  private static Expr named(Expr expr, List<Entry> entries) {
    Expr current = expr;
    while (current instanceof Expr.Ref ref
        && entries.get(ref.entry()) instanceof Entry.Definition definition) {
      current = definition.operand().expr();
    }
    return current;
  }

  /** The number, if the value is one and is not shown factored. */
  public static Optional<Rational> number(Value value) {
    return value instanceof Value.Scalar scalar ? scalar.value().asNumber() : Optional.empty();
  }
}
