package eliminant.internal.site.stages;

import eliminant.internal.compute.runner.BlockTask;
import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.read.scan.FormulaScan;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.examples.Histories;
import eliminant.internal.site.examples.Records;
import eliminant.internal.support.fault.Faulted;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives the worker, while Asciidoctor starts, the tasks that a build seems about to have. A result
 * is used only if the build asks for that very task, so a wrong guess costs nothing but time.
 */
final class HeadStart {
  /** The scripts of the last build, and those that were guessed and turned out to be no block. */
  private record Known(List<String> scripts, List<String> strays) {
    boolean has(String script) {
      return scripts.contains(script) || strays.contains(script);
    }
  }

  private static final Known NONE = new Known(List.of(), List.of());

  /** It loads the classes that most blocks need. */
  private static final BlockTask REHEARSAL =
      ComputeStage.task("f = x^2 - a\nshow resultant(f, x - 1/2, x)\ncheck f == f");

  private final Cache cache;
  private final Cancellation cancellation;
  private final Map<Task<?>, CompletableFuture<Faulted<?>>> begun = new HashMap<>();
  private final CompletableFuture<Boolean> over = new CompletableFuture<>();
  private @Nullable Task<?> latest;
  private volatile List<String> guessed = List.of();

  HeadStart(Cache cache, Cancellation cancellation) {
    this.cache = cache;
    this.cancellation = cancellation.part();
  }

  /** Runs the blocks that seem new, and in a first build then audits the released versions. */
  void begin(Supplier<List<FormulaScan.Guess>> scripts, Records records) {
    Engines.inBackground(
        () -> {
          try {
            tasks(scripts.get(), records).stream()
                .takeWhile(task -> !over.isDone())
                .filter(task -> !cache.has(Key.of(task)))
                .forEach(this::run);
          } finally {
            over.complete(true);
          }
        });
  }

  private List<Task<?>> tasks(List<FormulaScan.Guess> scripts, Records records) {
    Known known = known();
    List<FormulaScan.Guess> fresh =
        scripts.stream().filter(one -> !known.has(one.text().strip())).toList();
    guessed = fresh.stream().map(one -> one.text().strip()).toList();
    Set<Task<?>> tasks = new LinkedHashSet<>();
    fresh.stream()
        .filter(FormulaScan.Guess::plain)
        .forEach(one -> tasks.add(ComputeStage.task(one.text())));
    if (tasks.isEmpty() && !fresh.isEmpty()) {
      tasks.add(REHEARSAL);
    }
    if (known.equals(NONE)) {
      records.byId().values().forEach(all -> all.forEach(one -> tasks.add(Histories.audit(one))));
    }
    return List.copyOf(tasks);
  }

  private void run(Task<?> task) {
    var result = new CompletableFuture<Faulted<?>>();
    synchronized (this) {
      if (over.isDone()) {
        return;
      }
      begun.put(task, result);
      latest = task;
    }
    // Whatever is thrown here is thrown again, and reported, if the build asks for the task.
    result.completeAsync(() -> Worker.run(task, cancellation, note -> {}), Runnable::run);
  }

  /** Returns when no more tasks will be begun. */
  void await() {
    over.join();
  }

  /** Begins no more tasks, and stops a block that the pages turn out not to have. */
  synchronized void end(List<Document> pages) {
    over.complete(true);
    if (latest instanceof BlockTask block
        && !block.equals(REHEARSAL)
        && pages.stream()
            .flatMap(page -> page.root().all(Block.Computation.class).stream())
            .filter(one -> one.block().uses().isEmpty())
            .noneMatch(one -> ComputeStage.task(one.block(), List.of()).equals(block))) {
      cancellation.cancel();
    }
  }

  /** Stops whatever is still running. */
  void abandon() {
    over.complete(true);
    cancellation.cancel();
  }

  synchronized boolean has(Task<?> task) {
    return begun.containsKey(task);
  }

  /** The result of a task that was begun here, once it has one. */
  Optional<Faulted<?>> take(Task<?> task) {
    CompletableFuture<Faulted<?>> result;
    synchronized (this) {
      result = begun.isEmpty() ? null : begun.remove(task);
    }
    return result == null
        ? Optional.empty()
        : result.handle((done, failure) -> Optional.<Faulted<?>>ofNullable(done)).join();
  }

  void remember(Stream<String> scripts) {
    Known before = known();
    List<String> real = scripts.map(String::strip).toList();
    Set<String> strays = new LinkedHashSet<>(before.strays());
    strays.addAll(guessed);
    real.forEach(strays::remove);
    var now = new Known(real, List.copyOf(strays));
    if (!now.equals(before)) {
      cache.keep(Key.of(NONE), now);
    }
  }

  private Known known() {
    return cache.find(Key.of(NONE), Known.class).orElse(NONE);
  }
}
