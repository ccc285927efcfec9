package eliminant.internal.compute.watchdog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Main;
import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test fills the heap of a JVM of its own. */
class FullHeapTest {
  private static final String MEMORY = "the memory used exceeds the limit of the Java heap";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"G1,throws", "G1,waits", "Serial,throws", "Serial,waits"})
  void workThatLeavesNoByteFreeIsCancelledAndReportedEachTime(String collector, String ending)
      throws Exception {
    assertEquals(
        (MEMORY + ", and is freed\n").repeat(2),
        java(0, List.of("-Xmx32m", "-XX:+Use" + collector + "GC"), Hoarder.class, ending));
  }

  @Test
  void memoryThatIsFreedLateIsNotBlamedOnTheNextWork() throws Exception {
    assertEquals(
        MEMORY + "\n" + (8 << 20) + "\n",
        java(0, List.of("-Xmx128m", "-XX:+UseG1GC"), Hoarder.class, "lingers"));
  }

  @Test
  void thePreviewStillWatchesAndAnswersAfterwards() throws Exception {
    assertEquals(
        "saw the change\n404\n", java(0, List.of("-Xmx32m", "-XX:+UseG1GC"), Bystanders.class));
  }

  @Test
  void evalPrintsWhatWasShownBeforeTheFault() throws Exception {
    Files.writeString(
        folder.resolve("greedy.js"),
        "show(42); const all = [];\nfor (;;) all.push(new Float64Array(1e5));");
    String output =
        java(1, List.of("-Xmx128m"), Main.class, "eval", "--js", "--timeout=600", "greedy.js");
    assertTrue(output.startsWith("42\ngreedy.js:"), output);
    assertTrue(output.contains(": error: " + MEMORY), output);
  }

  private String java(int status, List<String> options, Class<?> main, String... arguments)
      throws IOException, InterruptedException {
    Process process =
        ChildJvm.of(
                Stream.concat(Stream.of("-XX:TieredStopAtLevel=1"), options.stream()).toList(),
                System.getProperty("java.class.path"),
                Stream.concat(Stream.of(main.getName()), Stream.of(arguments)).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(status, process.waitFor(), output);
    assertFalse(output.contains("\tat "), output);
    return output;
  }
}
