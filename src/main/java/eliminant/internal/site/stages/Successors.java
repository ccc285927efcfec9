package eliminant.internal.site.stages;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What the {@code replaces} attributes of a site's blocks say. */
final class Successors {
  private Successors() {}

  /** From the id of a withdrawn example to that of the block which replaces it. */
  static Faulted<Map<String, String>> of(ResolvedSite site) {
    Set<String> withdrawn = new TreeSet<>(site.records().byId().keySet());
    withdrawn.removeAll(site.exampleIds());
    Map<String, String> successors = new HashMap<>();
    List<Fault> faults = new ArrayList<>();
    for (Document page : site.pages()) {
      for (Block.Computation one : page.root().all(Block.Computation.class)) {
        String id = one.block().id();
        for (Reference old : one.block().replaces()) {
          if (id.isEmpty()) {
            faults.add(Fault.error(old.place(), "only a block with an id can replace an example"));
          } else if (!withdrawn.contains(old.id())) {
            String hint = "replaces names an example that was released, and has no block now";
            faults.add(
                Fault.error(old.place(), "no withdrawn example has the id " + old.id())
                    .withHint(
                        site.exampleIds().contains(old.id())
                            ? hint
                            : Spelling.hint(old.id(), withdrawn, hint)));
          } else if (!successors.computeIfAbsent(old.id(), first -> id).equals(id)) {
            String message = successors.get(old.id()) + " already replaces " + old.id();
            faults.add(Fault.error(old.place(), message).withHint("name one successor"));
          }
        }
      }
    }
    return new Faulted<>(successors, faults);
  }
}
