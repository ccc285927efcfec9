package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.MergeConflicts;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The list of all that was ever released. Without it, nothing would show that the last version of
 * an example had been deleted, and its number would be given to other mathematics.
 *
 * <p>A merge keeps the lines of both branches, so they may come in any order, and more than once.
 *
 * @param lines the lines of each version, one for each different seal
 */
record Ledger(SortedMap<Key, List<Line>> lines) {
  static final String NAME = "ledger.txt";
  static final String PATH = Records.FOLDER + "/" + NAME;

  private static final String HEADING =
      "# Format 1. Each released version and its seal, written by `eliminant release`.\n";
  private static final Pattern LINE =
      Pattern.compile("(" + ExampleContent.ID + ") v([1-9][0-9]{0,8}) ([0-9a-f]{64})");

  /** One version of one example. */
  record Key(String id, int version) implements Comparable<Key> {
    @Override
    public int compareTo(Key other) {
      return id.equals(other.id) ? Integer.compare(version, other.version) : id.compareTo(other.id);
    }

    /** The path of its record in the source folder. */
    String path() {
      return Records.FOLDER + "/" + id + "/v" + version + ".json";
    }
  }

  /** A seal, and where the ledger gives it. */
  record Line(String seal, Place place) {}

  /** The ledger of a site, which is empty before the first release; adds what is wrong with it. */
  static Ledger read(Path source, List<Fault> faults) {
    Ledger ledger = new Ledger(new TreeMap<>());
    if (!Files.exists(source.resolve(PATH))) {
      return ledger;
    }
    Faulted<String> file = SourceText.read(PATH, source.resolve(PATH));
    MergeConflicts.first(PATH, file.take(faults)).map(Ledger::conflict).ifPresent(faults::add);
    List<String> lines = file.failed() ? List.of() : file.value().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String text = lines.get(i);
      Matcher line = LINE.matcher(text);
      Place place = new Place(PATH, i + 1, 1, Math.max(1, text.length()));
      if (line.matches()) {
        ledger.add(new Key(line.group(1), Integer.parseInt(line.group(2))), line.group(3), place);
      } else if (!text.isEmpty() && !text.startsWith("#") && !MergeConflicts.isMarker(text)) {
        faults.add(
            Fault.error(place, "expected an id, a version and a seal")
                .withHint("correct this line from version control, and keep the other lines"));
      }
    }
    return ledger;
  }

  private static Fault conflict(Place marker) {
    return Fault.error(marker, "this is a merge conflict: both branches have released examples")
        .withHint(
            "keep the lines of both branches, in any order, and delete only the marker lines"
                + " (<<<<<<<, |||||||, ======= and >>>>>>>)");
  }

  void add(Key key, String seal, Place place) {
    List<Line> known = lines.computeIfAbsent(key, first -> new ArrayList<>());
    if (known.stream().noneMatch(line -> line.seal().equals(seal))) {
      known.add(new Line(seal, place));
    }
  }

  /**
   * The seal of a record; empty if it has no line. Where two branches have each given it one, this
   * is the one that the record contains, and the other line is a fault.
   */
  String seal(Key key, String record, List<Fault> faults) {
    List<Line> known = lines.getOrDefault(key, List.of());
    if (known.isEmpty()) {
      return "";
    }
    List<Line> matching = known.stream().filter(line -> record.contains(line.seal())).toList();
    Line kept = (matching.isEmpty() ? known : matching).get(0);
    String hint =
        matching.size() == 1
            ? "%s matches line %s. If that record is the published one, delete this line"
                .formatted(key.path(), kept.place().line())
            : "keep the line and the record that were published";
    for (Line line : known) {
      if (!line.equals(kept)) {
        faults.add(
            Fault.error(line.place(), "this version was released twice, with different contents")
                .withHint(hint));
      }
    }
    return kept.seal();
  }

  String text() {
    StringBuilder text = new StringBuilder(HEADING);
    lines.forEach(
        (key, known) ->
            known.forEach(
                line -> text.append(key.id() + " v" + key.version() + " " + line.seal() + "\n")));
    return text.toString();
  }
}
