package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds where an expression is defined: wherever no denominator that is written in it vanishes,
 * even one that has cancelled in its value.
 *
 * <p>It follows definitions, items of lists, fields, and the calls whose {@link Trait}s say so.
 */
public final class Domain {
  /** The arguments that are equations. */
  private static final Set<String> EQUATIONS = Set.of("eqs", "curves");

  /** A part of an entry's value. Each step of the path is an index or the name of a field. */
  private record Part(int entry, List<String> path) {}

  private final Derivation derivation;
  private final Map<Part, Set<Polynomial>> known = new HashMap<>();

  /** For the expressions of an environment, which may still grow. */
  public Domain(Environment environment) {
    this(new Derivation(environment, new Calls(), new Work()));
  }

  /** For those that a derivation gives, too. */
  public Domain(Derivation derivation) {
    this.derivation = derivation;
  }

  public static Domain of(Transcript transcript) {
    return new Domain(Environment.of(transcript.entries()));
  }

  /** The arguments of a call, with the denominators that have cancelled in its equations. */
  public Arguments arguments(Builtin function, List<Operand> inputs) {
    List<String> names = function.signature().require(inputs.size());
    List<Polynomial> cancelled = new ArrayList<>();
    for (int i = 0; i < inputs.size(); i++) {
      if (isEquations(names.get(i))) {
        cancelled.addAll(cancelled(inputs.get(i)));
      }
    }
    return new Arguments(function, Operands.values(inputs), cancelled);
  }

  /** Whether the argument of this name is an equation or a list of them. */
  public static boolean isEquations(String argument) {
    return EQUATIONS.contains(argument);
  }

  /** The polynomials, none constant, at whose zeros the operand is not defined. */
  public List<Polynomial> excluded(Operand operand) {
    Set<Polynomial> all = new LinkedHashSet<>();
    ValueOps.scalarsIn(operand.value()).forEach(value -> exclude(value.denominator(), all));
    all.addAll(cancelled(operand));
    return List.copyOf(all);
  }

  /** Those of them, or those of their factors, that the denominators of its value do not show. */
  public List<Polynomial> cancelled(Operand operand) {
    Expr expr = derivation.plain(operand).expr();
    prepare(expr);
    Set<Polynomial> written = new LinkedHashSet<>();
    collect(expr, List.of(), written);
    Set<Polynomial> hidden = new LinkedHashSet<>();
    for (Polynomial divisor : written) {
      Polynomial rest = divisor;
      for (Quotient value : ValueOps.scalarsIn(operand.value())) {
        rest = without(rest, value.denominator());
      }
      exclude(rest, hidden);
    }
    return List.copyOf(hidden);
  }

  /** What is left of f when every factor that it shares with g is divided out. */
  public static Polynomial without(Polynomial f, Polynomial g) {
    Polynomial rest = f;
    for (Polynomial shared = rest.gcd(g); !shared.isConstant(); shared = rest.gcd(shared)) {
      rest = rest.dividedBy(shared).orElseThrow();
    }
    return rest;
  }

  /**
   * Goes through the entries behind an expression in order, so that a long chain needs no stack.
   */
  private void prepare(Expr expr) {
    SortedSet<Integer> needed = new TreeSet<>();
    Deque<Expr> unread = new ArrayDeque<>(List.of(expr));
    while (!unread.isEmpty()) {
      Expr next = unread.pop();
      unread.addAll(Exprs.children(next));
      if (next instanceof Expr.Ref ref
          && !known.containsKey(new Part(ref.entry(), List.of()))
          && needed.add(ref.entry())) {
        sources(ref.entry()).forEach(source -> unread.add(source.expr()));
      }
    }
    needed.forEach(entry -> in(new Part(entry, List.of())));
  }

  private Entry entry(int position) {
    return derivation.entry(position);
  }

  /** The operands whose denominators an entry keeps. */
  private List<Operand> sources(int position) {
    boolean keeps = has(position, Trait.KEEPS_DENOMINATORS) || has(position, Trait.ITEM_BY_ITEM);
    return keeps || entry(position) instanceof Entry.Definition
        ? entry(position).operands()
        : List.of();
  }

  private boolean has(int position, Trait trait) {
    return entry(position) instanceof Entry.Step step && Functions.of(step).has(trait);
  }

