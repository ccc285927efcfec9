package eliminant.internal.cli;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Assumptions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Proportion;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;

/** What a script has shown and assumed so far, which outlives a run that has to be stopped. */
final class EvalOutput implements Engine.Observer {
  private final List<String> shown = new ArrayList<>();
  private final Set<String> alike = new LinkedHashSet<>();
  private final Assumptions assumptions = Assumptions.none();

  /** A value is written here, under the time limit, since a huge number takes long in decimal. */
  @Override
  public synchronized void recorded(Entry entry) {
    if (entry instanceof Entry.Show show) {
      shown.add(PlainNotation.of(show.operand().value()));
    } else if (entry instanceof Entry.Step step) {
      assumptions.add(step);
    } else if (entry instanceof Entry.Claim claim && claim.kind() == Entry.Claim.Kind.REFUTE) {
      Value left = claim.left().value();
      Value right = claim.right().value();
      Proportion.between(left, right)
          .ifPresent(
              clause ->
                  alike.add("in refute " + brief(left) + " == " + brief(right) + ", " + clause));
    }
  }

  @Override
  public void succeeded(Transcript transcript, IntConsumer reached) {}

  /** Values go to standard output, and a note on the script's assumptions to standard error. */
  synchronized void print(String file, Console console) {
    shown.forEach(line -> console.out().print(line + "\n"));
    console.out().flush();
    String note = FaultPrinter.printable(file) + ": note: ";
    alike.forEach(line -> console.err().print(note + line + "\n"));
    Set<Symbol> general = assumptions.general();
    if (!general.isEmpty()) {
      console
          .err()
          .printf(
              "%s%s %s taken as general; special values may give another result\n",
              note, names(general), general.size() == 1 ? "is" : "are");
    }
    if (!assumptions.leading().isEmpty()) {
      console
          .err()
          .printf(
              "%sleading coefficients that involve %s are taken to be non-zero\n",
              note, names(assumptions.leading()));
    }
    if (!assumptions.constrained().isEmpty()) {
      console
          .err()
          .printf(
              "%sthe common root holds only for values of %s at which there is exactly one\n",
              note, names(assumptions.constrained()));
    }
  }

  private static String brief(Value value) {
    return ValuePhrases.clip(PlainNotation.of(value));
  }

  private static String names(Set<Symbol> letters) {
    return Count.and(letters.stream().map(Symbol::toString).toList());
  }
}
