package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Calls;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Writes the transcript of one run. No unchecked result and no false claim gets into it. */
public final class Recorder {
  private final Calls calls = new Calls();
  private final Consumer<Entry> listener;
  private final Map<Integer, Findings> findings = new HashMap<>();

  /** What went into each expression that has been evaluated for the next entry. */
  private final IdentityHashMap<Expr, Work> evaluated = new IdentityHashMap<>();

  private Environment environment;
  private int inherited;

  public Recorder(List<Transcript> uses) {
    this(uses, entry -> {});
  }

  /**
   * The listener is told of each entry that this run adds. Refuses blocks that differ on a range.
   */
  public Recorder(List<Transcript> uses, Consumer<Entry> listener) {
    this.listener = listener;
    Transcript joined = InheritedEntries.of(uses);
    environment = Environment.of(joined.entries());
    findings.putAll(joined.findings());
    inherited = joined.entries().size();
  }

  public Environment environment() {
    return environment;
  }

  public Transcript transcript() {
    return new Transcript(environment.entries(), inherited, findings);
  }

  /**
   * The expression with its value. Those of the given operands that are in it are not worked out
   * again.
   */
  Operand evaluate(Expr expr, List<Operand> known) {
    Work work = new Work();
    Derivation derivation = new Derivation(environment, calls, work);
    known.forEach(derivation::know);
    Value value = derivation.of(expr).value();
    evaluated.put(expr, work);
    return new Operand(expr, value);
  }

  public Operand define(String name, Operand operand) {
    return environment.reference(
        add(new Entry.Definition(name, operand), workBehind(List.of(operand))));
  }

  /** Computes and checks a call, unless this run has done so already, and records it as a step. */
  public Operand call(Builtin function, List<Operand> inputs) {
    Work work = workBehind(inputs);
    Entry step =
        new Derivation(environment, calls, work).compute(function, inputs).step(function, inputs);
    return environment.reference(add(step, work));
  }

  public void show(Operand operand) {
    // On the page it would look like a claim that had been checked.
    if (operand.expr() instanceof Expr.Equation) {
      throw new AlgebraException(
          "show does not test an equation",
          "to claim it, use check; to show it as a condition, name it or put it in a list");
    }
    add(new Entry.Show(operand), workBehind(List.of(operand)));
  }

  /** Records a claim that holds, and throws a {@link FalseClaim} for one that does not. */
  public void claim(Entry.Claim.Kind kind, Operand left, Operand right) {
    Entry.Claim claim = new Entry.Claim(kind, left, right);
    FalseClaim.require(claim);
    add(claim, workBehind(claim.operands()));
  }

  /** The same. One whose range depends on the block's may have no case yet. */
  void claim(Entry.Assertion claim) {
    Work work = new Work();
    new Decision(claim, new Derivation(environment, calls, work), work).require();
    if (claim.exprs().stream().noneMatch(environment::varies)) {
      Decision.requireCases(work);
    }
    add(claim, work);
  }

  public void table(List<String> headings, List<List<Operand>> rows) {
    Entry table = new Entry.Table(headings, rows);
    add(table, workBehind(table.operands()));
  }

  private Work workBehind(List<Operand> operands) {
    Work all = new Work();
    for (Operand operand : operands) {
      // JavaScript may have kept a value for long, or built it from others.
      if (!evaluated.containsKey(operand.expr()) && !Exprs.isPlain(operand.expr())) {
        evaluate(operand.expr(), List.of());
      }
      all.addCalls(evaluated.getOrDefault(operand.expr(), new Work()));
    }
    return all;
  }

  int add(Entry entry, Work work) {
    int position = environment.entries().size();
    SizeLimits.checkEntries(position + 1 - inherited);
    environment.requireCurrent(entry);
    environment.add(entry);
    work.findingsOf(entry).ifPresent(found -> findings.put(position, found));
    evaluated.clear();
    listener.accept(entry);
    return position;
  }

  Replay replay(IntConsumer progress) {
    return new Replay(environment, calls, progress);
  }

  /** Takes the findings of all cases in place of those of the first. */
  void found(Map<Integer, Findings> all) {
    findings.keySet().removeIf(at -> at >= inherited && environment.varies(at));
    findings.putAll(all);
  }

  /** Forgets the entry at a position, and all after it. */
  void dropFrom(int position) {
    environment = Environment.of(environment.entries().subList(0, position));
    inherited = Math.min(inherited, position);
    findings.keySet().removeIf(at -> at >= position);
  }
}