  private Set<Polynomial> in(Part part) {
    Set<Polynomial> found = known.get(part);
    if (found == null) {
      found = new LinkedHashSet<>();
      List<Operand> sources = sources(part.entry());
      for (int i = 0; i < sources.size(); i++) {
        boolean whole = i > 0 || has(part.entry(), Trait.KEEPS_DENOMINATORS);
        collect(sources.get(i).expr(), whole ? List.of() : part.path(), found);
        if (i == 0 && has(part.entry(), Trait.SUBSTITUTES)) {
          found = substituted((Entry.Step) entry(part.entry()), found);
        }
      }
      known.put(part, found);
    }
    return found;
  }

  private static Set<Polynomial> substituted(Entry.Step step, Set<Polynomial> divisors) {
    Builtin function = Functions.of(step);
    List<Value> values = new ArrayList<>(Operands.values(step.inputs()));
    values.set(0, ValueOps.of(divisors.stream().map(Quotient::of).toList()));
    Set<Polynomial> found = new LinkedHashSet<>();
    Value results =
        Calls.checked(function, new Calls.Call(step.function(), values, List.of()), null).output();
    ValueOps.partsOf(results).forEach(value -> exclude(value, found));
    return found;
  }

  /** Adds the divisors that are written in one part of an expression. */
  private void collect(Expr expr, List<String> path, Set<Polynomial> found) {
    Limits.checkpoint();
    List<Expr> children = Exprs.children(expr);
    if (expr instanceof Expr.Ref ref) {
      found.addAll(in(new Part(ref.entry(), path)));
    } else if (expr instanceof Expr.Index index) {
      Stream<String> indices = index.indices().stream().map(at -> scalar(at).toString());
      collect(index.target(), Stream.concat(indices, path.stream()).toList(), found);
    } else if (expr instanceof Expr.Field field) {
      collect(
          field.target(), Stream.concat(Stream.of(field.name()), path.stream()).toList(), found);
    } else if (!path.isEmpty() && !partNames(expr).isEmpty()) {
      Expr part = children.get(partNames(expr).indexOf(path.get(0)));
      collect(part, path.subList(1, path.size()), found);
    } else {
      List<Expr> lists =
          path.isEmpty()
              ? List.of()
              : children.stream()
                  .filter(child -> !ValueOps.partsOf(value(child)).isEmpty())
                  .toList();
      // An entry of a product of matrices comes from other entries than its own.
      boolean mixed =
          expr instanceof Expr.Power || (expr instanceof Expr.Product && lists.size() > 1);
      children.forEach(
          child -> collect(child, !mixed && lists.contains(child) ? path : List.of(), found));
      if (expr instanceof Expr.Division division) {
        exclude(value(division.divisor()), found);
      } else if (expr instanceof Expr.Power power
          && scalar(power.exponent()).numerator().leadingNumber().signum() < 0) {
        exclude(value(power.base()), found);
      }
    }
  }

  /** The steps by which a path leads to the children of an expression; none if it does not. */
  private static List<String> partNames(Expr expr) {
    if (expr instanceof Expr.Sequence list) {
      return IntStream.range(0, list.items().size()).mapToObj(Integer::toString).toList();
    }
    if (expr instanceof Expr.Fields record) {
      return List.copyOf(record.parts().keySet());
    }
    return expr instanceof Expr.Equation ? List.of("left", "right") : List.of();
  }

  private Value value(Expr expr) {
    return derivation.of(expr).value();
  }

  private Quotient scalar(Expr expr) {
    return ValueOps.asScalar(value(expr)).orElseThrow();
  }

  private static void exclude(Value divisor, Set<Polynomial> found) {
    if (divisor instanceof Value.Surd && !ValueOps.symbolsIn(divisor).isEmpty()) {
      throw new AlgebraException(
          "in equations, a denominator cannot have both a letter and a square root",
          "use a letter r for the root, with its equation: r^2 = 2");
    }
    ValueOps.scalarsIn(divisor).forEach(value -> exclude(value.numerator(), found));
  }

  /** Zero is left out too: it comes only from a substitution into a quotient in lowest terms. */
  private static void exclude(Polynomial divisor, Set<Polynomial> found) {
    if (!divisor.isConstant()) {
      found.add(divisor.primitivePart());
    }
  }
}
