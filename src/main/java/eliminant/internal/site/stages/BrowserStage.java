package eliminant.internal.site.stages;

import eliminant.internal.browser.module.BrowserAssets;
import eliminant.internal.browser.module.BrowserModule;
import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.html.page.Written;
import eliminant.internal.page.resolve.SiteSettings;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether a site's pages run the engine, and gives the files that they then need. */
public final class BrowserStage {
  /**
   * The engine's files depend on the tool, as every entry of the cache does, and on this setting.
   */
  private record EngineInput(@Nullable String modules) {}

  private BrowserStage() {}

  /** The files by their paths; none if the pages are to have no buttons. */
  public static Faulted<Map<String, byte[]>> run(
      ResolvedSite site, Map<String, String> attributes, BuildTools tools) {
    List<Fault> faults = new ArrayList<>();
    boolean wanted = SiteSettings.isInteractive(site.written(), attributes).take(faults);
    Map<String, byte[]> files = new TreeMap<>();
    if (wanted
        && !(site.computed().blocks().isEmpty()
            && site.examples().isEmpty()
            && site.records().byId().isEmpty())) {
      var input = new EngineInput(System.getProperty(BrowserModule.FOLDER));
      tools
          .cache()
          .obtain(input, Written.class, same -> assets(tools.progress()))
          .takeIfAny(faults)
          .ifPresent(
              assets -> {
                files.putAll(assets.files());
                files.putAll(usedTranscripts(site));
              });
    }
    return new Faulted<>(files, faults);
  }

  /** A failure to compile is only a warning, but is not kept: the next build tries again. */
  private static Faulted<Written> assets(Progress progress) {
    try {
      Optional<byte[]> module =
          BrowserModule.obtain(
              () -> progress.now("compiling the engine for browsers, which is done only once"));
      return new Faulted<>(
          module.map(BrowserAssets::files).map(Written::of).orElse(null), List.of());
    } catch (IOException e) {
      Fault warning =
          Fault.warning(Place.of(""), "the engine could not be compiled for browsers")
              .withDetails(
                  List.of(
                      e.getClass() == IOException.class
                          ? String.valueOf(e.getMessage())
                          : e.getMessage() + ": " + Fault.reason(e),
                      "the pages have no Edit buttons, no sliders and no \"Check it here\""))
              .withHint("to build without them, set :site-interactive: false in index.adoc");
      return new Faulted<>(null, List.of(warning));
    }
  }

  /** What an edited block starts from. The used block itself may be in JavaScript. */
  private static Map<String, byte[]> usedTranscripts(ResolvedSite site) {
    Set<String> used =
        site.pages().stream()
            .flatMap(page -> page.root().all(Block.Computation.class).stream())
            .map(Block.Computation::block)
            .filter(block -> block.script().language() == Script.Language.COMPUTE)
            .flatMap(block -> block.usedIds().stream())
            .collect(Collectors.toSet());
    Map<String, byte[]> files = new TreeMap<>();
    site.computed()
        .blocks()
        .forEach(
            (block, result) -> {
              if (used.contains(block.id())) {
                files.putAll(BrowserAssets.transcript(block.id(), result.json()));
              }
            });
    return files;
  }
}
