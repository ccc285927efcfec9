package eliminant.bench;

import static eliminant.bench.Timing.format;
import static eliminant.bench.Timing.print;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.Workload;
import eliminant.internal.engine.modular.Workers;
import eliminant.internal.site.output.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * Times every function, warm, beside the native systems that are installed, and fails if an answer
 * differs. Arguments are patterns for the cases to run, such as {@code gcd/.*}; the default is all.
 */
public final class EngineBench {
  /** A ratio counts where the fastest peer takes longer than this, in milliseconds. */
  private static final int WORTH_COMPARING = 50;

  /** A case is given up if its script, checks included, takes more processor time than this. */
  private static final int PATIENCE_SECONDS = Integer.getInteger("patience", 15);

  private EngineBench() {}

  public static void main(String[] patterns) throws IOException, InterruptedException {
    print(
        "Java %s, heap %d MB. Processor time in ms, on one thread, warm; * misses the target of 0.5.",
        System.getProperty("java.version"), Runtime.getRuntime().maxMemory() >> 20);
    print(
        "%-30s%10s%10s%10s%10s%10s%9s",
        "", "Eliminant", "check", "FLINT", "PARI", "Singular", "ratio");
    Path scratch = Files.createTempDirectory("eliminant-bench");
    boolean sound = true;
    for (Case next : Case.read(List.of(patterns))) {
      try {
        sound &= measure(next, scratch);
      } catch (Workload.Failure | CancellationException | IOException failure) {
        print("%-30s%s", next.name(), failure.getMessage());
        sound = false;
      }
    }
    FileTree.delete(scratch);
    System.exit(sound ? 0 : 1);
  }

  private static boolean measure(Case next, Path scratch) throws IOException, InterruptedException {
    Workload workload =
        Timing.within(
            PATIENCE_SECONDS, () -> Workers.withThreads(1, () -> Workload.of(next.script())));
    double ours = Timing.processorTime(workload::compute);
    StringBuilder row =
        new StringBuilder(
            format("%-30s%10.2f%10.2f", next.name(), ours, Timing.processorTime(workload::verify)));
    double fastest = Double.POSITIVE_INFINITY;
    boolean agreed = true;
    for (Peer peer : Peer.values()) {
      String call = next.calls().get(peer);
      Optional<Peer.Run> run = call == null ? Optional.empty() : peer.run(call, workload, scratch);
      row.append(format("%10s", run.map(EngineBench::time).orElse("")));
      fastest = Math.min(fastest, run.map(Peer.Run::milliseconds).orElse(fastest));
      agreed &=
          run.flatMap(Peer.Run::answer)
              .map(answer -> agree(answer, workload.summary()))
              .orElse(true);
    }
    if (Double.isFinite(fastest)) {
      row.append(
          format(
              "%9.3f%s",
              ours / fastest, fastest > WORTH_COMPARING && ours > fastest / 2 ? " *" : ""));
    }
    print("%s%s", row, agreed ? "" : "  A DIFFERENT ANSWER");
    return agreed;
  }

  private static String time(Peer.Run run) {
    return run.stopped()
        ? format("> %.0f", run.milliseconds())
        : format("%.2f", run.milliseconds());
  }

  /** The systems scale a gcd or an equation differently, so only numbers must be equal. */
  private static boolean agree(Quotient theirs, Quotient ours) {
    return ours.asNumber().isPresent()
        ? theirs.equals(ours)
        : theirs.dividedBy(ours).asNumber().filter(r -> !r.isZero()).isPresent();
  }
}
