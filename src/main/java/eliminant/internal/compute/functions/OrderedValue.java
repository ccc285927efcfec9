package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.engine.systems.Ordering;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A basis, a member of one, a normal form or a series, which is printed leading term first. */
public record OrderedValue(Value value, Ordering ordering) {
  /** The value of an operand, if it is a polynomial or a list of them from a call with an order. */
  public static Optional<OrderedValue> of(Entry.Operand operand, List<Entry> entries) {
    Value value = operand.value();
    boolean plain =
        value instanceof Value.Scalar
            || (value instanceof Value.Sequence list
                && list.items().stream().allMatch(Value.Scalar.class::isInstance));
    return (plain ? source(operand.expr(), entries) : Optional.<Entry.Step>empty())
        .flatMap(
            step ->
                Functions.of(step)
                    .ordering(new Arguments(Functions.of(step), Operands.values(step.inputs()))))
        .map(ordering -> new OrderedValue(value, ordering));
  }

  /** The call that an expression is, names or takes an item of. */
  private static Optional<Entry.Step> source(Expr expr, List<Entry> entries) {
    Expr current = expr;
    while (true) {
      Entry entry = current instanceof Expr.Ref ref ? entries.get(ref.entry()) : null;
      if (current instanceof Expr.Index index) {
        current = index.target();
      } else if (entry instanceof Entry.Definition definition) {
        current = definition.operand().expr();
      } else {
        return entry instanceof Entry.Step step ? Optional.of(step) : Optional.empty();
      }
    }
  }

  /** The value of any operand in the explicit notation, in its order if it has one. */
  public static String text(Entry.Operand operand, List<Entry> entries) {
    return of(operand, entries)
        .map(OrderedValue::text)
        .orElseGet(() -> PlainNotation.of(operand.value()));
  }

  public String text() {
    String items =
        ValueOps.scalarsIn(value).stream().map(this::text).collect(Collectors.joining(", "));
    return value instanceof Value.Sequence ? "[" + items + "]" : items;
  }

  private String text(Quotient f) {
    StringJoiner terms = new StringJoiner(" + ").setEmptyValue("0");
    ordering.terms(f).forEach(term -> terms.add(term.value().toString()));
    return terms.toString().replace("+ -", "- ");
  }
}
