package eliminant.internal.compute.display.layout;

import eliminant.algebra.Limits;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Transcript;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Chooses the entries of a transcript that a page displays, by their positions. */
final class EntrySelection {
  /** Of a crowded block, this share of the room goes to each kind of claim. */
  private static final int SHARE = 4;

  private static final int MOST_RESULTS = 48;

  private EntrySelection() {}

  /**
   * The block's own statements and the inherited definitions that they rest on. Where there are
   * more definitions and claims than the room allows, only the first claims of each kind are kept,
   * with the results and the definitions that these need.
   */
  static NavigableSet<Integer> displayed(Transcript transcript, int room) {
    List<Entry> entries = transcript.entries();
    List<Integer> own = statements(transcript);
    boolean crowded = own.stream().filter(i -> !isResult(entries.get(i))).count() > room;
    NavigableSet<Integer> chosen = new TreeSet<>();
    Map<String, Integer> seen = new HashMap<>();
    for (int i : own) {
      Entry entry = entries.get(i);
      String kind = entry instanceof Entry.Claim claim ? claim.kind().name() : "result";
      int most = isResult(entry) ? Math.max(room, MOST_RESULTS) : crowded ? room / SHARE : room;
      if (entry instanceof Entry.Definition
          ? !crowded
          : seen.merge(kind, 1, Integer::sum) <= most) {
        chosen.add(i);
      }
    }
    // A table shows values alone, so it needs no definition to be read.
    List<Integer> formulas =
        chosen.stream().filter(i -> !(entries.get(i) instanceof Entry.Table)).toList();
    restingOn(entries, formulas).stream()
        .filter(i -> entries.get(i) instanceof Entry.Definition && !chosen.contains(i))
        .limit(room)
        .toList()
        .forEach(chosen::add);
    return chosen;
  }

  /** The positions of all that the block itself did, other than its steps. */
  static List<Integer> statements(Transcript transcript) {
    return own(transcript).stream()
        .filter(i -> !(transcript.entries().get(i) instanceof Entry.Step))
        .toList();
  }

  /** The positions of all that the block itself did, and of all that it rests on. */
  static NavigableSet<Integer> needed(Transcript transcript) {
    return restingOn(transcript.entries(), own(transcript));
  }

  private static List<Integer> own(Transcript transcript) {
    return IntStream.range(transcript.inherited(), transcript.entries().size()).boxed().toList();
  }

  private static boolean isResult(Entry entry) {
    return entry instanceof Entry.Show || entry instanceof Entry.Table;
  }

  /** The given entries and all that they refer to, however indirectly. */
  private static NavigableSet<Integer> restingOn(List<Entry> entries, Collection<Integer> roots) {
    NavigableSet<Integer> reached = new TreeSet<>();
    Deque<Expr> open = new ArrayDeque<>();
    roots.forEach(root -> open.add(new Expr.Ref(root)));
    while (!open.isEmpty()) {
      Limits.checkpoint();
      Expr expr = open.pop();
      if (!(expr instanceof Expr.Ref ref)) {
        open.addAll(Exprs.children(expr));
      } else if (reached.add(ref.entry())) {
        entries.get(ref.entry()).operands().forEach(operand -> open.add(operand.expr()));
      }
    }
    return reached;
  }
}
