package eliminant.internal.site;

import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.render.example.Summary;
import eliminant.internal.render.view.PageIndex;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.cache.Made;
import eliminant.internal.site.examples.Example;
import eliminant.internal.site.examples.Examples;
import eliminant.internal.site.examples.Published;
import eliminant.internal.site.examples.Publisher;
import eliminant.internal.site.examples.RecordFile;
import eliminant.internal.site.examples.Records;
import eliminant.internal.site.examples.Remains;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The fourth stage: a page for each block that has an id and for each released version. */
final class ExamplePages {
  static final String FOLDER = "examples/";

  /** What other pages need to know of an example. */
  record Listed(@Nullable Summary summary, @Nullable PageIndex search) {}

  /** A block that has an id and ran without a fault. */
  private record Live(String id, Draft.Block block, Computed computed, Converted page) {}

  private final Edition edition;
  private final Job job;
  private final Records records;
  private final Publisher publisher;
  private final Key publisherKey;
  private final List<Live> live = new ArrayList<>();
  private final List<Summary> summaries = new ArrayList<>();
  private final List<Key> listed = new ArrayList<>();
  private final List<PageIndex> indexes = new ArrayList<>();

  ExamplePages(Edition edition, Records records, Publisher publisher) {
    this.edition = edition;
    this.job = edition.job;
    this.records = records;
    this.publisher = publisher;
    this.publisherKey = Key.of(publisher);
    job.report(records.faults());
    for (Converted page : edition.pages()) {
      for (Draft.Block block : page.draft().blocks()) {
        String id = block.id();
        if (id != null) {
          edition.blocks.result(block).ifPresent(c -> live.add(new Live(id, block, c, page)));
        }
      }
    }
  }

  int count() {
    return live.size();
  }

  /** The examples that have a block, in reading order. */
  List<Example> examples() {
    return live.stream().map(this::example).toList();
  }

  /** The folder that the next release of each example would have. */
  Set<String> nextVersions() {
    return live.stream()
        .map(one -> FOLDER + one.id() + "/v" + (records.of(one.id()).size() + 1) + "/")
        .collect(Collectors.toSet());
  }

  private Example example(Live one) {
    return new Example(
        new PageFiller(one.page(), edition).view(one.block(), one.computed()),
        one.page().path(),
        edition.name(one.page()),
        lang(one),
        one.block().passage(),
        one.block().place());
  }

  private static String lang(Live one) {
    return one.page().draft().attributes().getOrDefault("lang", "en");
  }

  /**
   * Adds the pages to the output, and returns what the search needs of them.
   *
   * @param exists whether the site has a target such as {@code a.html#id}
   */
  List<PageIndex> render(Predicate<String> exists) {
    for (int i = 0; i < live.size(); i++) {
      renderLive(live.get(i), i);
    }
    List<Summary> standing = List.copyOf(summaries);
    records
        .byId()
        .forEach(
            (id, versions) -> {
              if (!edition.blocks.has(id)) {
                Remains remains = Remains.find(versions, exists, standing);
                add(
                    Key.of("withdrawn", key(versions), remains, publisherKey),
                    () -> Examples.withdrawn(versions, remains, publisher, job.formulas));
              }
            });
    add(
        Key.of("examples", Key.of(listed.toArray()), publisherKey),
        () -> Examples.index(List.copyOf(summaries), publisher));
    return indexes;
  }

  private void renderLive(Live one, int index) {
    List<RecordFile> versions = records.of(one.id());
    add(
        Key.of(
            "example",
            new PageFiller(one.page(), edition).key(one.block(), one.computed()),
            one.page().path(),
            edition.name(one.page()),
            lang(one),
            one.block().passage(),
            key(versions),
            publisherKey),
        () -> {
          job.announce("writing the example " + one.id(), index, live.size());
          return Examples.live(example(one), versions, publisher, job.formulas);
        });
  }

  private static Key key(List<RecordFile> versions) {
    return Key.of(versions.stream().map(v -> Key.of(v.path(), v.seal(), v.text())).toArray());
  }

  /** Pages with any fault, even a warning, are made anew: the key does not hold its place. */
  private void add(Key key, Supplier<Published> work) {
    Made<Listed> made = job.cache.find(key, Listed.class).orElse(null);
    if (made == null) {
      Published published = work.get();
      made =
          new Made<>(
              new Listed(published.summary(), published.search()),
              Made.encode(published.files()),
              published.faults());
      if (made.faults().isEmpty()) {
        job.cache.keep(key, made);
      }
    }
    Listed result = job.take(made);
    if (result.summary() != null) {
      summaries.add(result.summary());
      listed.add(key);
    }
    if (result.search() != null) {
      indexes.add(result.search());
    }
  }
}
