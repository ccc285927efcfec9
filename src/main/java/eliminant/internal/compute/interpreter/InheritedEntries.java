package eliminant.internal.compute.interpreter;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Joins the transcripts that a block uses into the entries that it starts from.
 *
 * <p>What two of them share is kept once. Where they differ on a name, the later one has its way.
 */
final class InheritedEntries {
  private final List<Entry> joined = new ArrayList<>();
  private final Map<Integer, Findings> findings = new HashMap<>();

  private InheritedEntries() {}

  static Transcript of(List<Transcript> uses) {
    InheritedEntries all = new InheritedEntries();
    uses.forEach(used -> all.add(used.entries(), used.findings()));
    return new Transcript(all.joined, all.joined.size(), all.findings);
  }

  private void add(List<Entry> entries, Map<Integer, Findings> found) {
    if (joined.isEmpty()) {
      joined.addAll(entries);
      findings.putAll(found);
      return;
    }
    Map<Entry, Integer> earlier = new HashMap<>();
    for (int i = 0; i < joined.size(); i++) {
      earlier.put(asWritten(joined.get(i)), i);
    }
    Map<String, Integer> theirs = lastDefinitions(entries);
    Map<String, Integer> ours = lastDefinitions(joined);
    int[] moved = new int[entries.size()];
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i).mapExprs(expr -> Exprs.renumber(expr, old -> moved[old]));
      moved[i] = earlier.getOrDefault(asWritten(entry), joined.size());
      if (entry instanceof Entry.Naming definition) {
        String name = definition.key();
        if (theirs.getOrDefault(name, -1) == i && ours.getOrDefault(name, -1) != moved[i]) {
          moved[i] = joined.size();
        }
        ours.merge(name, moved[i], Math::max);
      }
      if (moved[i] == joined.size()) {
        joined.add(entry);
        if (found.containsKey(i)) {
          findings.put(moved[i], found.get(i));
        }
      }
    }
  }

  private static Map<String, Integer> lastDefinitions(List<Entry> entries) {
    Map<String, Integer> last = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i) instanceof Entry.Naming definition) {
        last.put(definition.key(), i);
      }
    }
    return last;
  }

  /** The entry without its values, which two transcripts may have from different cases. */
  private static Entry asWritten(Entry entry) {
    Value none = ValueOps.of(0);
    Entry bare = entry.map(operand -> new Operand(operand.expr(), none), expr -> expr);
    return bare instanceof Entry.Step step
        ? new Entry.Step(step.function(), step.inputs(), none, null, List.of())
        : bare;
  }
}
