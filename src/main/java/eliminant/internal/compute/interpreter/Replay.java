package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.internal.compute.functions.Calls;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.functions.Failure;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Findings;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/** Works through the entries of a transcript again, in each case of the names that have ranges. */
public final class Replay {
  /** An entry in one case, with plain expressions, and the derivation that unrolled them. */
  record Redone(Entry plain, Derivation derivation) {}

  private final Environment environment;
  private final Calls calls;
  private final IntConsumer progress;
  private final Map<Integer, Work> work = new TreeMap<>();
  private int position;
  private List<Entry> last = List.of();

  /** It changes the values in the environment, and tells of each position that it turns to. */
  public Replay(Environment environment, Calls calls, IntConsumer progress) {
    this.environment = environment;
    this.calls = calls;
    this.progress = progress;
  }

  /** The entry that was reached last, and so is to blame for a refusal. */
  int position() {
    return position;
  }

  /** Brings the environment to its first case. */
  void toFirstCase() {
    if (walk(0, this::refresh, () -> false)) {
      throw noCases();
    }
  }

  /**
   * Redoes the chosen entries in every case, and leaves the environment in the last.
   *
   * @param chosen must hold of all that a chosen entry or a range refers to
   * @return the findings of the ranges, and of the chosen entries that depend on them
   */
  public Map<Integer, Findings> everyCase(IntPredicate chosen) {
    walk(
        0,
        at -> {
          if (environment.varies(at) && chosen.test(at)) {
            redo(at);
          }
        },
        () -> {
          last = List.copyOf(environment.entries());
          return true;
        });
    if (last.isEmpty()) {
      throw noCases();
    }
    Map<Integer, Findings> findings = new TreeMap<>();
    work.forEach(
        (at, done) -> {
          reach(at);
          if (last.get(at) instanceof Entry.Assertion) {
            Decision.requireCases(done);
          }
          findings.put(at, done.findings());
        });
    findings.values().removeIf(Findings.NONE::equals);
    for (int at = 0; at < last.size(); at++) {
      environment.replace(at, last.get(at));
      if (!chosen.test(at)) {
        refresh(at);
      }
    }
    return findings;
  }

  private static AlgebraException noCases() {
    return new AlgebraException(
        "this block has no cases: its range is empty", "a..b is empty if b is less than a");
  }

  /** Gives an entry the values of the current case. An assertion has none. */
  private void refresh(int at) {
    if (environment.varies(at)
        && !environment.ranges().contains(at)
        && !(environment.entries().get(at) instanceof Entry.Assertion)) {
      redo(at);
    }
  }

  /**
   * Gives each position to the action, once for each case of the ranges up to it, until the end of
   * a case gives false. Says whether it never did.
   */
  boolean walk(int from, IntConsumer action, BooleanSupplier end) {
    for (int at = from; at < environment.entries().size(); at++) {
      if (environment.entries().get(at) instanceof Entry.Definition range && range.isRange()) {
        return branch(at, range, action, end);
      }
      action.accept(at);
    }
    return end.getAsBoolean();
  }

  private boolean branch(int at, Entry.Definition range, IntConsumer action, BooleanSupplier end) {
    Work done = reach(at);
    Expr each = range.operand().expr();
    for (Operand item :
        new Derivation(environment, calls, done)
            .scope()
            .items(new Expr.Counter(range.name(), each))) {
      reach(at).countCase();
      environment.replace(at, new Entry.Definition(range.name(), new Operand(each, item.value())));
      try {
        if (!walk(at + 1, action, end)) {
          return false;
        }
      } catch (AlgebraException refusal) {
        throw Failure.of(refusal).inCase(range.name(), item.value());
      }
    }
    return true;
  }

  private Work reach(int at) {
    Limits.checkpoint();
    position = at;
    progress.accept(at);
    return work.computeIfAbsent(at, unused -> new Work());
  }

  /** Works an entry out in the current case; throws if it is a claim that does not hold. */
  Redone redo(int at) {
    Work done = reach(at);
    Derivation derivation = new Derivation(environment, calls, done);
    Entry entry = environment.entries().get(at);
    Entry plain = entry.map(operand -> derivation.of(operand.expr()), expr -> expr);
    if (plain instanceof Entry.Step step && environment.varies(at)) {
      plain =
          derivation
              .compute(Functions.of(step), step.inputs())
              .step(Functions.of(step), step.inputs());
    } else if (plain instanceof Entry.Claim claim) {
      FalseClaim.require(claim);
    } else if (plain instanceof Entry.Assertion claim) {
      new Decision(claim, derivation, done).require();
    }
    Iterator<Operand> written = entry.operands().iterator();
    environment.replace(
        at,
        plain.map(operand -> new Operand(written.next().expr(), operand.value()), expr -> expr));
    return new Redone(plain, derivation);
  }
}
