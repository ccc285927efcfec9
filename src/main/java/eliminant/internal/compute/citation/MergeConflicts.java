package eliminant.internal.compute.citation;

import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the markers that version control leaves in a file that it could not merge. */
public final class MergeConflicts {
  private static final Pattern MARKER = Pattern.compile("(<{7,}|\\|{7,}|={7,}|>{7,})( .*)?");

  private MergeConflicts() {}

  public static boolean isMarker(String line) {
    return MARKER.matcher(line).matches();
  }

  /** The first marker of a file. */
  public static Optional<Place> first(String file, String text) {
    List<String> lines = text.lines().toList();
    return IntStream.range(0, lines.size())
        .filter(i -> isMarker(lines.get(i)))
        .mapToObj(i -> new Place(file, i + 1, 1, lines.get(i).length()))
        .findFirst();
  }
}
