package eliminant.internal.cli;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Assumptions;
import eliminant.internal.compute.functions.OrderedValue;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Proportion;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.compute.watchdog.Watchdog;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/**
 * Tells the watchdog what a script shows and assumes, so that this outlives a run that is killed.
 */
final class EvalOutput implements Engine.Observer {
  /** A line for standard output. */
  record Shown(String line) {}

  /** A note on one statement, for standard error. */
  record Note(String line) {}

  /** The notes on all that has been assumed so far, which replace those told before. */
  record Assumed(List<String> lines) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Assumptions assumptions = Assumptions.none();

  /** A value is written here, under the time limit, since a huge number takes long in decimal. */
  @Override
  public void recorded(Entry entry) {
    entries.add(entry);
    if (entry instanceof Entry.Show show) {
      Watchdog.tell(new Shown(OrderedValue.text(show.operand(), entries)));
    } else if (entry instanceof Entry.Step step) {
      assumptions.add(step);
      Watchdog.tell(new Assumed(assumed()));
    } else if (entry instanceof Entry.Claim claim && claim.kind() == Entry.Claim.Kind.REFUTE) {
      Value left = claim.left().value();
      Value right = claim.right().value();
      Proportion.between(left, right)
          .ifPresent(
              clause ->
                  Watchdog.tell(
                      new Note(
                          "in refute " + brief(left) + " == " + brief(right) + ", " + clause)));
    }
  }

  @Override
  public void succeeded(Transcript transcript, IntConsumer reached) {
    transcript.findings().values().forEach(found -> found.calls().forEach(assumptions::add));
    Watchdog.tell(new Assumed(assumed()));
  }

  private List<String> assumed() {
    List<String> lines = new ArrayList<>();
    Set<Symbol> general = assumptions.general();
    if (!general.isEmpty()) {
      lines.add(
          "%s %s taken as general; special values may give another result"
              .formatted(names(general), general.size() == 1 ? "is" : "are"));
    }
    if (!assumptions.leading().isEmpty()) {
      lines.add(
          "leading coefficients that involve %s are taken to be non-zero"
              .formatted(names(assumptions.leading())));
    }
    if (!assumptions.constrained().isEmpty()) {
      lines.add(
          "the common root holds only for values of %s at which there is exactly one"
              .formatted(names(assumptions.constrained())));
    }
    return lines;
  }

  private static String brief(Value value) {
    return ValuePhrases.clip(PlainNotation.of(value));
  }

  private static String names(Set<Symbol> letters) {
    return Count.and(letters.stream().map(Symbol::toString).toList());
  }
}
