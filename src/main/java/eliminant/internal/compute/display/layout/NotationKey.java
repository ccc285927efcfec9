package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.support.platform.Resources;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Explains the signs that a block uses and that a reader may not know. */
final class NotationKey {
  /** On each line: the functions that use a sign, its TeX, and its meaning. */
  private static final List<String[]> TABLE =
      Resources.text("display/notation.tsv").lines().map(line -> line.split("\t", -1)).toList();

  private NotationKey() {}

  static List<Display.KeyEntry> of(Set<String> functions) {
    return TABLE.stream()
        .filter(row -> Arrays.stream(row[0].split(" ", -1)).anyMatch(functions::contains))
        .map(row -> new Display.KeyEntry(row[1], TextRun.parse(row[2])))
        .toList();
  }
}
