package eliminant.internal.compute.audit;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Polynomial;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Calls;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.interpreter.Decision;
import eliminant.internal.compute.interpreter.FalseClaim;
import eliminant.internal.compute.interpreter.Replay;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.verify.Rejection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Checks a transcript that nobody vouches for, with the checkers and plain arithmetic. A method is
 * run only for a call whose output the transcript does not keep: in a comprehension or a function,
 * or in another case of a range. Its result is checked too.
 *
 * <p>The evidence and the parameters that a step records are never believed, and never held against
 * it: a record outlives the wording and the methods of a checker. They are replaced by what is
 * found now.
 */
public final class Audit {
  /** What an audit found. */
  public sealed interface Verdict {}

  /** Everything holds. In this transcript each step has the evidence and parameters just found. */
  public record Sound(Transcript confirmed) implements Verdict {}

  /**
   * The first entry that does not hold, or could not be checked; later ones may lean on it.
   *
   * @param entry counted from 0, as references are
   * @param message a lower-case clause that names the entry: "entry 3 (det) is wrong: …"
   */
  public record Flawed(int entry, String message) implements Verdict {}

  /**
   * Everything holds by the rules of the first releases, but one result is wrong by today's.
   *
   * @param confirmed is safe to show, though not with a mark
   */
  public record Mistaken(Flawed flaw, Transcript confirmed) implements Verdict {}

  /** The entry that is being checked, of which the watchdog is told. */
  public record Reached(int entry, String name) {
    Flawed flawed(String finding) {
      return new Flawed(entry, "entry " + entry + " (" + name + ") " + finding);
    }

    /** The verdict if the audit is stopped here. */
    public Flawed stopped(String reason) {
      return flawed("could not be checked: " + reason);
    }
  }

  private final Environment environment = new Environment();
  private final Calls calls = new Calls();
  private final Map<Integer, Findings> findings = new HashMap<>();

  private Reached reached = new Reached(0, "none");

  private @Nullable Flawed mistake;

  private Audit() {}

  /** Audits within the time that a block has by default. */
  public static Verdict check(Transcript transcript) {
    return check(transcript, Script.DEFAULT_SECONDS);
  }

  /** Audits within the given time. */
  public static Verdict check(Transcript transcript, int seconds) {
    if (transcript.inherited() < 0 || transcript.inherited() > transcript.entries().size()) {
      return new Flawed(0, "the number of inherited entries is impossible");
    }
    Audit audit = new Audit();
    try {
      return Watchdog.run(seconds, () -> audit.run(transcript));
    } catch (Watchdog.Stopped stop) {
      return audit.reached.stopped(stop.getMessage());
    }
  }

  private Verdict run(Transcript transcript) {
    IntConsumer reach =
        at -> {
          reached = new Reached(at, name(transcript.entries().get(at)));
          Watchdog.tell(reached);
        };
    try {
      for (int i = 0; i < transcript.entries().size(); i++) {
        reach.accept(i);
        confirm(transcript.entries().get(i), i >= transcript.inherited());
      }
      List<Entry> confirmed = List.copyOf(environment.entries());
      if (!environment.ranges().isEmpty()) {
        findings.putAll(new Replay(environment, calls, reach).everyCase(at -> true));
      }
      var whole = new Transcript(confirmed, transcript.inherited(), findings);
      return mistake == null ? new Sound(whole) : new Mistaken(mistake, whole);
    } catch (AlgebraException | Rejection wrong) {
      return reached.flawed("is wrong: " + wrong.getMessage());
    }
  }

  /** Confirms an entry in the case that is recorded, and adds it. */
  private void confirm(Entry entry, boolean own) {
    new Forms(environment).require(entry);
    Work work = new Work();
    Derivation derivation = new Derivation(environment, calls, work);
    for (Operand recorded : entry.operands()) {
      Value derived = derivation.of(recorded.expr()).value();
      Rejection.unless(
          recorded.expr() instanceof Expr.Each
              ? ValueOps.partsOf(derived).contains(recorded.value())
              : derived.equals(recorded.value()),
          "a value does not match its expression");
    }
    if (own) {
      environment.requireCurrent(entry);
    }
    boolean varies = entry.exprs().stream().anyMatch(environment::varies);
    Entry confirmed = entry;
    if (entry instanceof Entry.Claim claim) {
      FalseClaim.require(claim);
    } else if (entry instanceof Entry.Assertion claim && !varies) {
      new Decision(claim, derivation, work).require();
      Decision.requireCases(work);
    } else if (entry instanceof Entry.Step step) {
      confirmed = confirmStep(step, derivation);
    }
    if (!varies) {
      work.findingsOf(entry).ifPresent(found -> findings.put(environment.entries().size(), found));
    }
    environment.add(confirmed);
  }

  private Entry confirmStep(Entry.Step step, Derivation derivation) {
    Builtin function = Forms.function(step.function());
    try {
      return derivation
          .confirm(function, step.inputs(), step.output())
          .step(function, step.inputs());
    } catch (AlgebraException | Rejection wrong) {
      List<Polynomial> cancelled =
          new Domain(derivation).arguments(function, step.inputs()).cancelled();
      if (cancelled.isEmpty()) {
        throw wrong;
      }
      // The first releases overlooked a denominator that cancels, and their records must open.
      Entry released =
          Calls.checked(function, Operands.values(step.inputs()), step.output())
              .step(function, step.inputs());
      List<String> denominators =
          cancelled.stream().map(d -> ValuePhrases.clip(d.toString())).toList();
      String finding =
          "is wrong: it counts points at which the denominator "
              + String.join(" or ", denominators)
              + " vanishes";
      mistake = mistake == null ? reached.flawed(finding) : mistake;
      return released;
    }
  }

  private static String name(Entry entry) {
    if (entry instanceof Entry.Naming definition) {
      return "the definition of " + ValuePhrases.clip(definition.name());
    }
    if (entry instanceof Entry.Step step) {
      return ValuePhrases.clip(step.function());
    }
    if (entry instanceof Entry.AnyClaim claim) {
      return claim.kind().keyword();
    }
    return entry instanceof Entry.Show ? "show" : "table";
  }
}
