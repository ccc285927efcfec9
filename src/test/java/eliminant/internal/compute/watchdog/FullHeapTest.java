package eliminant.internal.compute.watchdog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test fills the heap of a JVM of its own. */
class FullHeapTest {
  private static final String MEMORY = "the memory used exceeds the limit of the Java heap";
  private static final String GREEDY = "const all = [];\nfor (;;) all.push(new Float64Array(1e5));";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"G1,throws", "G1,waits", "Serial,throws", "Serial,waits"})
  void workThatLeavesNoByteFreeIsCancelledAndReportedEachTime(String collector, String ending)
      throws Exception {
    assertEquals(
        (MEMORY + ", and is freed\n").repeat(2),
        java(0, "-Xmx32m", "-XX:+Use" + collector + "GC", Hoarder.class.getName(), ending));
  }

  @Test
  void memoryThatIsFreedLateIsNotBlamedOnTheNextWork() throws Exception {
    assertEquals(
        MEMORY + "\n" + (8 << 20) + "\n",
        java(0, "-Xmx128m", "-XX:+UseG1GC", Hoarder.class.getName(), "lingers"));
  }

  @Test
  void thePreviewStillWatchesAndAnswersAfterwards() throws Exception {
    assertEquals(
        "saw the change\n404\n", java(0, "-Xmx32m", "-XX:+UseG1GC", Bystanders.class.getName()));
  }

  @Test
  void evalPrintsWhatWasShownBeforeTheFault() throws Exception {
    Files.writeString(folder.resolve("greedy.js"), "show(42); " + GREEDY);
    String output = eliminant("eval", "--js", "--timeout=600", "greedy.js");
    assertTrue(output.startsWith("42\ngreedy.js:"), output);
    assertTrue(output.contains(": error: " + MEMORY), output);
  }

  private String eliminant(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("-Xmx128m", Main.class.getName()));
    command.addAll(List.of(arguments));
    return java(1, command.toArray(String[]::new));
  }

  private String java(int status, String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(
        List.of("-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(status, process.waitFor(), output);
    assertFalse(output.contains("\tat "), output);
    return output;
  }
}
