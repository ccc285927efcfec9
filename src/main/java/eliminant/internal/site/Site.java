package eliminant.internal.site;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.html.example.ExamplePaths;
import eliminant.internal.page.resolve.SiteSettings;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.examples.Example;
import eliminant.internal.site.examples.Records;
import eliminant.internal.site.output.Output;
import eliminant.internal.site.source.Listing;
import eliminant.internal.site.source.NamedFiles;
import eliminant.internal.site.source.SourceFolder;
import eliminant.internal.site.stages.BrowserStage;
import eliminant.internal.site.stages.BuildTools;
import eliminant.internal.site.stages.Progress;
import eliminant.internal.site.stages.PublishedFiles;
import eliminant.internal.site.stages.ResolvedSite;
import eliminant.internal.site.stages.WriteStage;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages on a folder of pages. It writes nothing but its cache.
 *
 * @param attributes for all its pages, as Asciidoctor's {@code -a} gives them
 */
public record Site(Path source, Map<String, String> attributes) {
  private static final Comparator<Fault> BY_PLACE =
      Comparator.comparing((Fault fault) -> fault.place().file())
          .thenComparingInt(fault -> fault.place().line())
          .thenComparingInt(fault -> fault.place().column());

  /**
   * What a build gave. The output may be published only if no fault is an error.
   *
   * @param examples in reading order
   * @param read the pages, the files that they asked to include, and those that are published
   * @param leftOut the files and folders of the sources that are not published
   * @param printable null if there were no pages to read
   * @param faults all of them, by place, with files named from the source folder
   */
  public record Built(
      Output output,
      List<Example> examples,
      Tally tally,
      List<String> read,
      List<String> leftOut,
      @Nullable Printable printable,
      List<Fault> faults) {
    public Built {
      // A file that two pages include has its faults found twice.
      faults = faults.stream().distinct().sorted(BY_PLACE).toList();
    }

    /** With the faults of further work. */
    public Built plus(List<Fault> more) {
      List<Fault> all = Stream.concat(faults.stream(), more.stream()).toList();
      return new Built(output, examples, tally, read, leftOut, printable, all);
    }

    public boolean failed() {
      return faults.stream().anyMatch(Fault::isError);
    }
  }

  private enum Purpose {
    WEB,
    PRINT,
    RELEASE
  }

  public Site {
    attributes = Map.copyOf(attributes);
  }

  /** Builds the site in memory; the result does not depend on what the cache holds. */
  public Built build(Cache cache, Progress progress, Cancellation cancellation) throws IOException {
    Built built = run(Purpose.WEB, cache, progress, cancellation);
    if (!built.failed()) {
      cache.tidy();
    }
    return built;
  }

  /** Builds it with every check, but with no engine for browsers. */
  public Built buildForPrint(Cache cache, Progress progress) throws IOException {
    return run(Purpose.PRINT, cache, progress, new Cancellation());
  }

  /** Builds it without the cache; a page may already link to the next version of an example. */
  public Built buildForRelease() throws IOException {
    return run(Purpose.RELEASE, Cache.inMemory(), Progress.NONE, new Cancellation());
  }

  /** The fault for a source that is a file, or is not there. */
  public static Fault notAFolder(Path source) {
    String message = Files.exists(source) ? "this is not a folder" : "there is no such folder";
    return Fault.error(Place.of(""), message)
        .withHint("name the folder that holds the pages, or start one with `eliminant init`");
  }

  private Built run(Purpose purpose, Cache cache, Progress progress, Cancellation cancellation)
      throws IOException {
    if (!Files.isDirectory(source)) {
      return nothing(List.of(notAFolder(source)));
    }
    Path root = source.toRealPath();
    Listing listing = Listing.of(root);
    List<Fault> faults = new ArrayList<>(listing.faults());
    if (listing.pages().isEmpty()) {
      faults.add(
          Fault.error(Place.of(""), "this folder has no pages")
              .withHint("a page is a file NAME.adoc whose path has no part that starts with _"));
      return nothing(faults);
    }
    var files = new SourceFolder(root);
    List<String> pages = List.copyOf(listing.pages().keySet());
    try (var tools = new BuildTools(cache, progress, cancellation)) {
      ResolvedSite site =
          ResolvedSite.of(
                  pages,
                  listing.files().keySet(),
                  files,
                  new SourceFolder(root),
                  Records.read(source),
                  attributes,
                  tools)
              .take(faults);
      faults.addAll(files.faults());

      Set<String> promised = purpose == Purpose.RELEASE ? nextVersions(site) : Set.of();
      Map<String, byte[]> engine =
          purpose != Purpose.WEB
              ? Map.of()
              : BrowserStage.run(site, attributes, tools).take(faults);
      Document front = SiteSettings.front(site.pages(), attributes);
      Map<String, Path> sheets =
          NamedFiles.of("site-stylesheet", front, root, listing).take(faults);
      Map<String, Path> named = NamedFiles.of("site-files", front, root, listing).take(faults);
      named.putAll(sheets);
      PublishedFiles others =
          PublishedFiles.of(site, listing.files(), named, List.copyOf(sheets.keySet()));
      WriteStage.Finished html =
          new WriteStage(site, tools).run(engine, others, promised).take(faults);
      Tally tally = Tally.of(site, html.drawnPages());
      Printable printable = Printable.of(site, html.examples(), others.copied());
      List<String> read = Stream.concat(files.asked().stream(), named.keySet().stream()).toList();
      return new Built(
          html.output(),
          site.examples(),
          tally,
          read,
          others.leftOut(html.output()),
          printable,
          faults);
    }
  }

  private static Built nothing(List<Fault> faults) {
    return new Built(new Output(), List.of(), Tally.NOTHING, List.of(), List.of(), null, faults);
  }

  /** The folder that the next release of each example would have. */
  private static Set<String> nextVersions(ResolvedSite site) {
    return site.examples().stream()
        .map(one -> ExamplePaths.folder(one.id(), site.records().of(one.id()).size() + 1))
        .collect(Collectors.toSet());
  }
}
