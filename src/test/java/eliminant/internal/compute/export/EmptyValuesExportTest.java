package eliminant.internal.compute.export;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** Empty values, systems with no solution and other edge cases, each in a script of its own. */
class EmptyValuesExportTest {
  private static final List<String> LINES =
      Stream.concat(Samples.resource("export/empty.calc").lines(), Scripts.edgeCases()).toList();

  @TempDir Path folder;

  @Test
  void singularConfirmsEach() throws Exception {
    List<String> printed = new ArrayList<>();
    for (String line : LINES) {
      String script = new Exports(Samples.certificate(line)).singular();
      printed.add(Peers.singular(Files.writeString(folder.resolve("check.sing"), script)));
    }
    assertConfirmed(printed);
  }

  @Test
  void sympyConfirmsEach() throws Exception {
    List<Path> scripts = new ArrayList<>();
    for (String line : LINES) {
      Path file = folder.resolve("check" + scripts.size() + ".py");
      scripts.add(Files.writeString(file, new Exports(Samples.certificate(line)).sympy()));
    }
    assertConfirmed(Peers.sympy(scripts, folder));
  }

  private static void assertConfirmed(List<String> printed) {
    List<Executable> checks = new ArrayList<>();
    for (String text : printed) {
      String line = LINES.get(checks.size());
      checks.add(() -> assertEquals("OK\n", text, line));
    }
    assertAll(checks);
  }
}
