package eliminant.internal.page.print.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds and runs an outside program. */
final class Program {
  private Program() {}

  /** The program of this name in a list of folders, as PATH gives them. */
  static Optional<Path> find(String name, String folders) {
    return Stream.of(folders.split(File.pathSeparator, -1))
        .filter(folder -> !folder.isEmpty())
        .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
        .filter(file -> file.isFile() && file.canExecute())
        .map(file -> file.toPath().toAbsolutePath())
        .findFirst();
  }

  /** Its exit status; empty if it was stopped at the limit. It does not outlive this process. */
  static OptionalInt run(ProcessBuilder builder, Duration limit, Consumer<String> lines)
      throws IOException {
    // Whatever would carry the time of day carries this one.
    builder.environment().put("SOURCE_DATE_EPOCH", "0");
    Process process = builder.redirectErrorStream(true).start();
    Thread hook = new Thread(() -> stop(process));
    Runtime.getRuntime().addShutdownHook(hook);
    CompletableFuture<Boolean> inTime =
        process
            .onExit()
            .thenApply(ended -> true)
            .completeOnTimeout(false, limit.toMillis(), TimeUnit.MILLISECONDS)
            .whenComplete((ended, failure) -> stop(process));
    try (BufferedReader output = process.inputReader(UTF_8)) {
      process.getOutputStream().close();
      output.lines().forEach(lines);
      return inTime.join() ? OptionalInt.of(process.exitValue()) : OptionalInt.empty();
    } finally {
      stop(process);
      Runtime.getRuntime().removeShutdownHook(hook);
    }
  }

  /** Through its handle, which leaves its output open for the reader. */
  private static void stop(Process process) {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.toHandle().destroyForcibly();
  }
}
