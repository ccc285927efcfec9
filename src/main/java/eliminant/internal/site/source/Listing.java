package eliminant.internal.site.source;

import eliminant.internal.site.output.FileTree;
import eliminant.internal.site.output.Manifest;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * What a source folder has to publish: the real path of each file, by its path in the site.
 *
 * @param files those that are no pages
 */
public record Listing(
    SortedMap<String, Path> pages, SortedMap<String, Path> files, List<Fault> faults) {
  private static final String PAGE = ".adoc";

  /** Lists a folder, which is given by its real path. */
  public static Listing of(Path root) {
    return of(root, name -> false);
  }

  /** The same, with those names starting with a dot or an underscore that are wanted. */
  static Listing of(Path root, Predicate<String> wanted) {
    var listing = new Listing(new TreeMap<>(), new TreeMap<>(), new ArrayList<>());
    listing.visit(root, root, Set.of(), wanted);
    listing.faults.removeIf(fault -> isInPackage(fault.place().file()));
    return listing;
  }

  /** Whether a name or a path starts as those do that are set aside. */
  public static boolean isSetAside(String name) {
    return name.startsWith(".") || name.startsWith("_");
  }

  /** What npm installed is no part of the site, though a page may use a file of it. */
  private static boolean isInPackage(String path) {
    return ("/" + path).contains("/node_modules/");
  }

  static boolean isPage(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(PAGE);
  }

  /** Whether a file or folder is no source at all: hidden, an editor's backup, or an output. */
  public static boolean isIgnored(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".")
        || name.endsWith("~")
        || (name.startsWith("#") && name.endsWith("#"))
        || (Files.isDirectory(path) && Manifest.isIn(path));
  }

  /** The fault of a symbolic link that leads out of the source folder, or to nothing. */
  public static Optional<Fault> linkFault(Path source, Path path) {
    if (!Files.isSymbolicLink(path)) {
      return Optional.empty();
    }
    Place place = Place.of(FileTree.name(source, path));
    try {
      Fault outside = Fault.error(place, "this symbolic link leads outside the source folder");
      boolean inside = path.toRealPath().startsWith(source.toRealPath());
      return inside ? Optional.empty() : Optional.of(outside.withHint(SourceFolder.STAY_INSIDE));
    } catch (IOException e) {
      return Optional.of(
          Fault.error(place, "cannot read what this link leads to: " + Fault.reason(e)));
    }
  }

  /** {@code above} has the real paths of the folders through which this path was reached. */
  private void visit(Path root, Path path, Set<Path> above, Predicate<String> wanted) {
    String name = FileTree.name(root, path);
    Place place = Place.of(name);
    Optional<Fault> badLink = linkFault(root, path);
    if (badLink.isPresent()) {
      faults.add(badLink.get());
      return;
    }
    try {
      Path real = path.toRealPath();
      if (name.chars().anyMatch(c -> c < ' ' || c == '\\' || c == 0xFFFD)) {
        faults.add(
            Fault.error(place, "this name has a character that is not allowed in an address")
                .withHint("rename it, in UTF-8 and with no backslash or control character"));
      } else if (above.contains(real)) {
        faults.add(Fault.error(place, "this symbolic link leads to a folder that contains it"));
      } else if (Files.isDirectory(real)) {
        Set<Path> entered = new HashSet<>(above);
        entered.add(real);
        for (Path child : FileTree.children(path)) {
          String own = FileTree.name(path, child);
          if (isSetAside(own) ? wanted.test(own) && !Manifest.isIn(child) : !isIgnored(child)) {
            visit(root, child, entered, wanted);
          }
        }
      } else if (Files.isRegularFile(real)) {
        add(name, real, place);
      }
    } catch (IOException e) {
      faults.add(Fault.error(place, "cannot read this: " + Fault.reason(e)));
    }
  }

  private void add(String name, Path real, Place place) {
    String lower = name.toLowerCase(Locale.ROOT);
    if ((isPage(name) && !isInPackage(name) ? pages : files).put(name, real) != null) {
      faults.add(
          Fault.error(place, "two files have this name, with its accents encoded differently")
              .withHint("delete or rename one of them"));
    }
    if (lower.endsWith(".asciidoc") || lower.endsWith(PAGE + ".txt")) {
      faults.add(
          Fault.warning(place, "this file is not a page, and nothing in it is checked")
              .withHint("the name of a page ends in " + PAGE));
    }
  }
}
