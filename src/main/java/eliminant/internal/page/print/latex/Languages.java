package eliminant.internal.page.print.latex;

import eliminant.internal.support.fault.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** The language of the text that is being written, and all those that the book must declare. */
final class Languages {
  private static final String ENGLISH = "english";

  /** Where the name of the patterns is not the English name of the language. */
  private static final Map<String, String> PATTERNS =
      Map.of("de", "ngerman", "grc", "ancientgreek", "nb", "bokmal", "nn", "nynorsk");

  private final Deque<String> open = new ArrayDeque<>(List.of(ENGLISH));
  private final SortedMap<String, Place> used = new TreeMap<>();

  /** Starts a stretch; returns the name of its language for babel, or nothing if it is the same. */
  String enter(String tag, Place place) {
    String outer = open.element();
    String name = tag.isBlank() ? outer : name(tag, outer);
    open.push(name);
    used.putIfAbsent(name, place);
    return name.equals(outer) ? "" : name;
  }

  void leave() {
    open.pop();
  }

  private static String name(String tag, String otherwise) {
    Locale locale = Locale.forLanguageTag(tag.replace('_', '-'));
    String english = locale.getDisplayLanguage(Locale.ENGLISH).toLowerCase(Locale.ROOT);
    String name = PATTERNS.getOrDefault(locale.getLanguage(), english.replaceAll("[^a-z]", ""));
    return name.isEmpty() ? otherwise : name;
  }

  /** A line of the preamble for each, after the locator of the place that first has it. */
  String declarations(Function<Place, String> locator) {
    StringBuilder latex = new StringBuilder();
    used.forEach(
        (name, place) -> {
          if (!name.equals(ENGLISH)) {
            latex.append(locator.apply(place)).append(LatexText.line("declarelanguage", name));
          }
        });
    return latex.toString();
  }
}
