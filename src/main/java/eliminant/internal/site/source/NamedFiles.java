package eliminant.internal.site.source;

import static java.util.stream.Collectors.joining;

import eliminant.internal.page.document.Document;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The files that a setting of the site names, by patterns like a shell's. */
public final class NamedFiles {
  private static final Pattern PART = Pattern.compile("\\*\\*/|\\*\\*|.");

  private NamedFiles() {}

  /** The real path of each, by its path in the site; {@code front} has the site's settings. */
  public static Faulted<Map<String, Path>> of(
      String setting, Document front, Path root, Listing listing) {
    Map<String, Path> named = new LinkedHashMap<>();
    List<Fault> faults = new ArrayList<>();
    for (String word : front.attribute(setting).split(",", -1)) {
      String pattern = word.strip().replaceFirst("^\\.?/", "");
      Map<String, Path> found = pattern.isEmpty() ? Map.of() : find(pattern, root, listing, faults);
      if (found.isEmpty() && !word.isBlank()) {
        faults.add(
            Fault.warning(front.placeOf(setting, word.strip()), "no file matches " + word.strip())
                .withHint("write paths from the source folder, separated by commas"));
      }
      named.putAll(found);
    }
    return new Faulted<>(named, faults);
  }

  private static Map<String, Path> find(
      String pattern, Path root, Listing visible, List<Fault> faults) {
    List<String> parts = List.of(pattern.split("/", -1));
    List<String> hidden =
        parts.stream().filter(Listing::isSetAside).map(NamedFiles::regex).toList();
    Listing listing =
        hidden.isEmpty()
            ? visible
            : Listing.of(root, name -> hidden.stream().anyMatch(name::matches));
    // A wildcard at the end takes no folder, or ".*" would publish all of git's.
    String below = pattern.endsWith("/") ? ".*" : pattern.matches(".*[*?][^/]*") ? "" : "(?:/.*)?";
    Predicate<String> matches = Pattern.compile(regex(pattern) + below).asMatchPredicate();
    listing.faults().stream()
        .filter(fault -> matches.test(fault.place().file()))
        .forEach(faults::add);
    Map<String, Path> found = new TreeMap<>(listing.files());
    if (Listing.isPage(pattern)) {
      found.putAll(listing.pages());
    }
    found.keySet().removeIf(matches.negate());
    return found;
  }

  private static String regex(String pattern) {
    return PART.matcher(pattern)
        .results()
        .map(
            part ->
                switch (part.group()) {
                  case "**/" -> "(?:.*/)?";
                  case "**" -> ".*";
                  case "*" -> "[^/]*";
                  case "?" -> "[^/]";
                  default -> Pattern.quote(part.group());
                })
        .collect(joining());
  }
}
