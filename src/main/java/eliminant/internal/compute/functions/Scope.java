package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.syntax.ScriptReader;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives values to the counters and the parameters of one {@link Derivation}. */
public final class Scope {
  private record Application(int function, List<Operand> operands) {}

  private final Derivation derivation;
  private final Map<Application, Operand> applied = new HashMap<>();

  /** The functions that are being worked out, by position, the innermost first. */
  private Deque<Integer> running = new ArrayDeque<>();

  private Map<String, Operand> locals = Map.of();

  Scope(Derivation derivation) {
    this.derivation = derivation;
  }

  public Operand valueOf(String name) {
    Operand value = locals.get(name);
    if (value == null) {
      throw new AlgebraException(name + " is neither a counter nor a parameter");
    }
    return value;
  }

  /** Runs the body in each case until it gives false, and says whether it never did. */
  public boolean forEach(List<Expr.Counter> counters, BooleanSupplier body) {
    if (counters.isEmpty()) {
      return body.getAsBoolean();
    }
    Expr.Counter counter = counters.get(0);
    Map<String, Operand> outer = locals;
    List<Operand> items = items(counter);
    locals = new HashMap<>(outer);
    try {
      for (Operand item : items) {
        Limits.checkpoint();
        locals.put(counter.name(), named(counter.name(), item));
        try {
          if (!forEach(counters.subList(1, counters.size()), body)) {
            return false;
          }
        } catch (AlgebraException refusal) {
          throw Failure.of(refusal).inCase(counter.name(), item.value());
        }
      }
      return true;
    } finally {
      locals = outer;
    }
  }

  /** The values that a counter takes. */
  public List<Operand> items(Expr.Counter counter) {
    Operand list = derivation.of(counter.list());
    if (!(list.value() instanceof Value.Sequence values)) {
      String message =
          counter.name() + " must range over a list, not " + ValuePhrases.describe(list.value());
      throw Failure.of(new AlgebraException(message, "write a range as 1..n"))
          .within(counter.list());
    }
    if (list.expr() instanceof Expr.Sequence written) {
      return IntStream.range(0, values.items().size())
          .mapToObj(i -> new Operand(written.items().get(i), values.items().get(i)))
          .toList();
    }
    Operand whole = named("items", list);
    return IntStream.range(0, values.items().size())
        .mapToObj(i -> Operands.index(whole, List.of(Operands.constant(Rational.of(i)))))
        .toList();
  }

  /** Works out an expression that was written outside the functions that are running. */
  Operand outside(Expr expr) {
    Deque<Integer> inside = running;
    running = new ArrayDeque<>();
    try {
      return derivation.of(expr);
    } finally {
      running = inside;
    }
  }

  /** The operand in a form that may be repeated at no cost. */
  private Operand named(String name, Operand operand) {
    return Exprs.children(operand.expr()).isEmpty()
        ? operand
        : new Operand(derivation.keep(new Entry.Definition(name, operand)), operand.value());
  }

  /**
   * A member with a definition of its own comes first, then its family, and last the bare letter.
   */
  Operand apply(Expr.Apply apply) {
    List<BigInteger> indices =
        derivation.all(apply.indices()).stream()
            .map(index -> Arithmetic.whole(index.value(), "an index"))
            .toList();
    List<Operand> arguments = derivation.all(apply.arguments());
    Optional<Symbol> letter =
        Symbol.parse(apply.name())
            .filter(
                any ->
                    !indices.isEmpty() && indices.stream().allMatch(index -> index.signum() >= 0))
            .map(bare -> bare.withIndices(indices));
    Optional<Integer> member =
        letter.flatMap(
            name ->
                meaning(
                    apply,
                    arguments.isEmpty()
                        ? name.toString()
                        : Entry.Function.key(name.toString(), 0, arguments.size())));
    if (member.isPresent()) {
      return arguments.isEmpty()
          ? derivation.of(new Expr.Ref(member.get()))
          : run(member.get(), arguments);
    }
    Optional<Integer> family =
        meaning(apply, Entry.Function.key(apply.name(), indices.size(), arguments.size()));
    if (family.isPresent()) {
      Stream<Operand> numbers =
          indices.stream().map(index -> Operands.constant(Rational.of(index)));
      return run(family.get(), Stream.concat(numbers, arguments.stream()).toList());
    }
    if (letter.isPresent() && arguments.isEmpty()) {
      return Operands.indeterminate(letter.get());
    }
    String name =
        ValuePhrases.clip(
            PlainNotation.head(
                apply.name(), indices.stream().map(BigInteger::toString).toList(), List.of()));
    throw arguments.isEmpty()
        ? new AlgebraException(name + " has a negative index")
        : new AlgebraException("the function " + name + " is not defined");
  }

  /** Within its own definition, a family may mean itself. */
  private Optional<Integer> meaning(Expr.Apply apply, String key) {
    if (!apply.indices().isEmpty() && !running.isEmpty() && defines(running.element(), key)) {
      return Optional.of(running.element());
    }
    for (Expr meaning : apply.meanings()) {
      int position = ((Expr.Ref) meaning).entry();
      if (defines(position, key)) {
        return Optional.of(position);
      }
    }
    return Optional.empty();
  }

  private boolean defines(int position, String key) {
    return ((Entry.Naming) derivation.environment().entries().get(position)).key().equals(key);
  }

  private Operand run(int position, List<Operand> operands) {
    Entry.Function function = (Entry.Function) derivation.environment().entries().get(position);
    Application application = new Application(position, operands);
    Operand result = applied.get(application);
    if (result != null) {
      return result;
    }
    if (running.size() >= ScriptReader.NESTING) {
      throw new AlgebraException(
          "the nesting of calls exceeds the limit of " + ScriptReader.NESTING + " levels",
          "a family that refers to itself needs its first members defined before it");
    }
    List<String> names =
        Stream.concat(function.indices().stream(), function.parameters().stream()).toList();
    Map<String, Operand> outer = locals;
    locals = new HashMap<>();
    for (int i = 0; i < names.size(); i++) {
      locals.put(names.get(i), named(names.get(i), operands.get(i)));
    }
    running.push(position);
    try {
      result = named(function.name(), derivation.of(function.body()));
    } catch (Failure failure) {
      List<String> texts =
          operands.stream().map(operand -> ValuePhrases.describe(operand.value())).toList();
      int split = function.indices().size();
      throw failure.inCall(
          PlainNotation.head(
              function.name(), texts.subList(0, split), texts.subList(split, texts.size())));
    } finally {
      running.pop();
      locals = outer;
    }
    applied.put(application, result);
    return result;
  }
}
