package eliminant.internal.compute.audit;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.functions.Arguments;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.interpreter.FalseClaim;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.verify.Evidence;
import eliminant.internal.verify.Rejection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks a transcript that nobody vouches for, with the checkers and plain arithmetic alone.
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
  private final Derivation derivation = new Derivation(environment);
  private final Domain domain = new Domain(environment);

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
    for (int i = 0; i < transcript.entries().size(); i++) {
      reached = new Reached(i, name(transcript.entries().get(i)));
      Watchdog.tell(reached);
      try {
        environment.add(confirm(transcript.entries().get(i), i >= transcript.inherited()));
      } catch (AlgebraException | Rejection wrong) {
        return reached.flawed("is wrong: " + wrong.getMessage());
      }
    }
    var confirmed = new Transcript(environment.entries(), transcript.inherited());
    return mistake == null ? new Sound(confirmed) : new Mistaken(mistake, confirmed);
  }

  private Entry confirm(Entry entry, boolean own) {
    for (Operand recorded : entry.operands()) {
      Operand derived =
          entry instanceof Entry.Table && recorded.expr() instanceof Expr.Text text
              ? Operands.text(text.text())
              : derivation.of(recorded.expr());
      Rejection.unless(
          derived.value().equals(recorded.value()), "a value does not match its expression");
    }
    if (own) {
      environment.requireCurrent(entry);
    }
    if (entry instanceof Entry.Definition definition) {
      Derivation.requireName(definition.name());
    } else if (entry instanceof Entry.Claim claim) {
      FalseClaim.require(claim.kind(), claim.left().value(), claim.right().value());
    } else if (entry instanceof Entry.Table table) {
      Rejection.unless(
          table.rows().stream().allMatch(row -> row.size() == table.headings().size()),
          "a row does not have one cell for each heading");
    } else if (entry instanceof Entry.Step step) {
      return confirmStep(step);
    }
    return entry;
  }

  private Entry confirmStep(Entry.Step step) {
    Builtin function =
        Functions.named(step.function())
            .orElseThrow(() -> new Rejection("there is no such function"));
    Arguments in = domain.arguments(function, step.inputs());
    try {
      return confirmStep(step, function, in);
    } catch (AlgebraException | Rejection wrong) {
      if (in.cancelled().isEmpty()) {
        throw wrong;
      }
      // The first releases overlooked a denominator that cancels, and their records must open.
      Entry released =
          confirmStep(step, function, new Arguments(function, Operands.values(step.inputs())));
      List<String> denominators =
          in.cancelled().stream().map(d -> ValuePhrases.clip(d.toString())).toList();
      String finding =
          "is wrong: it counts points at which the denominator "
              + String.join(" or ", denominators)
              + " vanishes";
      mistake = mistake == null ? reached.flawed(finding) : mistake;
      return released;
    }
  }

  private static Entry confirmStep(Entry.Step step, Builtin function, Arguments in) {
    Evidence found = function.check(in, step.output());
    return new Entry.Step(
        step.function(), step.inputs(), step.output(), found, function.parameters(in));
  }

  private static String name(Entry entry) {
    if (entry instanceof Entry.Definition definition) {
      return "the definition of " + ValuePhrases.clip(definition.name());
    }
    if (entry instanceof Entry.Step step) {
      return ValuePhrases.clip(step.function());
    }
    if (entry instanceof Entry.Claim claim) {
      return claim.kind() == Entry.Claim.Kind.CHECK ? "check" : "refute";
    }
    return entry instanceof Entry.Show ? "show" : "table";
  }
}
