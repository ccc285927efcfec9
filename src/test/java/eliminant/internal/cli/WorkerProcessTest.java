package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The worker of a command that has a process of its own. */
class WorkerProcessTest {
  @TempDir Path folder;

  private ProcessBuilder eval(String script, String options) throws IOException {
    Files.writeString(folder.resolve("a.js"), script);
    ProcessBuilder builder =
        ChildJvm.of(
                List.of("-XX:TieredStopAtLevel=1"),
                System.getProperty("java.class.path"),
                List.of(Main.class.getName(), "eval", "--js", "--timeout=86400", "a.js"))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    builder.environment().put("ELIMINANT_JAVA_OPTIONS", options);
    return builder;
  }

  private static String failure(ProcessBuilder command) throws Exception {
    Process process = command.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, process.waitFor(), output);
    return output;
  }

  /** Both JVMs hold the input of {@code cat} open, so it ends only when both have. */
  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aBusyWorkerEndsWhenItsParentIsKilled() throws Exception {
    List<Process> pipeline =
        ProcessBuilder.startPipeline(
            List.of(eval("show(7); for (;;) 1n < '9'.repeat(5e7)", ""), new ProcessBuilder("cat")));
    assertEquals('7', pipeline.get(1).getInputStream().read());
    List<ProcessHandle> workers = pipeline.get(0).descendants().toList();
    try {
      pipeline.get(0).destroyForcibly();
      assertEquals(1, workers.size());
      assertTrue(pipeline.get(1).waitFor(2, TimeUnit.MINUTES));
    } finally {
      workers.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Test
  void theUsersOptionsSetTheHeapOfTheWorker() throws Exception {
    String output = failure(eval("show(42)\nnew Float64Array(2e7)", " -Xmx100m  -Xss2m"));
    assertTrue(output.startsWith("42\na.js:2:1: error: the memory used exceeds the limit"), output);
  }

  @Test
  void anOptionThatJavaRefusesIsReported() throws Exception {
    String output = failure(eval("show(42)", "-Xmx4gigs"));
    assertTrue(output.startsWith("eliminant: error: the JVM for the algebra could not"), output);
    assertTrue(output.contains("-Xmx4gigs") && output.contains("ELIMINANT_JAVA_OPTIONS"), output);
  }
}
