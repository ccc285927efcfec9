package eliminant.internal.site;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.render.view.PageIndex;
import eliminant.internal.render.view.SiteIndex;
import eliminant.internal.render.view.Theme;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.cache.Made;
import eliminant.internal.site.examples.Example;
import eliminant.internal.site.examples.Publisher;
import eliminant.internal.site.examples.Records;
import eliminant.internal.site.output.Content;
import eliminant.internal.site.output.Output;
import eliminant.internal.site.source.Listing;
import eliminant.internal.site.source.SourceFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;

/** Runs the stages on a folder of pages. It writes nothing but its cache. */
public final class Site {
  /**
   * What a build gave. The output may be published only if no fault is an error.
   *
   * @param read the pages and the files that they asked to include
   * @param faults all of them, by place, with files named from the source folder
   */
  public record Built(Output output, Tally tally, List<String> read, List<Fault> faults) {
    public boolean failed() {
      return faults.stream().anyMatch(Fault::isError);
    }
  }

  /** The examples of a site in reading order, and its faults. */
  public record Examined(List<Example> examples, List<Fault> faults) {}

  private final Path source;
  private final Job job;
  private final boolean releasing;
  private Tally tally = Tally.NOTHING;
  private List<String> read = List.of();
  private Supplier<List<Example>> examples = List::of;

  private Site(Path source, Job job, boolean releasing) {
    this.source = source;
    this.job = job;
    this.releasing = releasing;
  }

  /** Builds the site in memory; the result does not depend on what the cache holds. */
  public static Built build(Path source, Cache cache, Progress progress, Cancellation cancellation)
      throws IOException {
    try (var job = new Job(cache, progress, cancellation)) {
      var site = new Site(source, job, false);
      site.run();
      var built = new Built(job.output, site.tally, site.read, job.faults());
      if (!built.failed()) {
        cache.tidy();
      }
      return built;
    }
  }

  /**
   * Computes everything afresh; a page may already link to a version that is yet to be released.
   */
  public static Examined examine(Path source) throws IOException {
    try (var job = Job.unseen()) {
      var site = new Site(source, job, true);
      site.run();
      return new Examined(site.examples.get(), job.faults());
    }
  }

  /** The fault for a source that is a file, or is not there. */
  public static Fault notAFolder(Path source) {
    String message = Files.exists(source) ? "this is not a folder" : "there is no such folder";
    return Fault.error(Place.of(""), message)
        .withHint("name the folder that holds the pages, or start one with `eliminant init`");
  }

  private void run() throws IOException {
    if (!Files.isDirectory(source)) {
      job.report(notAFolder(source));
      return;
    }
    Path root = source.toRealPath();
    Listing listing = Listing.of(root);
    job.report(listing.faults());
    if (listing.pages().isEmpty()) {
      job.report(
          Fault.error(Place.of(""), "this folder has no pages")
              .withHint("a page is a file NAME.adoc whose path has no part that starts with _"));
      return;
    }
    var files = new SourceFolder(root);
    List<Converted> drafts = Conversion.run(listing.pages(), files, new SourceFolder(root), job);
    job.report(files.faults());
    read = files.asked();
    try {
      render(new Settings(drafts, job), listing);
    } catch (Computed.Lost reported) {
      // The build fails with that fault.
    }
  }

  private void render(Settings settings, Listing listing) {
    var edition = new Edition(settings.readingOrder(), job);
    Records records = Records.read(source);
    Publisher publisher =
        settings.publisher(edition, edition.blocks.hasAnyId() || !records.byId().isEmpty());
    var pages = new Pages(edition, publisher.site());
    var examplePages = new ExamplePages(edition, records, publisher);
    var links = new Links(edition);

    List<PageIndex> indexes = new ArrayList<>(pages.render());
    if (edition.page(Settings.FRONT).isEmpty() && !listing.files().containsKey(Settings.FRONT)) {
      pages.renderContents();
    }
    Map<String, Content> written = Map.copyOf(job.output.files());
    indexes.addAll(examplePages.render(links::exists));
    job.output.addAll(Made.encode(SiteIndex.files(indexes)));
    job.output.addAll(Theme.assets());
    for (Converted page : edition.pages()) {
      if (!Objects.equals(job.output.files().get(page.path()), written.get(page.path()))) {
        clash(page.draft().page(), page.path());
      }
    }
    listing.files().forEach(this::copy);
    links.check(releasing ? examplePages.nextVersions() : Set.of());

    examples = examplePages::examples;
    tally = Tally.of(edition, pages.drawn(), examplePages.count());
  }

  private void copy(String path, Path file) {
    job.output
        .obstacle(path)
        .ifPresentOrElse(
            other -> clash(path, other), () -> job.output.add(path, new Content.Copied(file)));
  }

  private void clash(String file, String generated) {
    job.report(
        Fault.error(Place.of(file), "the site needs this file's place for its own " + generated)
            .withHint("rename it"));
  }
}
