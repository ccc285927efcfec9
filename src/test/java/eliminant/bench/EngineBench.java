package eliminant.bench;

import static eliminant.bench.Timing.format;
import static eliminant.bench.Timing.print;
import static eliminant.bench.Timing.row;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.Workload;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.engine.modular.Workers;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Times the workloads of {@code src/bench/} beside the native systems that are installed, and fails
 * if an answer differs. Arguments name the workloads to run; the default is all.
 */
public final class EngineBench {
  private EngineBench() {}

  public static void main(String[] names) throws IOException, InterruptedException {
    print(
        "Java %s, %d threads, heap %d MB. Best of up to %d warm runs; peers on one thread.",
        System.getProperty("java.version"),
        Workers.threads(),
        Runtime.getRuntime().maxMemory() >> 20,
        Timing.RUNS);
    boolean agreed = true;
    for (Path file : Timing.workloads("src/bench", names)) {
      print("%n%s", Timing.name(file));
      agreed &= measure(Workload.read(file));
    }
    System.exit(agreed ? 0 : 1);
  }

  private static boolean measure(Workload workload) throws IOException, InterruptedException {
    double alone = Workers.withThreads(1, () -> Timing.warm(workload::compute));
    double together = Timing.warm(workload::compute);
    double checking = Workers.withThreads(1, () -> Timing.warm(workload::verify));
    row("one thread", alone, "");
    row("all threads", together, "");
    row(
        "verification",
        checking,
        format("%.2f of the computation, on one thread", checking / alone));
    boolean eliminates = workload.function().equals("eliminate");
    boolean agreed = true;
    double fastest = Double.POSITIVE_INFINITY;
    Path scratch = Files.createTempDirectory("eliminant-bench");
    for (Peer peer : Peer.values()) {
      Peer.Run run = peer.run(workload.function(), blanks(workload), scratch);
      if (run instanceof Peer.Finished finished) {
        Quotient theirs = finished.answer();
        boolean same =
            workload
                .answer()
                .equals(eliminates ? Quotient.of(theirs.numerator().primitivePart()) : theirs);
        row(peer.label, finished.milliseconds(), same ? "same answer" : "A DIFFERENT ANSWER");
        agreed &= same;
        fastest = Math.min(fastest, finished.milliseconds());
      } else if (run instanceof Peer.Unfinished unfinished) {
        print("  %-14s%s", peer.label, unfinished.why());
      }
    }
    FileTree.delete(scratch);
    if (Double.isFinite(fastest)) {
      double target = eliminates ? 1 : 0.5;
      print(
          "  ratio to the fastest peer: %.3f on one thread, %.3f on all (target %.1f: %s)",
          alone / fastest,
          together / fastest,
          target,
          alone <= fastest * target ? "met" : "MISSED");
    }
    return agreed;
  }

  /** What the peers' scripts need of a call. */
  private static Map<String, String> blanks(Workload workload) {
    List<String> texts = workload.inputs().stream().map(PlainNotation::of).toList();
    Map<String, String> blanks = new HashMap<>();
    Set<Symbol> symbols = new LinkedHashSet<>();
    boolean eliminates = workload.function().equals("eliminate");
    workload.scalars(eliminates ? 1 : 2).forEach(unknown -> symbols.addAll(unknown.symbols()));
    if (eliminates) {
      List<Quotient> equations = workload.scalars(0);
      blanks.put("EQUATIONS", joined(equations, ""));
      blanks.put("PRODUCT", joined(symbols, "").replace(", ", "*"));
      // The order of the letters can matter greatly, so Singular gets the one that we use.
      equations.stream().flatMap(f -> f.symbols().stream()).sorted().forEach(symbols::add);
    } else if (workload.function().equals("resultant")) {
      blanks.putAll(Map.of("F", texts.get(0), "G", texts.get(1), "X", texts.get(2)));
      symbols.addAll(workload.scalars(0).get(0).symbols());
      symbols.addAll(workload.scalars(1).get(0).symbols());
    } else {
      String equations = joined(workload.scalars(1), "");
      blanks.putAll(Map.of("H", texts.get(0), "EQUATIONS", equations, "T", texts.get(3)));
    }
    blanks.put("SYMBOLS", joined(symbols, ""));
    blanks.put("QUOTED_SYMBOLS", joined(symbols, "\""));
    blanks.put("RUNS", Integer.toString(Timing.RUNS));
    blanks.put("ENOUGH", Integer.toString(Timing.ENOUGH_MILLISECONDS));
    return blanks;
  }

  private static String joined(Collection<?> items, String quote) {
    return items.stream().map(item -> quote + item + quote).collect(Collectors.joining(", "));
  }
}
