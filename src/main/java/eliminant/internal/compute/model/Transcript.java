package eliminant.internal.compute.model;

import eliminant.algebra.Limits;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/**
 * All that a block did, in order: a program that can be checked again by itself. Where the block
 * ranges over cases, the values are those of its last case.
 *
 * @param inherited how many of the first entries come from the blocks named by {@code uses}
 * @param findings by position, for the entries that have any
 */
public record Transcript(List<Entry> entries, int inherited, Map<Integer, Findings> findings) {
  public static final Transcript EMPTY = new Transcript(List.of(), 0);

  public Transcript {
    entries = List.copyOf(entries);
    findings = Map.copyOf(findings);
  }

  public Transcript(List<Entry> entries, int inherited) {
    this(entries, inherited, Map.of());
  }

  /** The entries that the block itself made. */
  public List<Entry> own() {
    return entries.subList(inherited, entries.size());
  }

  public Findings findingsAt(int position) {
    return findings.getOrDefault(position, Findings.NONE);
  }

  /** The given entries and all that they refer to, however indirectly. */
  public NavigableSet<Integer> restingOn(Collection<Integer> roots) {
    NavigableSet<Integer> reached = new TreeSet<>();
    Deque<Expr> open = new ArrayDeque<>();
    roots.forEach(root -> open.add(new Expr.Ref(root)));
    while (!open.isEmpty()) {
      Limits.checkpoint();
      Expr expr = open.pop();
      if (!(expr instanceof Expr.Ref ref)) {
        open.addAll(Exprs.children(expr));
      } else if (reached.add(ref.entry())) {
        entries.get(ref.entry()).exprs().forEach(open::add);
      }
    }
    return reached;
  }
}
