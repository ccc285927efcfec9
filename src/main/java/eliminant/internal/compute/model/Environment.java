package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.internal.compute.model.Entry.Operand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** The entries of a transcript so far, and what each name stands for after them. */
public final class Environment {
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> names = new TreeMap<>();

  public void add(Entry entry) {
    if (entry instanceof Entry.Definition definition) {
      names.put(definition.name(), entries.size());
    }
    entries.add(entry);
  }

  public List<Entry> entries() {
    return Collections.unmodifiableList(entries);
  }

  /** The defined names, in alphabetical order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(names.keySet());
  }

  public Optional<Operand> lookUp(String name) {
    return Optional.ofNullable(names.get(name)).map(this::reference);
  }

  /** The value of the definition or step at a position; refuses any other position. */
  public Operand reference(int position) {
    Entry entry = position >= 0 && position < entries.size() ? entries.get(position) : null;
    if (entry instanceof Entry.Definition definition) {
      return new Operand(new Expr.Ref(position), definition.operand().value());
    }
    if (entry instanceof Entry.Step step) {
      return new Operand(new Expr.Ref(position), step.output());
    }
    throw new AlgebraException("it does not refer to an earlier definition or step");
  }

  /** The expressions that are written inside this one: a step is written as its call. */
  public List<Expr> writtenIn(Expr expr) {
    return expr instanceof Expr.Ref ref && entries.get(ref.entry()) instanceof Entry.Step step
        ? step.inputs().stream().map(Operand::expr).toList()
        : Exprs.children(expr);
  }

  /** The name of the definition that the expression refers to, if a later one has taken it. */
  public Optional<String> supersededName(Expr expr) {
    return expr instanceof Expr.Ref ref
            && entries.get(ref.entry()) instanceof Entry.Definition definition
            && names.getOrDefault(definition.name(), -1) != ref.entry()
        ? Optional.of(definition.name())
        : Optional.empty();
  }

  /**
   * Refuses an entry that a page would write with a name that now means something else. A table is
   * exempt, since it shows values and no names.
   */
  public void requireCurrent(Entry entry) {
    if (!(entry instanceof Entry.Table)) {
      entry.operands().forEach(operand -> requireCurrent(operand.expr()));
    }
  }

  private void requireCurrent(Expr expr) {
    Limits.checkpoint();
    Optional<String> name = supersededName(expr);
    if (name.isPresent()) {
      throw new AlgebraException(
          "this uses an earlier " + name.get() + ", which has since been defined again",
          "give each value its own name, or keep it in a JavaScript variable");
    }
    writtenIn(expr).forEach(this::requireCurrent);
  }
}
