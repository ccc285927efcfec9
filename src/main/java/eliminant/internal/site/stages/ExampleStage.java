package eliminant.internal.site.stages;

import eliminant.internal.compute.worker.Task;
import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.example.ExampleFiles;
import eliminant.internal.page.html.example.ExamplePaths;
import eliminant.internal.page.html.example.History;
import eliminant.internal.page.html.example.Setting;
import eliminant.internal.page.html.example.Summary;
import eliminant.internal.site.examples.Example;
import eliminant.internal.site.examples.Histories;
import eliminant.internal.site.examples.Histories.LastVersion;
import eliminant.internal.site.examples.RecordFile;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a page for each block that has an id and for each released version. */
final class ExampleStage {
  /** All that the pages of one example depend on; it has no block if it is withdrawn. */
  private record Input(
      @Nullable Example block, List<RecordFile> records, Setting setting, SiteInfo site) {}

  private static final int AUDITED_TOGETHER = 16;

  private final ResolvedSite site;
  private final SiteInfo info;
  private final BuildTools tools;
  private final Map<String, Setting> settings = new HashMap<>();
  private final AtomicInteger next = new AtomicInteger();

  /** By the place of the example among those of the site. */
  private final Map<Integer, Faulted<ExampleFiles>> made = new ConcurrentSkipListMap<>();

  /** The examples before this place have had their turn to be audited together. */
  private int audited;

  ExampleStage(ResolvedSite site, SiteInfo info, BuildTools tools) {
    this.site = site;
    this.info = info;
    this.tools = tools;
    for (Document page : site.pages()) {
      for (Node node : page.root().all(one -> one.kind() instanceof Block.Computation)) {
        settings.put(((Block.Computation) node.kind()).block().id(), Setting.of(node, page));
      }
    }
  }

  /** Makes the files of the examples that have a block. Threads that call it share the work. */
  void addLive() {
    List<Example> examples = site.examples();
    for (int i = next.getAndIncrement(); i < examples.size(); i = next.getAndIncrement()) {
      Example example = examples.get(i);
      int index = i;
      Setting setting = settings.getOrDefault(example.id(), Setting.ofFormula(example.location()));
      // The pages do not depend on where in its file the block stands.
      made.put(
          index,
          files(
              new Input(example.at(Place.of("")), site.records().of(example.id()), setting, info),
              input -> {
                tools.announce("writing the example " + example.id(), index, examples.size());
                auditFrom(index);
                return Histories.live(example, input.records(), setting, tools);
              }));
    }
  }

  /** Audits the versions of the next few examples together, unless this one's are known. */
  private synchronized void auditFrom(int index) {
    if (index >= audited && audits(index, index + 1).stream().anyMatch(tools::lacks)) {
      audited = Math.min(index + AUDITED_TOGETHER, site.examples().size());
      tools.prepare(audits(index, audited));
    }
  }

  private List<Task<?>> audits(int from, int to) {
    return site.examples().subList(from, to).stream()
        .flatMap(example -> site.records().of(example.id()).stream())
        .<Task<?>>map(Histories::audit)
        .toList();
  }

  /** Those, then the withdrawn ones; {@code exists} says whether the site has a target. */
  Faulted<List<ExampleFiles>> finish(Predicate<Address> exists) {
    List<Fault> faults = new ArrayList<>();
    List<ExampleFiles> finished = new ArrayList<>();
    made.values().forEach(one -> one.takeIfAny(faults).ifPresent(finished::add));
    List<Summary> live = finished.stream().map(ExampleFiles::summary).toList();
    Map<String, String> named = Successors.of(site).take(faults);
    for (var released : site.records().byId().entrySet()) {
      if (!site.exampleIds().contains(released.getKey())) {
        files(
                withdrawn(released.getValue(), exists, live, named.get(released.getKey())),
                input -> Histories.withdrawn(input.records(), input.setting(), tools))
            .takeIfAny(faults)
            .ifPresent(finished::add);
      }
    }
    return new Faulted<>(finished, faults);
  }

  /**
   * A withdrawn example links to where it stood, and to the successor that the author has named, or
   * else to a block that has its mathematics.
   */
  private Input withdrawn(
      List<RecordFile> records,
      Predicate<Address> exists,
      List<Summary> live,
      @Nullable String named) {
    RecordFile record = records.get(records.size() - 1);
    LastVersion last = Histories.last(record, tools);
    String link =
        Stream.of(last.passage(), new Address(last.passage().path(), ""))
            .filter(exists)
            .findFirst()
            .map(found -> ExamplePaths.of(found.path(), found.id()))
            .orElse("");
    String successor =
        live.stream()
            .filter(example -> example.fingerprint().equals(last.fingerprint()))
            .map(Summary::id)
            .findFirst()
            .orElse("");
    var setting = Setting.withdrawn(link, named == null ? successor : named, named != null);
    return new Input(null, records, setting, info);
  }

  /** Does an example's algebra and then writes its pages, unless the cache has them. */
  private Faulted<ExampleFiles> files(Input input, Function<Input, Faulted<History>> algebra) {
    Function<Input, Faulted<ExampleFiles>> work =
        same ->
            algebra
                .apply(same)
                .then(history -> Faulted.of(ExampleFiles.of(history, info, tools.formulas())));
    return tools.cache().obtain(input, ExampleFiles.class, work);
  }
}
