package eliminant.internal.render.asciidoc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Converts pages held in memory, with one AsciidoctorJ for all the tests of this package. */
final class Pages {
  private static final Converter CONVERTER = new Converter();

  static final String ARTICLE = "= T\n:original-lang: fr\n\n";

  private Pages() {}

  /** The page {@code a.adoc}; other files are given as a name and a text in turn. */
  static Draft convert(String text, String... others) {
    Map<String, String> files = new HashMap<>(Map.of("a.adoc", text));
    for (int i = 0; i < others.length; i += 2) {
      files.put(others[i], others[i + 1]);
    }
    return convert(
        "a.adoc",
        path ->
            files.containsKey(path)
                ? new SourceFiles.Text(files.get(path))
                : new SourceFiles.Missing());
  }

  static Draft convert(String page, SourceFiles files) {
    return CONVERTER.convert(page, files);
  }

  /** A draft that has no fault. */
  static Draft clean(String text, String... others) {
    Draft draft = convert(text, others);
    assertEquals("", faults(draft));
    return draft;
  }

  static String faults(String text, String... others) {
    return faults(convert(text, others));
  }

  static String faults(Draft draft) {
    return draft.faults().stream().map(Pages::line).collect(Collectors.joining("\n"));
  }

  static String line(Fault fault) {
    return at(fault.place()) + (fault.isError() ? " " : " warning: ") + fault.message();
  }

  static String at(Place place) {
    return place.file() + ":" + place.line() + ":" + place.column();
  }

  /** The body of a faultless page, with ‹tex› for a formula and ⟦id:expression⟧ for a value. */
  static String html(String text, String... others) {
    Draft draft = clean(text, others);
    return filled(draft, draft.body());
  }

  static <T> T only(List<T> items) {
    assertEquals(1, items.size(), items.toString());
    return items.get(0);
  }

  static void assertHolds(String part, String whole) {
    assertTrue(whole.contains(part), () -> "no " + part + " in\n" + whole);
  }

  static String filled(Draft draft, String html) {
    return draft.fill(
        html,
        new Draft.Filler() {
          @Override
          public String formula(Draft.PlacedFormula formula) {
            return "‹" + formula.formula().tex().replace("&", "&amp;").replace("<", "&lt;") + "›";
          }

          @Override
          public String value(Draft.InlineValue value) {
            return "⟦" + value.block().id() + ":" + value.expression() + "⟧";
          }

          @Override
          public String block(Draft.Block block) {
            return "⟦block " + block.id() + "⟧";
          }

          @Override
          public String apparatus() {
            return "⟦apparatus⟧";
          }

          @Override
          public String label(Draft.Link link) {
            return "⟦label " + link.href() + "⟧";
          }

          @Override
          public String address(Draft.Reference block) {
            return "b.html#" + block.id();
          }
        });
  }
}
