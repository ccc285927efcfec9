package eliminant.internal.citation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertFalse;

import eliminant.internal.compute.Engine;
import eliminant.internal.compute.Outcome;
import eliminant.internal.compute.Script;
import eliminant.internal.compute.Transcript;
import eliminant.internal.fault.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.List;

/** Transcripts and certificates for tests, made by the real engine. */
public final class Samples {
  public static final Release FIRST = new Release(1, LocalDate.of(2025, 3, 9));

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

  public static Certificate certificate(String script) {
    return certificate("A sample", run(script));
  }

  public static Certificate certificate(String title, Transcript transcript) {
    Statement statement =
        new Statement(
            "sample",
            Prose.of(title),
            Prose.of(""),
            new Statement.Location("index.html", "Home", "en", ""),
            new Statement.Source(Script.Language.COMPUTE, List.of(), "# the source"),
            transcript);
    return Certificate.of(statement, FIRST);
  }

  public static String resource(String path) {
    try (InputStream in = Samples.class.getResourceAsStream("/" + path)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
