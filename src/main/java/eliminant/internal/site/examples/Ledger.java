package eliminant.internal.site.examples;

import eliminant.internal.citation.Statement;
import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.site.source.SourceText;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The list of all that was ever released. Without it, nothing would show that the last version of
 * an example had been deleted, and its number would be given to other mathematics.
 *
 * @param seals the seal of each version
 */
record Ledger(SortedMap<Key, String> seals) {
  static final String NAME = "ledger.txt";
  static final String PATH = Records.FOLDER + "/" + NAME;

  private static final String HEADING =
      "# Format 1. Each released version and its seal, written by `eliminant release`.\n";
  private static final Pattern LINE =
      Pattern.compile("(" + Statement.ID + ") v([1-9][0-9]{0,8}) ([0-9a-f]{64})");

  /** One version of one example. */
  record Key(String id, int version) implements Comparable<Key> {
    private static final Comparator<Key> ORDER =
        Comparator.comparing(Key::id).thenComparingInt(Key::version);

    @Override
    public int compareTo(Key other) {
      return ORDER.compare(this, other);
    }

    /** The path of its record in the source folder. */
    String path() {
      return Records.FOLDER + "/" + id + "/v" + version + ".json";
    }
  }

  /** The ledger of a site, which is empty before the first release; adds what is wrong with it. */
  static Ledger read(Path source, List<Fault> faults) {
    SortedMap<Key, String> seals = new TreeMap<>();
    if (!Files.exists(source.resolve(PATH))) {
      return new Ledger(seals);
    }
    SourceText file = SourceText.read(PATH, source.resolve(PATH));
    faults.addAll(file.faults());
    List<String> lines = file.failed() ? List.of() : file.text().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher line = LINE.matcher(lines.get(i));
      Place place = new Place(PATH, i + 1, 1, Math.max(1, lines.get(i).length()));
      if (line.matches()) {
        Key key = new Key(line.group(1), Integer.parseInt(line.group(2)));
        String earlier = seals.putIfAbsent(key, line.group(3));
        if (earlier != null && !earlier.equals(line.group(3))) {
          faults.add(
              Fault.error(place, "this version was released twice, with different contents")
                  .withHint("keep the line and the record that were published"));
        }
      } else if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        faults.add(
            Fault.error(place, "expected an id, a version and a seal").withHint(Records.RESTORE));
      }
    }
    return new Ledger(seals);
  }

  String text() {
    return seals.entrySet().stream()
        .map(line -> line.getKey().id() + " v" + line.getKey().version() + " " + line.getValue())
        .collect(Collectors.joining("\n", HEADING, "\n"));
  }
}
