package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Transcript;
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
      String kind = entry instanceof Entry.AnyClaim claim ? claim.kind().name() : "result";
      int most = isResult(entry) ? Math.max(room, MOST_RESULTS) : crowded ? room / SHARE : room;
      if (entry instanceof Entry.Naming ? !crowded : seen.merge(kind, 1, Integer::sum) <= most) {
        chosen.add(i);
      }
    }
    // A table shows values alone, so it needs no definition to be read.
    List<Integer> formulas =
        chosen.stream().filter(i -> !(entries.get(i) instanceof Entry.Table)).toList();
    transcript.restingOn(formulas).stream()
        .filter(i -> entries.get(i) instanceof Entry.Naming && !chosen.contains(i))
        .limit(room)
        .toList()
        .forEach(chosen::add);
    chosen.addAll(Environment.of(entries).ranges());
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
    return transcript.restingOn(own(transcript));
  }

  private static List<Integer> own(Transcript transcript) {
    return IntStream.range(transcript.inherited(), transcript.entries().size()).boxed().toList();
  }

  private static boolean isResult(Entry entry) {
    return entry instanceof Entry.Show || entry instanceof Entry.Table;
  }
}
