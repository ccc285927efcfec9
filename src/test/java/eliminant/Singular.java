package eliminant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs Singular, as a second opinion. */
public final class Singular {
  private Singular() {}

  /** What a script prints. */
  public static String run(CharSequence script, Path folder)
      throws IOException, InterruptedException {
    Path singular = Programs.require("Singular");
    Path file = Files.writeString(folder.resolve("compare.sing"), script + "quit;\n");
    Process process =
        new ProcessBuilder(singular.toString(), "-q", "--no-rc", file.toString())
            .redirectErrorStream(true)
            .start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
