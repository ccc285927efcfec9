package eliminant.internal.render.view;

import java.util.List;
import java.util.Locale;

/** Numbers of things, in English. */
final class Count {
  private Count() {}

  static String of(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** "1 term", "1,204 terms". */
  static String of(long number, String noun) {
    return of(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a", "a and b", "a, b and c". */
  static String and(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
