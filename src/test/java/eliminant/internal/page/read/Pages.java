package eliminant.internal.page.read;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Reads pages held in memory, with one AsciidoctorJ for all the tests. */
public final class Pages {
  private static final PageReader READER = new PageReader();

  public static final String ARTICLE = "= T\n:original-lang: fr\n\n";

  private Pages() {}

  /** The page {@code a.adoc}; other files are given as a name and a text in turn. */
  public static Page convert(String text, String... others) {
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

  public static Page convert(String page, SourceFiles files) {
    return convert(page, files, Map.of());
  }

  public static Page convert(String page, SourceFiles files, Map<String, String> attributes) {
    Faulted<Document> read = READER.read(page, files, attributes);
    return new Page(read.value(), read.faults());
  }

  /** A page that has no fault. */
  public static Page clean(String text, String... others) {
    Page read = convert(text, others);
    assertEquals("", faults(read));
    return read;
  }

  public static String faults(String text, String... others) {
    return faults(convert(text, others));
  }

  public static String faults(Page read) {
    return read.faults().stream().map(Pages::line).collect(Collectors.joining("\n"));
  }

  public static String line(Fault fault) {
    return at(fault.place()) + (fault.isError() ? " " : " warning: ") + fault.message();
  }

  public static String at(Place place) {
    return place.file() + ":" + place.line() + ":" + place.column();
  }

  /** The body of a faultless page, with ‹tex› for a formula and ⟦id:expression⟧ for a value. */
  public static String html(String text, String... others) {
    return clean(text, others).body();
  }

  public static <T> T only(List<T> items) {
    assertEquals(1, items.size(), items.toString());
    return items.get(0);
  }

  public static void assertHolds(String part, String whole) {
    assertTrue(whole.contains(part), () -> "no " + part + " in\n" + whole);
  }
}
