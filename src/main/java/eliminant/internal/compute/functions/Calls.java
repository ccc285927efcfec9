package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Value;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Computes and checks calls of the built-in functions, each different one once. */
public final class Calls {
  /** A checker refused what the tool itself computed. */
  public static final class Unverified extends AlgebraException {
    private static final long serialVersionUID = 1;

    private Unverified(String function, Rejection rejection) {
      super(
          "the result of " + function + " failed its check: " + rejection.getMessage(),
          "this is a bug in Eliminant, not a mistake in your input: please report it");
    }
  }

  /** All that the result of a call depends on. */
  record Call(String function, List<Value> arguments, List<Polynomial> cancelled) {}

  /** An output that has passed its check, and the letters that it takes as general. */
  public record Result(Value output, Evidence evidence, List<Symbol> parameters) {
    public Entry.Step step(Builtin function, List<Entry.Operand> inputs) {
      return new Entry.Step(function.name(), inputs, output, evidence, parameters);
    }
  }

  private final Map<Call, Result> results = new HashMap<>();

  Result computed(Builtin function, Call call) {
    return results.computeIfAbsent(
        call,
        unused -> {
          try {
            return checked(function, call, null);
          } catch (Rejection rejection) {
            throw new Unverified(function.name(), rejection);
          }
        });
  }

  /** Checks an output as though no denominator had cancelled in the arguments. */
  public static Result checked(Builtin function, List<Value> arguments, Value output) {
    return checked(function, new Call(function.name(), arguments, List.of()), output);
  }

  /** Checks the given output, or else the one that the function's method finds. */
  static Result checked(Builtin function, Call call, @Nullable Value given) {
    if (!function.has(Trait.KNOWS_ROOTS) && Roots.occurIn(call.arguments())) {
      Result result = RootCalls.through(function, call);
      Rejection.unless(
          given == null || given.equals(result.output()),
          "recomputing it gives a different result");
      return result;
    }
    Arguments in = new Arguments(function, call.arguments(), call.cancelled());
    Rejection.unless(
        given == null || function.has(Trait.KNOWS_ROOTS) || !Roots.occurIn(List.of(given)),
        "it has a square root");
    Value output = given == null ? function.compute(in) : given;
    return new Result(output, function.check(in, output), function.parameters(in));
  }
}
