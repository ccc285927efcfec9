package eliminant.internal.compute.citation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Transcripts and certificates for tests, made by the real engine. */
public final class Samples {
  public static final Release FIRST = new Release(1, LocalDate.of(2025, 3, 9));

  private static final Map<String, Transcript> ALL = new LinkedHashMap<>();

  private Samples() {}

  public static Transcript run(String script, Transcript... uses) {
    return run(Script.Language.COMPUTE, script, uses);
  }

  public static Transcript run(Script.Language language, String script, Transcript... uses) {
    Outcome outcome =
        Engine.run(new Script(language, script, Place.of("test", 1), 600), List.of(uses));
    assertFalse(outcome.failed(), () -> outcome.faults().toString());
    return outcome.transcript();
  }

  /** The cases, and scripts that reach every function and every kind of value, by name. */
  public static synchronized Map<String, Transcript> all() {
    if (ALL.isEmpty()) {
      for (String name : List.of("typed", "edges", "hioux", "laurent", "liouville", "eliminate")) {
        ALL.put(name, run(resource("cases/" + name + ".calc")));
      }
      ALL.put("functions", run(resource("export/functions.calc")));
      ALL.put("examples", run(Scripts.everyFunction()));
      ALL.put("ranges", run(resource("cases/ranges.calc")));
      ALL.put(
          "cases",
          Scripts.sound(
              Scripts.runFor(
                  "m in 1..2, n in 1..m",
                  "f = general(a, m, x)\ncheck degree(f^k, x) == k m for k in 2..m\nshow diff(f, x, n)")));
      ALL.put("hazards", run(resource("export/hazards.calc")));
      ALL.put("javascript", run(Script.Language.JAVASCRIPT, resource("export/table.txt")));
      ALL.put("deep", run("show " + "1 + x*(".repeat(190) + "2" + ")".repeat(190)));
      ALL.put("uses", run("show f^2", run("f = diff(x^3, x)\ncheck f == 3x^2")));
      ALL.put("empty", run(""));
    }
    return Collections.unmodifiableMap(ALL);
  }

  public static Certificate certificate(String script) {
    return certificate("A sample", run(script));
  }

  public static Certificate certificate(String title, Transcript transcript) {
    ExampleContent statement =
        new ExampleContent(
            "sample",
            StyledText.of(title),
            StyledText.of(""),
            new ExampleContent.Location("index.html", "Home", "en", ""),
            new ExampleContent.Source(Script.Language.COMPUTE, List.of(), "# the source"),
            transcript);
    return Certificate.of(statement, FIRST);
  }

  /** The text after an edit, with both hashes made to match, as a careful forger would leave it. */
  public static String forged(String text, String from, String to) {
    assertTrue(text.contains(from), from);
    Certificate edited = Certificate.read(text.replace(from, to));
    return Certificate.of(edited.statement(), edited.release().orElse(null)).text();
  }

  public static String resource(String path) {
    try (InputStream in = Samples.class.getResourceAsStream("/" + path)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
