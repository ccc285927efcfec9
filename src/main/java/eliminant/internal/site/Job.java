package eliminant.internal.site;

import eliminant.internal.fault.Fault;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Made;
import eliminant.internal.site.output.Output;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the stages of one build share: its tools, and the files and faults gathered so far. */
final class Job implements AutoCloseable {
  private static final Comparator<Fault> BY_PLACE =
      Comparator.comparing((Fault fault) -> fault.place().file())
          .thenComparingInt(fault -> fault.place().line())
          .thenComparingInt(fault -> fault.place().column());

  final Cache cache;
  final Progress progress;
  final Cancellation cancellation;
  final Formulas formulas;
  final Output output = new Output();

  /** A set, since a file that two pages include has its faults found twice. */
  private final Set<Fault> faults = new LinkedHashSet<>();

  Job(Cache cache, Progress progress, Cancellation cancellation) {
    this.cache = cache;
    this.progress = progress;
    this.cancellation = cancellation;
    this.formulas = new Formulas(cache, Engines.KATEX);
  }

  /** A job that starts from nothing, leaves nothing, and that nobody watches. */
  static Job unseen() {
    return new Job(Cache.inMemory(), Progress.NONE, new Cancellation());
  }

  @Override
  public void close() {
    formulas.stop();
  }

  void report(Fault fault) {
    faults.add(fault);
  }

  void report(Collection<Fault> found) {
    faults.addAll(found);
  }

  /** Takes the files and faults of a result, and returns the rest. */
  <T> T take(Made<T> made) {
    output.addAll(made.files());
    report(made.faults());
    return made.data();
  }

  /** Announces the work on one of several things; {@code index} counts from 0. */
  void announce(String activity, int index, int total) {
    progress.now(activity + " (" + (index + 1) + " of " + total + ")");
  }

  List<Fault> faults() {
    return faults.stream().sorted(BY_PLACE).toList();
  }
}
