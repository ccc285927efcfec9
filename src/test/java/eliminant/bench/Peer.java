package eliminant.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.Workload;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A native algebra system. Its driver is among the resources. */
enum Peer {
  FLINT("c", "cc -w driver.c -o flint -lflint -lmpfr -lgmp -lm -lpthread", "./flint"),
  PARI("gp", "command -v gp", "gp -q -f -s 1000000000 driver.gp"),
  SINGULAR("sing", "command -v Singular", "Singular -q --no-rc driver.sing");

  /** A peer is stopped after so many seconds of processor time; with 0, none is run. */
  static final int PATIENCE_SECONDS = Integer.getInteger("peers", 4);

  /** The time of one call, or a lower bound if it was stopped; and its summary if that came. */
  record Run(double milliseconds, boolean stopped, Optional<Quotient> answer) {}

  private final String driver;
  private final String preparation;
  private final String command;

  Peer(String extension, String preparation, String command) {
    driver = "driver." + extension;
    this.preparation = preparation;
    this.command = command;
  }

  /** Runs a call in a scratch folder, if this peer is installed. */
  Optional<Run> run(String call, Workload workload, Path folder)
      throws IOException, InterruptedException {
    try (InputStream template = Peer.class.getResourceAsStream("/peers/" + driver)) {
      String script = new String(template.readAllBytes(), UTF_8);
      for (Map.Entry<String, String> blank : blanks(call, workload).entrySet()) {
        script = script.replace("@" + blank.getKey() + "@", blank.getValue());
      }
      Files.writeString(folder.resolve(driver), script);
    }
    if (PATIENCE_SECONDS == 0 || shell(preparation, folder) != 0) {
      return Optional.empty();
    }
    Path clock = Files.writeString(folder.resolve("times"), "");
    boolean stopped = shell("ulimit -t " + PATIENCE_SECONDS + "; " + command, folder) > 128;
    List<Double> times = Files.readAllLines(clock).stream().map(Double::valueOf).toList();
    List<String> lines = Files.readAllLines(folder.resolve("output"));
    if (stopped && !times.isEmpty()) {
      double time = times.size() == 1 ? 1000.0 * PATIENCE_SECONDS - times.get(0) : times.get(1);
      return Optional.of(new Run(time, times.size() == 1, Optional.empty()));
    }
    if (times.size() != 2 || lines.size() != 1) {
      throw new IOException(
          this
              + " failed: "
              + lines.stream().limit(2).toList()
              + Files.readString(folder.resolve("errors")));
    }
    return Optional.of(new Run(times.get(1), false, Optional.of(Quotient.parse(lines.get(0)))));
  }

  private static int shell(String command, Path folder) throws IOException, InterruptedException {
    return new ProcessBuilder(
            "bash", "-c", "{ " + command + "; } </dev/null >output 2>errors; exit")
        .directory(folder.toFile())
        .start()
        .waitFor();
  }

  private Map<String, String> blanks(String call, Workload workload) {
    // The order of the letters can matter greatly, so the unknowns come first, as they do for us.
    Set<Symbol> symbols = new LinkedHashSet<>(workload.letters("x", "vars"));
    symbols.addAll(workload.letters("t"));
    Set<Symbol> others = new TreeSet<>();
    workload.inputs().forEach(input -> others.addAll(ValueOps.symbolsIn(input)));
    others.removeAll(symbols);
    boolean overFractions = this == SINGULAR && workload.takesParameters();
    symbols.addAll(overFractions ? List.of() : others);
    if (symbols.isEmpty()) {
      symbols.add(Symbol.of("x"));
    }
    String[] parts = (call + " => r").split(" => ", -1);
    return Map.of(
        "SYMBOLS", symbols.stream().map(Symbol::toString).collect(joining(", ")),
        "QUOTED_SYMBOLS", symbols.stream().map(x -> "\"" + x + "\"").collect(joining(", ")),
        "PARAMETERS", overFractions ? others.stream().map(x -> ", " + x).collect(joining()) : "",
        "ARGUMENTS",
            IntStream.range(0, workload.inputs().size())
                .mapToObj(i -> argument(i, workload, symbols))
                .collect(joining("\n")),
        "WORK", parts[0],
        "SUMMARY", parts[1],
        "ROUNDS", Integer.toString(Timing.RUNS),
        "SHORTEST", Integer.toString(Timing.SHORTEST_MILLISECONDS),
        "ENOUGH", Integer.toString(Timing.ENOUGH_MILLISECONDS));
  }

  /** As vectors of coefficients: PARI takes seconds to read a long sum. */
  private static String nested(Polynomial f, Set<Symbol> order) {
    // Its letters x and y always come before the others.
    return Stream.concat(Stream.of("x", "y").map(Symbol::of), order.stream())
        .filter(f.symbols()::contains)
        .findFirst()
        .map(
            x ->
                "Polrev("
                    + f.coefficients(x).stream().map(c -> nested(c, order)).toList()
                    + ", '"
                    + x
                    + ")")
        .orElseGet(f::toString);
  }

  private String argument(int i, Workload workload, Set<Symbol> order) {
    char name = (char) ('A' + i);
    Value value = workload.inputs().get(i);
    List<Value> rows = value instanceof Value.Sequence list ? list.items() : List.of();
    boolean matrix = !rows.isEmpty() && rows.get(0) instanceof Value.Sequence;
    List<String> entries = workload.scalars(i).stream().map(Quotient::toString).toList();
    String all = String.join(", ", entries);
    int width = matrix ? entries.size() / rows.size() : 0;
    return switch (this) {
      case FLINT ->
          matrix
              ? "matrix(%d, %d, (const char *[]) {\"%s\"});"
                  .formatted(rows.size(), width, String.join("\", \"", entries))
              : "scalar(%d, \"%s\");".formatted(i, all);
      case PARI -> {
        List<String> nested =
            workload.scalars(i).stream()
                .map(q -> q.isPolynomial() ? nested(q.numerator(), order) : q.toString())
                .toList();
        String list = "[" + String.join(", ", nested) + "]";
        String flat = name + " = " + (rows.isEmpty() ? nested.get(0) : list) + ";";
        yield matrix
            ? flat
                + "%s = matrix(%d, %d, i, j, %s[(i - 1) * %d + j]);"
                    .formatted(name, rows.size(), width, name, width)
            : flat;
      }
      case SINGULAR ->
          matrix
              ? "matrix %s[%d][%d] = %s;".formatted(name, rows.size(), width, all)
              : "%s %s = %s;"
                  .formatted(
                      !rows.isEmpty() ? "ideal" : all.matches("\\d{1,9}") ? "int" : "poly",
                      name,
                      all);
    };
  }
}
