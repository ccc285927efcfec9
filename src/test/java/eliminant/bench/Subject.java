package eliminant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.site.output.FileTree;
import eliminant.internal.support.platform.ChildJvm;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A site under measurement: edits it, and times the processes that build it, in seconds. */
final class Subject {
  /**
   * A change to one source that puts a new number into a page.
   *
   * @param pattern its first match is replaced
   * @param replacement has {@code %d} for the number
   */
  record Edit(String file, String page, String pattern, String replacement) {}

  private static final String TOOL = Path.of("build.sh").toAbsolutePath().toString();

  private static final String ASCIIDOCTOR_JARS =
      ".*(asciidoctor|jruby|jnr|asm|headius|joda|qmx|crac).*";

  /** An editor does not save in the first seconds, or twice in one. */
  private static final int BEFORE_FIRST_SAVE_MILLIS = 10_000;

  private static final int BETWEEN_SAVES_MILLIS = 1000;

  private final Path source;
  private final Path build;
  private final String output;
  private int number = 731_000;
  private long peakKilobytes;

  Subject(Path source) {
    this.source = source;
    this.build = source.resolveSibling(source.getFileName() + "-build");
    this.output = build.resolve("site").toString();
  }

  /** The most resident memory that a process of the tool had; 0 where Linux cannot be asked. */
  long peakMegabytes() {
    return peakKilobytes / 1024;
  }

  /** A fresh JVM with default flags, on a class path without the libraries of the tests. */
  double baseline() throws IOException, InterruptedException {
    String classPath =
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.endsWith(".jar") || entry.matches(ASCIIDOCTOR_JARS))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words =
        new ArrayList<>(List.of(Baseline.class.getName(), build.resolve("bare").toString()));
    FileTree.children(source).stream()
        .map(Path::toString)
        .filter(f -> f.endsWith(".adoc"))
        .forEach(words::add);
    return time(ChildJvm.of(List.of(), classPath, words).command(), false);
  }

  double fromEmptyCache() throws IOException, InterruptedException {
    FileTree.delete(build);
    return rebuild();
  }

  double processorTimeFromEmptyCache() throws IOException, InterruptedException {
    FileTree.delete(build);
    return processorTime("build", source.toString(), "-o", output);
  }

  /** The processor time of a command of the tool, with all that it starts; NaN if it fails. */
  double processorTime(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of("bash", "-c", "TIMEFORMAT='%U %S'; time \"$@\" &>/dev/null", "-", TOOL));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).start();
    String times = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return process.waitFor() == 0
        ? Arrays.stream(times.strip().replace(',', '.').split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .sum()
        : Double.NaN;
  }

  double rebuild() throws IOException, InterruptedException {
    return time(List.of(TOOL, "build", source.toString(), "-o", output), true);
  }

  double after(Edit edit) throws IOException, InterruptedException {
    String mark = apply(edit);
    double seconds = rebuild();
    require(Files.readString(Path.of(output, edit.page())).contains(mark), "the page is stale");
    return seconds;
  }

  /** For each edit in turn, the time from saving it to holding the new page. */
  List<Double> underServe(List<Edit> edits) throws IOException, InterruptedException {
    Process server =
        new ProcessBuilder(TOOL, "serve", source.toString(), "-o", output, "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try (BufferedReader printed = server.inputReader(UTF_8)) {
      URI site = URI.create(find("http://\\S+", String.valueOf(printed.readLine())));
      Thread.sleep(BEFORE_FIRST_SAVE_MILLIS);
      List<Double> times = new ArrayList<>();
      for (Edit edit : edits) {
        String serial = find("\\d+", fetch(site.resolve("_eliminant/state")));
        long start = System.nanoTime();
        String mark = apply(edit);
        fetch(site.resolve("_eliminant/state?" + serial));
        String page = fetch(site.resolve(edit.page()));
        times.add((System.nanoTime() - start) / 1e9);
        require(page.contains(mark), "the page that is served is stale");
        Thread.sleep(BETWEEN_SAVES_MILLIS);
      }
      sampleMemory(server);
      return times;
    } finally {
      server.destroy();
      server.waitFor();
    }
  }

  private String apply(Edit edit) throws IOException {
    Path file = source.resolve(edit.file());
    String mark = String.valueOf(++number);
    String text = Files.readString(file);
    Files.writeString(
        file, text.replaceFirst(edit.pattern(), edit.replacement().replace("%d", mark)));
    return mark;
  }

  private double time(List<String> command, boolean isTool)
      throws IOException, InterruptedException {
    Path log = source.resolveSibling("log");
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    while (!process.waitFor(100, TimeUnit.MILLISECONDS)) {
      if (isTool) {
        sampleMemory(process);
      }
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    require(process.exitValue() == 0, Files.readString(log));
    return seconds;
  }

  private void sampleMemory(Process process) {
    try {
      String status = Files.readString(Path.of("/proc/" + process.pid() + "/status"));
      Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)").matcher(status);
      if (peak.find()) {
        peakKilobytes = Math.max(peakKilobytes, Long.parseLong(peak.group(1)));
      }
    } catch (IOException endedOrNotLinux) {
      // The last sample stands.
    }
  }

  private static String fetch(URI address) throws IOException {
    try (var in = address.toURL().openStream()) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }

  private static String find(String pattern, String text) {
    Matcher match = Pattern.compile(pattern).matcher(text);
    require(match.find(), "unexpected answer: " + text);
    return match.group();
  }

  private static void require(boolean condition, String failure) {
    if (!condition) {
      throw new IllegalStateException(failure);
    }
  }
}
