package eliminant.internal.compute.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Programs;
import eliminant.internal.compute.citation.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs exported scripts in the real Singular and the real SymPy. */
public final class Peers {
  /** All that a program printed, and its exit status. */
  public record Printed(String text, int status) {}

  private static Path python;

  private Peers() {}

  public static String singular(Path script) throws IOException, InterruptedException {
    String program = Programs.require("Singular").toString();
    return run(List.of(program, "-q", "--no-rc", script.toString())).text();
  }

  /** Runs one script in a Python of its own. */
  public static Printed python(Path script, Object... arguments)
      throws IOException, InterruptedException {
    python = python == null ? Programs.pythonWithSympy() : python;
    List<String> command = new ArrayList<>(List.of(python.toString(), script.toString()));
    List.of(arguments).forEach(argument -> command.add(argument.toString()));
    return run(command);
  }

  /** What each script printed, and then how it left if not by its end. They share one Python. */
  public static List<String> sympy(List<Path> scripts, Path scratch)
      throws IOException, InterruptedException {
    Path runner = scratch.resolve("run_all.py");
    Files.writeString(runner, Samples.resource("export/run_all.py"));
    Printed all = python(runner, scripts.toArray());
    assertEquals(0, all.status(), all.text());
    List<String> printed = List.of(all.text().split("\f"));
    assertEquals(scripts.size(), printed.size(), all.text());
    return printed;
  }

  private static Printed run(List<String> command) throws IOException, InterruptedException {
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String text = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Printed(text, process.waitFor());
  }
}
