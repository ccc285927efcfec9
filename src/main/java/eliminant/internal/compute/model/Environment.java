package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry.Operand;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The entries of a transcript so far, and what each name stands for after them. */
public final class Environment {
  private final List<Entry> entries = new ArrayList<>();
  private final Map<String, Integer> names = new TreeMap<>();
  private final Map<String, Integer> functions = new TreeMap<>();
  private final List<Integer> ranges = new ArrayList<>();
  private final Set<Integer> varying = new HashSet<>();

  public static Environment of(List<Entry> entries) {
    Environment environment = new Environment();
    entries.forEach(environment::add);
    return environment;
  }

  /** Refuses to give another meaning to a name that has a range. */
  public void add(Entry entry) {
    int position = entries.size();
    if (entry instanceof Entry.Naming naming) {
      name(naming, position);
    }
    if (!ranges.isEmpty() && entry.exprs().stream().anyMatch(this::varies)) {
      varying.add(position);
    }
    entries.add(entry);
  }

  /** A name is a value or a function, but either can stand beside a family of that name. */
  private void name(Entry.Naming naming, int position) {
    String name = naming.name();
    if (naming instanceof Entry.Function family && !family.indices().isEmpty()) {
      functions.put(family.key(), position);
      return;
    }
    if (ranges.contains(names.getOrDefault(name, -1))) {
      throw new AlgebraException(
          name + " has a range, and cannot be defined again", "choose another name");
    }
    if (naming instanceof Entry.Definition definition) {
      functions.keySet().removeIf(key -> key.startsWith(name + "/0/"));
      names.put(name, position);
      if (definition.isRange()) {
        ranges.add(position);
      }
    } else {
      names.remove(name);
      functions.put(naming.key(), position);
    }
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
    return new Operand(
        new Expr.Ref(position),
        valueOf(position >= 0 && position < entries.size() ? entries.get(position) : null));
  }

  /** The value of a definition or a step; refuses any other entry. */
  public static Value valueOf(@Nullable Entry entry) {
    if (entry instanceof Entry.Definition definition) {
      return definition.operand().value();
    }
    if (entry instanceof Entry.Step step) {
      return step.output();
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
            && entries.get(ref.entry()) instanceof Entry.Naming naming
            && (naming instanceof Entry.Function ? functions : names).getOrDefault(naming.key(), -1)
                != ref.entry()
        ? Optional.of(naming.name())
        : Optional.empty();
  }

  /**
   * Refuses an entry that a page would write with a name that now means something else. A table is
   * exempt, since it shows values and no names.
   */
  public void requireCurrent(Entry entry) {
    if (!(entry instanceof Entry.Table)) {
      entry.exprs().forEach(this::requireCurrent);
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

  /** The functions that are defined now. */
  public List<Entry.Function> functions() {
    return functions.values().stream().map(entries::get).map(Entry.Function.class::cast).toList();
  }

  /**
   * What a name may stand for with so many indices and arguments: the function of that form, and
   * the members, such as {@code a2}, that have definitions of their own.
   */
  public List<Expr> meanings(String name, int indices, int arguments) {
    List<Expr> found = new ArrayList<>();
    Integer whole = functions.get(Entry.Function.key(name, indices, arguments));
    if (whole != null) {
      found.add(new Expr.Ref(whole));
    }
    for (int at :
        indices == 0 ? List.<Integer>of() : (arguments == 0 ? names : functions).values()) {
      Entry.Naming naming = (Entry.Naming) entries.get(at);
      boolean member =
          Symbol.parse(naming.name())
              .filter(
                  letter ->
                      letter.indices().size() == indices
                          && letter.withIndices(List.of()).toString().equals(name))
              .isPresent();
      if (member
          && (arguments == 0
              || naming.key().equals(Entry.Function.key(naming.name(), 0, arguments)))) {
        found.add(new Expr.Ref(at));
      }
    }
    return List.copyOf(found);
  }

  /** The positions of the names over which the block ranges. */
  public List<Integer> ranges() {
    return Collections.unmodifiableList(ranges);
  }

  /** Whether the entry at a position depends on a name over which the block ranges. */
  public boolean varies(int position) {
    return varying.contains(position);
  }

  public boolean varies(Expr expr) {
    return !ranges.isEmpty()
        && Exprs.anyPart(
            expr,
            part ->
                part instanceof Expr.Each || (part instanceof Expr.Ref ref && varies(ref.entry())));
  }

  /** Gives an entry the values of another case. */
  public void replace(int position, Entry entry) {
    entries.set(position, entry);
  }
}
