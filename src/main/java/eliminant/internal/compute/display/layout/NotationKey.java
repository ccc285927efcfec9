package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Explains the signs that a block uses and that a reader may not know. */
final class NotationKey {
  /** The signs that belong to no function. On each line: what uses it, its TeX, and its meaning. */
  private static final List<String[]> TABLE =
      Resources.text("display/notation.tsv").lines().map(line -> line.split("\t", -1)).toList();

  private NotationKey() {}

  static List<Display.KeyEntry> of(Set<String> used) {
    Stream<Builtin.Key> declared =
        Functions.all().stream()
            .filter(function -> used.contains(function.name()))
            .flatMap(function -> function.key().stream());
    Stream<Builtin.Key> others =
        TABLE.stream()
            .filter(row -> used.contains(row[0]))
            .map(row -> new Builtin.Key(row[1], row[2]));
    return Stream.concat(declared, others)
        .distinct()
        .map(key -> new Display.KeyEntry(key.tex(), TextRun.parse(key.meaning())))
        .toList();
  }
}
