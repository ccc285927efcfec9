package eliminant.internal.compute.export;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.SolutionFields;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.List;

/** Tells, without computing, where a script can use its system's own operators. */
record ScalarInference(List<Entry> entries) {

  /** Whether a reference, an item or a field is sure to be a scalar. */
  boolean isScalar(Expr expr) {
    List<Value> candidates = candidates(expr);
    return !candidates.isEmpty() && candidates.stream().allMatch(ValueOps::isScalar);
  }

  /** Values among which is one of the expression's shape; none if that is not plain to see. */
  private List<Value> candidates(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      Entry entry = entries.get(ref.entry());
      return List.of(
          entry instanceof Entry.Step step
              ? step.output()
              : ((Entry.Definition) entry).operand().value());
    }
    if (expr instanceof Expr.Field field) {
      return candidates(field.target()).stream().map(value -> part(value, field.name())).toList();
    }
    if (!(expr instanceof Expr.Index index)) {
      return List.of();
    }
    List<Value> values = candidates(index.target());
    for (int level = 0; level < index.indices().size(); level++) {
      values =
          values.stream()
              .filter(Value.Sequence.class::isInstance)
              .flatMap(list -> ((Value.Sequence) list).items().stream())
              .toList();
    }
    return values;
  }

  private static Value part(Value value, String name) {
    if (value instanceof Value.Solved solved) {
      return SolutionFields.COUNTS.contains(name)
          ? ValueOps.of(0)
          : part(SolutionFields.record(solved.solutions()), name);
    }
    if (value instanceof Value.Equation equation) {
      return ValueOps.of(equation.left());
    }
    return value instanceof Value.Fields record ? record.parts().getOrDefault(name, value) : value;
  }
}
