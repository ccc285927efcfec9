package eliminant.bench;

import static eliminant.bench.Timing.format;
import static eliminant.bench.Timing.print;
import static eliminant.bench.Timing.row;

import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.RealCount;
import eliminant.elimination.Solver;
import eliminant.internal.compute.Workload;
import eliminant.internal.compute.model.Value;
import eliminant.internal.engine.modular.Workers;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Times {@code solve} on the systems of {@code src/bench/systems/}, beside msolve if that is on
 * PATH, and fails if an answer differs. Arguments name the systems to run; the default is all.
 */
public final class SystemsBench {
  private static final String TRIVIAL = "check 1 + 1 == 2\n";
  private static final int BUILDS = 2;

  private final Path scratch;
  private final boolean hasPeer = Msolve.isInstalled();
  private final double trivial;

  private SystemsBench(Path scratch) throws IOException, InterruptedException {
    this.scratch = scratch;
    // The first build may have to compile the tool.
    trivial = Math.min(coldBuild(TRIVIAL), coldBuild(TRIVIAL));
  }

  public static void main(String[] names) throws IOException, InterruptedException {
    SystemsBench bench = new SystemsBench(Files.createTempDirectory("eliminant-bench"));
    print(
        "Java %s, %d threads, heap %d MB. A build with a trivial block takes %.0f ms.%s",
        System.getProperty("java.version"),
        Workers.threads(),
        Runtime.getRuntime().maxMemory() >> 20,
        bench.trivial,
        bench.hasPeer ? "" : " msolve is not on PATH, so there are no ratios.");
    boolean agreed = true;
    for (Path file : Timing.workloads("src/bench/systems", names)) {
      print("%n%s", Timing.name(file));
      agreed &= bench.measure(file);
    }
    FileTree.delete(bench.scratch);
    System.exit(agreed ? 0 : 1);
  }

  private boolean measure(Path file) throws IOException, InterruptedException {
    Workload workload = Workload.of(Files.readString(file));
    Solutions ours = ((Value.Solved) workload.output()).solutions();
    List<Quotient> equations = workload.scalars(0);
    List<Symbol> unknowns = ours.unknowns();
    boolean agreed = ours.real().orElseThrow() == RealCount.of(equations, unknowns);
    double peer = Double.NaN;
    if (hasPeer) {
      Msolve msolve = new Msolve(equations, unknowns, scratch);
      peer = Timing.best(msolve::run);
      agreed &= msolve.agreesWith(ours);
      row("msolve", peer, agreed ? "same answer" : "A DIFFERENT ANSWER");
    }
    double count =
        Workers.withThreads(1, () -> Timing.warm(() -> RealCount.of(equations, unknowns)));
    report("real count", count, peer, 1);
    double whole =
        Timing.warm(
            () -> SolutionsChecker.check(equations, unknowns, Solver.solve(equations, unknowns)));
    report("whole, checked", whole, peer, 3);
    report("cold build", coldBuild(Files.readString(file)) - trivial, peer, peer < 500 ? 8 : 5);
    return agreed;
  }

  private void report(String label, double ours, double peer, int target) {
    String verdict = ours <= peer * target ? "met" : "MISSED";
    row(
        label,
        ours,
        hasPeer ? format("%.2f of msolve (target %d: %s)", ours / peer, target, verdict) : "");
  }

  /** The best time of a whole process that builds one page with this block, from an empty cache. */
  private double coldBuild(String script) throws IOException, InterruptedException {
    Path source = Files.createDirectories(scratch.resolve("site"));
    Files.writeString(
        source.resolve("index.adoc"), "= A system\n\n[compute]\n----\n" + script + "----\n");
    double best = Double.POSITIVE_INFINITY;
    for (int run = 0; run < BUILDS; run++) {
      best = Math.min(best, 1000 * new Subject(source).fromEmptyCache());
    }
    return best;
  }
}
