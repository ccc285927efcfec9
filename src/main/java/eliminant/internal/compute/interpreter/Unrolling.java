package eliminant.internal.compute.interpreter;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.functions.Calls;
import eliminant.internal.compute.functions.Derivation;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Literals;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Roots;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Writes a transcript out case by case, as plain entries that need no loop and no function. */
public final class Unrolling {
  /**
   * The plain transcript.
   *
   * @param origins for each of its entries, the position of the one that it comes from
   * @param roots the letters that stand in it for square roots
   */
  public record Unrolled(Transcript transcript, List<Integer> origins, List<Roots.Root> roots) {}

  private final Environment environment;
  private final Replay replay;
  private final List<Entry> entries = new ArrayList<>();
  private final List<Integer> origins = new ArrayList<>();

  /** Where each entry was written last; negative until it is. */
  private final int[] moved;

  private Unrolling(Transcript transcript) {
    environment = Environment.of(transcript.entries());
    replay = new Replay(environment, new Calls(), position -> {});
    moved = new int[transcript.entries().size()];
    Arrays.fill(moved, -1);
  }

  /** The transcript must have passed its audit. */
  public static Unrolled of(Transcript transcript) {
    Unrolling all = new Unrolling(transcript);
    all.replay.walk(0, all::write, () -> true);
    List<Value> values = new ArrayList<>();
    for (Entry entry : all.entries) {
      values.addAll(Operands.values(entry.operands()));
      if (entry instanceof Entry.Step step) {
        values.add(step.output());
      }
    }
    if (!Roots.occurIn(values)) {
      return new Unrolled(new Transcript(all.entries, 0), all.origins, List.of());
    }
    // A letter that cancels in every value must not stand for a root either.
    all.entries.stream()
        .flatMap(entry -> entry.exprs().stream())
        .forEach(
            expr ->
                Exprs.anyPart(
                    expr,
                    part ->
                        part instanceof Expr.Indeterminate letter
                            && !values.add(ValueOps.of(Quotient.of(letter.symbol())))));
    Roots roots = new Roots(values);
    return new Unrolled(
        new Transcript(all.entries.stream().map(entry -> lifted(entry, roots)).toList(), 0),
        all.origins,
        roots.all());
  }

  private static Entry lifted(Entry entry, Roots roots) {
    Entry lifted =
        entry.map(
            operand -> {
              Value value = roots.lift(operand.value());
              return new Entry.Operand(
                  Exprs.isPlain(operand.expr()) ? operand.expr() : Literals.of(value), value);
            },
            expr -> expr);
    return lifted instanceof Entry.Step step
        ? new Entry.Step(
            step.function(),
            step.inputs(),
            roots.lift(step.output()),
            step.evidence(),
            step.parameters())
        : lifted;
  }

  private void write(int at) {
    Entry entry = environment.entries().get(at);
    if (entry instanceof Entry.Function || (moved[at] >= 0 && !environment.varies(at))) {
      return;
    }
    environment.ranges().stream().filter(range -> range < at).forEach(this::writeRange);
    int base = entries.size();
    if (environment.varies(at)
        || entry instanceof Entry.Assertion
        || !entry.exprs().stream().allMatch(Exprs::isPlain)) {
      Replay.Redone redone = replay.redo(at);
      redone.derivation().kept().forEach(kept -> add(kept, at, base));
      entry = redone.plain();
    }
    moved[at] = entries.size();
    if (!(entry instanceof Entry.Assertion)) {
      add(entry, at, base);
    }
  }

  /** A name with a range is defined again whenever its value has changed. */
  private void writeRange(int at) {
    Entry.Definition range = (Entry.Definition) environment.entries().get(at);
    Value value = range.operand().value();
    if (moved[at] < 0 || !Environment.valueOf(entries.get(moved[at])).equals(value)) {
      moved[at] = entries.size();
      add(new Entry.Definition(range.name(), new Entry.Operand(Literals.of(value), value)), at, 0);
    }
  }

  private void add(Entry entry, int origin, int base) {
    entries.add(
        entry.mapExprs(
            expr ->
                Exprs.renumber(
                    expr,
                    old -> old < Derivation.KEPT ? moved[old] : base + old - Derivation.KEPT)));
    origins.add(origin);
  }
}
