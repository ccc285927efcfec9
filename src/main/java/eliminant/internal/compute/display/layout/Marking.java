package eliminant.internal.compute.display.layout;

import eliminant.algebra.Limits;
import eliminant.internal.compute.display.Certainty;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.tex.ValueForms;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the weakest evidence behind each entry of a transcript, and the mark that it earns.
 *
 * <p>An entry is as certain as its own check and as every entry that it refers to. An item of a
 * list or a field of a record counts as the whole that it was taken from.
 */
final class Marking {
  private final List<Entry> entries;
  private final ScriptNumbers numbers;
  private final List<Certainty> behind = new ArrayList<>();

  Marking(Transcript transcript, ScriptNumbers numbers) {
    this.numbers = numbers;
    entries = transcript.entries();
    for (Entry entry : entries) {
      Certainty weakest = entry instanceof Entry.Step step ? own(step) : Certainty.EXACT;
      for (Findings.Tally calls : transcript.findingsAt(behind.size()).calls()) {
        weakest = weakest.weaker(certainty(calls.evidence()));
      }
      for (Expr expr : entry.exprs()) {
        weakest = weakest.weaker(of(expr));
      }
      // A comparison of two numbers that JavaScript gave says nothing of how it found them.
      boolean given = numbers.areCompared(entry);
      behind.add(given ? Certainty.UNCHECKED : weakest);
    }
  }

  /** The check of a step; null if it has none. */
  static @Nullable Evidence evidence(Entry.Step step) {
    return step.output() instanceof Value.Plot plot && !statesMeetings(step, plot)
        ? null
        : step.evidence();
  }

  /**
   * What is checked of a plot is its common points. A lone curve has none, and the caption of a
   * family does not say that it has none.
   */
  private static boolean statesMeetings(Entry.Step step, Value.Plot plot) {
    Entry.Operand curves = step.inputs().get(0);
    boolean family =
        curves.expr() instanceof Expr.Comprehension
            || ValueOps.partsOf(curves.value()).stream()
                .anyMatch(item -> item instanceof Value.Sequence list && list.items().size() > 1);
    return plot.curves().size() == 2
        || (plot.curves().size() > 2 && !(family && Meetings.real(plot.intersections()).isEmpty()));
  }

  private static Certainty own(Entry.Step step) {
    Evidence evidence = evidence(step);
    return evidence == null ? Certainty.UNCHECKED : certainty(evidence);
  }

  static Certainty certainty(Evidence evidence) {
    return switch (evidence.kind()) {
      case EXACT -> Certainty.EXACT;
      case PROBABILISTIC -> Certainty.PROBABILISTIC;
      case PARTIAL -> Certainty.UNCHECKED;
    };
  }

  private Certainty of(Expr expr) {
    Limits.checkpoint();
    Certainty weakest = expr instanceof Expr.Ref ref ? of(ref.entry()) : Certainty.EXACT;
    for (Expr child : Exprs.children(expr)) {
      weakest = weakest.weaker(of(child));
    }
    return weakest;
  }

  /** The weakest evidence behind the entry at a position. */
  Certainty of(int position) {
    return behind.get(position);
  }

  /** The mark of a value that a checker passed just as it is shown, or as part of a record. */
  Optional<LineSign> result(Entry.Operand shown) {
    Expr whole = shown.expr() instanceof Expr.Field part ? part.target() : shown.expr();
    Certainty certainty = of(whole);
    LineSign sign = certainty.sampled() ? LineSign.RESULT_PROBABILISTIC : LineSign.RESULT_EXACT;
    return ValueForms.call(whole, entries)
        .filter(step -> certainty.checked() && !handsBack(step))
        .map(step -> sign);
  }

  /** Whether the step returns a number of JavaScript's as it is, as {@code factor} does. */
  private boolean handsBack(Entry.Step step) {
    return step.inputs().size() == 1
        && numbers.has(step.inputs().get(0))
        && ValueOps.asScalar(step.output()).isPresent()
        && ValueOps.asScalar(step.output()).equals(ValueOps.asScalar(step.inputs().get(0).value()));
  }

  /** The mark of the claim at a position. */
  LineSign claim(int position) {
    boolean check = ((Entry.AnyClaim) entries.get(position)).kind() == Entry.Claim.Kind.CHECK;
    return switch (of(position)) {
      case EXACT -> check ? LineSign.CHECK_EXACT : LineSign.REFUTE_EXACT;
      case PROBABILISTIC -> check ? LineSign.CHECK_PROBABILISTIC : LineSign.REFUTE_PROBABILISTIC;
      case UNCHECKED -> check ? LineSign.CHECK_IN_PART : LineSign.REFUTE_IN_PART;
    };
  }
}
