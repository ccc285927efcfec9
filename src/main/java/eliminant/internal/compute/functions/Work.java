package eliminant.internal.compute.functions;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Value;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** Gathers the {@link Findings} of one entry, over all its cases. */
public final class Work {
  private record Kind(String function, Evidence evidence) {}

  private final Map<Calls.Call, Calls.Result> made = new LinkedHashMap<>();
  private int cases;
  private List<Value> witness = List.of();

  void note(Calls.Call call, Calls.Result result) {
    made.put(call, result);
  }

  public void addCalls(Work other) {
    made.putAll(other.made);
  }

  public void countCase() {
    SizeLimits.checkCases(++cases);
  }

  public int cases() {
    return cases;
  }

  public void setWitness(List<Value> values) {
    witness = values;
  }

  public Findings findings() {
    Map<Kind, List<Calls.Call>> groups = new LinkedHashMap<>();
    made.forEach(
        (call, result) ->
            groups
                .computeIfAbsent(
                    new Kind(call.function(), result.evidence()), kind -> new ArrayList<>())
                .add(call));
    List<Findings.Tally> tallies = new ArrayList<>();
    groups.forEach(
        (kind, calls) ->
            tallies.add(
                new Findings.Tally(
                    kind.function(),
                    calls.size(),
                    kind.evidence(),
                    letters(calls, call -> Objects.requireNonNull(made.get(call)).parameters()),
                    letters(
                        calls,
                        call -> Assumptions.constrained(call.function(), call.arguments())))));
    return new Findings(List.copyOf(tallies), cases, witness);
  }

  private static List<Symbol> letters(
      List<Calls.Call> calls, Function<Calls.Call, List<Symbol>> ofOne) {
    return calls.stream().flatMap(call -> ofOne.apply(call).stream()).distinct().sorted().toList();
  }

  /** The findings of an entry in a single case, unless the entry says it all by itself. */
  public Optional<Findings> findingsOf(Entry entry) {
    boolean plain =
        !(entry instanceof Entry.Assertion) && entry.exprs().stream().allMatch(Exprs::isPlain);
    return plain
        ? Optional.empty()
        : Optional.of(findings()).filter(found -> !found.equals(Findings.NONE));
  }
}
