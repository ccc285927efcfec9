package eliminant.internal.site;

import eliminant.internal.compute.worker.Cancellation;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.examples.Records;
import eliminant.internal.site.stages.BuildTools;
import eliminant.internal.site.stages.Engines;
import eliminant.internal.site.stages.Progress;
import eliminant.internal.site.stages.PublishedFiles;
import eliminant.internal.site.stages.ResolvedSite;
import eliminant.internal.site.stages.WriteStage;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** The small site that {@code init} writes. */
public final class Starter {
  public static final List<String> FILES =
      List.of(
          "index.adoc",
          "notes/1-division.adoc",
          "notes/2-resultants.adoc",
          "text.adoc",
          "_macros.tex",
          "references.bib");

  /** The pages that need neither the highlighter nor the processor of citations. */
  private static final List<String> REHEARSED = List.of("index.adoc", "text.adoc");

  private Starter() {}

  public static String text(String page) {
    return Resources.text("site/starter/" + page);
  }

  /** Builds it in the background and discards the result, which warms up each stage. */
  public static void rehearse() {
    Engines.inBackground(
        () -> {
          var tools = new BuildTools(Cache.inMemory(), Progress.NONE, new Cancellation());
          SourceFiles files = page -> new SourceFiles.Text(text(page));

          var records = new Records(new TreeMap<>(), List.of());
          ResolvedSite site =
              ResolvedSite.of(REHEARSED, Set.of(), files, files, records, Map.of(), tools).value();
          new WriteStage(site, tools)
              .run(
                  Map.of(),
                  new PublishedFiles(new TreeMap<>(), new TreeMap<>(), List.of()),
                  Set.of());
        });
  }
}
