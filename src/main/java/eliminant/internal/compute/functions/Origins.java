package eliminant.internal.compute.functions;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.ValueOps;
import java.util.Objects;

/** Finds the call that gave a value, through names, items, fields and the author's functions. */
public final class Origins {
  private final Derivation derivation;
  private final Domain domain;

  public Origins(Environment environment) {
    derivation = new Derivation(environment, new Calls(), new Work());
    domain = new Domain(derivation);
  }

  /** Knows the expressions of the calls that are found, which may belong to no transcript. */
  public Domain domain() {
    return domain;
  }

  /**
   * The call whose output is the value of an operand, such as a plot, that only a call can make.
   */
  public Entry.Step call(Entry.Operand operand) {
    return (Entry.Step)
        derivation.entry(((Expr.Ref) narrowed(derivation.plain(operand).expr())).entry());
  }

  /** The expression that a name, an item or a field stands for. */
  private Expr narrowed(Expr expr) {
    Expr current = expr;
    while (current instanceof Expr.Ref ref
        && derivation.entry(ref.entry()) instanceof Entry.Definition definition) {
      current = definition.operand().expr();
    }
    if (current instanceof Expr.Field field) {
      return narrowed(
          Objects.requireNonNull(
              ((Expr.Fields) narrowed(field.target())).parts().get(field.name())));
    }
    if (current instanceof Expr.Index index) {
      current = narrowed(index.target());
      for (Expr at : index.indices()) {
        int position = ValueOps.asWhole(derivation.of(at).value()).orElseThrow().intValue();
        current = narrowed(((Expr.Sequence) current).items().get(position));
      }
    }
    return current;
  }
}
