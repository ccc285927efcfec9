package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.internal.compute.functions.Arguments;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Writes the transcript of one run. No unchecked result and no false claim gets into it. */
public final class Recorder {
  /** A checker refused what the tool itself computed. */
  public static final class Unverified extends AlgebraException {
    private static final long serialVersionUID = 1;

    private Unverified(String function, Rejection rejection) {
      super(
          "the result of " + function + " failed its check: " + rejection.getMessage(),
          "this is a bug in Eliminant, not a mistake in your input: please report it");
    }
  }

  private record Call(String function, List<Value> arguments, List<Polynomial> cancelled) {}

  private record Result(Value output, Evidence evidence) {}

  private final Environment environment = new Environment();
  private final Domain domain = new Domain(environment);
  private final int inherited;
  private final Consumer<Entry> listener;
  private final Map<Call, Result> results = new HashMap<>();

  public Recorder(List<Transcript> uses) {
    this(uses, entry -> {});
  }

  /** The listener is told of each entry that this run adds. */
  public Recorder(List<Transcript> uses, Consumer<Entry> listener) {
    this.listener = listener;
    InheritedEntries.of(uses).forEach(environment::add);
    inherited = environment.entries().size();
  }

  public Environment environment() {
    return environment;
  }

  public Transcript transcript() {
    return new Transcript(environment.entries(), inherited);
  }

  public Operand define(String name, Operand operand) {
    return environment.reference(add(new Entry.Definition(name, operand)));
  }

  /** Computes and checks a call, unless this run has done so already, and records it as a step. */
  public Operand call(Builtin function, List<Operand> inputs) {
    Arguments in = domain.arguments(function, inputs);
    Call call = new Call(function.name(), Operands.values(inputs), in.cancelled());
    Result result = results.computeIfAbsent(call, unused -> checked(function, in));
    Entry step =
        new Entry.Step(
            function.name(), inputs, result.output(), result.evidence(), function.parameters(in));
    return environment.reference(add(step));
  }

  private static Result checked(Builtin function, Arguments in) {
    Value output = function.compute(in);
    try {
      return new Result(output, function.check(in, output));
    } catch (Rejection rejection) {
      throw new Unverified(function.name(), rejection);
    }
  }

  public void show(Operand operand) {
    // On the page it would look like a claim that had been checked.
    if (operand.expr() instanceof Expr.Equation) {
      throw new AlgebraException(
          "show does not test an equation",
          "to claim it, use check; to show it as a condition, name it or put it in a list");
    }
    add(new Entry.Show(operand));
  }

  /** Records a claim that holds, and throws a {@link FalseClaim} for one that does not. */
  public void claim(Entry.Claim.Kind kind, Operand left, Operand right) {
    FalseClaim.require(kind, left.value(), right.value());
    add(new Entry.Claim(kind, left, right));
  }

  public void table(List<String> headings, List<List<Operand>> rows) {
    add(new Entry.Table(headings, rows));
  }

  private int add(Entry entry) {
    int position = environment.entries().size();
    SizeLimits.checkEntries(position + 1 - inherited);
    environment.requireCurrent(entry);
    environment.add(entry);
    listener.accept(entry);
    return position;
  }
}
