package eliminant.internal.site.stages;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockTask;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.examples.Histories;
import eliminant.internal.site.examples.RecordFile;
import eliminant.internal.site.examples.Records;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Gives the worker something to do while Asciidoctor starts and reads the pages. */
final class WorkerStart {
  /** The scripts of the last build. */
  private record Known(List<String> scripts) {}

  private static final Known NONE = new Known(List.of());

  /** It loads the classes that most blocks need. */
  private static final Script REHEARSAL =
      new Script(
          Script.Language.COMPUTE,
          "f = x^2 - a\nshow resultant(f, x - 1/2, x)\ncheck f == f",
          Place.of("", 1),
          Script.DEFAULT_SECONDS);

  private WorkerStart() {}

  /**
   * Reads the pages, and in a first build audits released versions until that is done. Typesetting
   * waits its turn, since it can go on beside the blocks and the audits cannot.
   */
  static <T> T auditingDuring(Supplier<T> reading, Records records, BuildTools tools) {
    var done = new AtomicBoolean();
    if (!records.byId().isEmpty() && known(tools.cache()).equals(NONE)) {
      Stream<RecordFile> all = records.byId().values().stream().flatMap(List::stream);
      tools
          .spareCore()
          .execute(
              () ->
                  all.takeWhile(record -> !done.get())
                      .forEach(record -> Histories.prepare(record, tools)));
    }
    try {
      return reading.get();
    } finally {
      done.set(true);
    }
  }

  /** Starts it if the pages seem to have a block that is new. */
  static void ifAnyIsNew(Supplier<Stream<String>> likely, Cache cache) {
    Engines.inBackground(
        () -> {
          List<String> known = known(cache).scripts();
          if (likely.get().anyMatch(script -> !known.contains(script.strip()))) {
            Worker.rehearse(new BlockTask(REHEARSAL, List.of()));
          }
        });
  }

  static void remember(Stream<String> scripts, Cache cache) {
    var now = new Known(scripts.map(String::strip).toList());
    if (!now.equals(known(cache))) {
      cache.keep(Key.of(NONE), now);
    }
  }

  private static Known known(Cache cache) {
    return cache.find(Key.of(NONE), Known.class).orElse(NONE);
  }
}
