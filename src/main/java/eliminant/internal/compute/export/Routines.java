package eliminant.internal.compute.export;

import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.support.platform.Resources;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The routines written for one system, of which a script takes only those that it needs. */
final class Routines {
  /** The routines that several functions share. */
  private static final List<String> FILES =
      List.of("values", "polynomials", "matrices", "resultants", "systems", "solutions");

  private static final Pattern HEAD = Pattern.compile("(?m)^(?:def|proc) (\\w+)\\(");

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final String gap;

  /**
   * Reads the files of a folder, and one part of each function's own file. The gap, and nothing
   * else, separates two routines.
   */
  Routines(String folder, String ending, int part, String gap) {
    this.gap = gap;
    FILES.forEach(file -> read(Resources.text(folder + "/" + file + ending)));
    for (Builtin function : Functions.all()) {
      read(
          Resources.text("export/functions/" + function.name() + ".txt")
              .split("---- SymPy", -1)[part]);
    }
  }

  private void read(String file) {
    for (String text : file.strip().split(gap, -1)) {
      Matcher head = HEAD.matcher(text);
      if (!head.find() || texts.put(head.group(1), text) != null) {
        throw new IllegalStateException("this is not one new routine: " + text);
      }
    }
  }

  /** The routines that the code calls, directly or not, in the order of the files. */
  String neededBy(String code) {
    Set<String> needed = new HashSet<>();
    Deque<String> unread = new ArrayDeque<>(List.of(code));
    while (!unread.isEmpty()) {
      String next = unread.pop();
      for (int at = next.indexOf('('); at >= 0; at = next.indexOf('(', at + 1)) {
        String text = texts.get(nameBefore(next, at));
        if (text != null && needed.add(text)) {
          unread.push(text);
        }
      }
    }
    return texts.values().stream().filter(needed::contains).collect(Collectors.joining(gap));
  }

  /** With any dots, so that a method is not taken for a routine. */
  private static String nameBefore(String code, int end) {
    int start = end;
    while (start > 0
        && (Character.isJavaIdentifierPart(code.charAt(start - 1))
            || code.charAt(start - 1) == '.')) {
      start--;
    }
    return code.substring(start, end);
  }
}
