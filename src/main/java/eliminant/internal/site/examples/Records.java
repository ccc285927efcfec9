package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.site.source.Listing;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The released versions that lie in a site's sources.
 *
 * @param byId the versions of each example, the first one first
 */
public record Records(SortedMap<String, List<RecordFile>> byId, List<Fault> faults) {
  /** Where they lie in the source folder. */
  public static final String FOLDER = "_released";

  static final String RESTORE =
      "a released version must not change; restore it from version control";

  private static final Pattern NAME = Pattern.compile("v([1-9][0-9]{0,8})\\.json");

  /** Reads the files, and finds any that is missing or out of place; parses none. */
  public static Records read(Path source) {
    List<Fault> faults = new ArrayList<>();
    if (!staysInside(source, FOLDER, faults) || !staysInside(source, Ledger.PATH, faults)) {
      return new Records(new TreeMap<>(), faults);
    }
    Ledger ledger = Ledger.read(source, faults);
    SortedSet<Ledger.Key> found = find(source, faults);
    SortedMap<String, List<RecordFile>> byId = new TreeMap<>();
    for (Ledger.Key key : found) {
      if (!staysInside(source, key.path(), faults)) {
        continue;
      }
      Faulted<String> file = SourceText.read(key.path(), source.resolve(key.path()));
      String seal = ledger.seal(key, file.take(faults), faults);
      if (seal.isEmpty()) {
        faults.add(
            Fault.warning(Place.of(key.path()), "this record has no line in " + Ledger.NAME)
                .withHint("`eliminant release` adds it"));
      }
      if (!file.failed()) {
        byId.computeIfAbsent(key.id(), id -> new ArrayList<>())
            .add(new RecordFile(key.id(), key.version(), seal, file.value()));
      }
    }
    missing(found, ledger).forEach(key -> faults.add(lost(key)));
    return new Records(byId, faults);
  }

  private static SortedSet<Ledger.Key> find(Path source, List<Fault> faults) {
    SortedSet<Ledger.Key> found = new TreeSet<>();
    for (String id : list(source, FOLDER, faults)) {
      String folder = FOLDER + "/" + id;
      if (!staysInside(source, folder, faults)) {
        continue;
      }
      if (ExampleContent.ID.matcher(id).matches() && Files.isDirectory(source.resolve(folder))) {
        for (String name : list(source, folder, faults)) {
          Matcher version = NAME.matcher(name);
          if (version.matches()) {
            found.add(new Ledger.Key(id, Integer.parseInt(version.group(1))));
          } else {
            faults.add(stray(folder + "/" + name));
          }
        }
      } else if (!id.equals(Ledger.NAME)) {
        faults.add(stray(folder));
      }
    }
    return found;
  }

  /** Nothing is read, and so nothing is released, through a link that leaves the source folder. */
  private static boolean staysInside(Path source, String path, List<Fault> faults) {
    Optional<Fault> fault = Listing.linkFault(source, source.resolve(path));
    fault.ifPresent(faults::add);
    return fault.isEmpty();
  }

  /** The names in a folder, without the hidden ones that editors and file managers leave. */
  private static List<String> list(Path source, String folder, List<Fault> faults) {
    if (!Files.exists(source.resolve(folder))) {
      return List.of();
    }
    try {
      return FileTree.children(source.resolve(folder)).stream()
          .map(path -> path.getFileName().toString())
          .filter(name -> !name.startsWith("."))
          .toList();
    } catch (IOException e) {
      faults.add(Fault.error(Place.of(folder), "cannot read this folder: " + Fault.reason(e)));
      return List.of();
    }
  }

  /** Those that the ledger names, and the one below each gap in the numbers. */
  private static SortedSet<Ledger.Key> missing(SortedSet<Ledger.Key> found, Ledger ledger) {
    SortedSet<Ledger.Key> missing = new TreeSet<>(ledger.lines().keySet());
    found.forEach(key -> missing.add(new Ledger.Key(key.id(), Math.max(1, key.version() - 1))));
    missing.removeAll(found);
    return missing;
  }

  private static Fault stray(String path) {
    return Fault.warning(Place.of(path), "this is not a record, and is ignored")
        .withHint("a record is named " + FOLDER + "/ID/vN.json");
  }

  private static Fault lost(Ledger.Key key) {
    String message =
        "version " + key.version() + " of " + key.id() + " was released, but its record is missing";
    return Fault.error(Place.of(key.path()), message)
        .withHint(
            "restore this file from version control; its published certificate.json is a copy");
  }

  /** The versions of one example; none if it was never released. */
  public List<RecordFile> of(String id) {
    return byId.getOrDefault(id, List.of());
  }
}
