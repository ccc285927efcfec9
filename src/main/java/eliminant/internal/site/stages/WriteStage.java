package eliminant.internal.site.stages;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.example.ExampleFiles;
import eliminant.internal.page.html.example.IndexFiles;
import eliminant.internal.page.html.example.Summary;
import eliminant.internal.page.html.page.PageIndex;
import eliminant.internal.page.html.page.PageWriter;
import eliminant.internal.page.html.page.SiteIndex;
import eliminant.internal.page.html.page.Sitemap;
import eliminant.internal.page.html.page.Theme;
import eliminant.internal.page.html.page.Written;
import eliminant.internal.page.resolve.ContentsPage;
import eliminant.internal.site.output.Content;
import eliminant.internal.site.output.Output;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last stage, for HTML: a resolved site to its files. */
public final class WriteStage {
  /** The files of a site, how many of its pages the cache did not have, and its examples. */
  public record Finished(Output output, int drawnPages, List<Summary> examples) {}

  /** The theme depends only on the tool, as every entry of the cache does. */
  private record ThemeInput() {}

  private record PageInput(Document page, SiteInfo site) {}

  private record IndexInput(List<Summary> examples, SiteInfo site) {}

  private final ResolvedSite site;
  private final BuildTools tools;
  private final Output output = new Output();
  private final Map<String, List<String>> ids = new HashMap<>();
  private final List<PageIndex> indexes = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private int drawn;

  public WriteStage(ResolvedSite site, BuildTools tools) {
    this.site = site;
    this.tools = tools;
  }

  /**
   * Writes a site in memory, and checks its links.
   *
   * @param engine the files with which its pages run the engine; none if they do not
   * @param files the other files of its source folder
   * @param promised folders that are about to be made, into which a link may lead
   */
  public Faulted<Finished> run(
      Map<String, byte[]> engine, PublishedFiles files, Set<String> promised) {
    Map<String, Path> copied = files.copied();
    SiteInfo info =
        site.info()
            .offering(!engine.isEmpty(), copied.containsKey(SiteInfo.BOOK), files.stylesheets());
    List<Document> pages = site.pages();
    add(Written.of(engine));
    var stage = new ExampleStage(site, info, tools);
    // The examples spend half their time waiting for the worker.
    Engines.together(
        () -> {
          addPages(info);
          stage.addLive();
        },
        stage::addLive);
    if (!pages.get(0).path().equals(SiteInfo.FRONT) && !copied.containsKey(SiteInfo.FRONT)) {
      add(PageWriter.write(ContentsPage.of(pages), info, tools.formulas()).take(faults), false);
    }
    var links = new LinkCheck(site, output.files(), ids, files.withheld().keySet());
    Map<String, Content> own = new HashMap<>(output.files());
    List<ExampleFiles> examples = stage.finish(links::exists).take(faults);
    Set<String> unsearched = examplesInAnswers();
    for (ExampleFiles example : examples) {
      add(example.written(), !unsearched.contains(example.summary().id()));
    }
    var index = new IndexInput(examples.stream().map(ExampleFiles::summary).toList(), info);
    add(tools.cache().value(index, Written.class, in -> IndexFiles.of(in.examples(), in.site())));
    add(tools.cache().value(new SiteIndex(indexes), Written.class, SiteIndex::files));
    add(tools.cache().value(new ThemeInput(), Written.class, none -> Written.of(Theme.assets())));
    if (!info.url().isEmpty() && !copied.containsKey(Sitemap.PATH)) {
      add(Sitemap.of(ids.keySet(), info));
    }
    Map<String, String> sources = new HashMap<>();
    for (Document page : pages) {
      sources.put(page.path(), page.source());
      if (!Objects.equals(output.files().get(page.path()), own.get(page.path()))) {
        clash(page.source(), page.path());
      }
    }
    copied.forEach(this::copy);
    copied.keySet().forEach(path -> sources.put(path, path));
    sources.remove(SiteInfo.FRONT);
    faults.addAll(CaseClashes.of(output.files().keySet(), sources));
    faults.addAll(links.faults(promised));
    return new Faulted<>(new Finished(output, drawn, index.examples()), faults);
  }

  private void addPages(SiteInfo info) {
    List<Document> pages = site.pages();
    for (int i = 0; i < pages.size(); i++) {
      add(page(new PageInput(pages.get(i), info), i).take(faults), pages.get(i).isListed());
    }
  }

  private void copy(String path, Path file) {
    output
        .obstacle(path)
        .ifPresentOrElse(
            other -> clash(path, other), () -> output.add(path, new Content.Copied(file)));
  }

  private Set<String> examplesInAnswers() {
    return site.pages().stream()
        .flatMap(page -> page.root().all(Block.Theorem::isAnswer).stream())
        .flatMap(
            answer ->
                Stream.concat(
                    answer.all(Block.Computation.class).stream().map(one -> one.block().id()),
                    answer.all(Inline.Check.class).stream().map(one -> one.claim().id())))
        .collect(Collectors.toSet());
  }

  private Faulted<Written> page(PageInput input, int index) {
    Function<PageInput, Faulted<Written>> work =
        same -> {
          drawn++;
          tools.announce("typesetting " + same.page().source(), index, site.pages().size());
          return PageWriter.write(same.page(), same.site(), tools.formulas());
        };
    return tools.cache().obtain(input, Written.class, work);
  }

  private void add(Written written) {
    add(written, true);
  }

  private void add(Written written, boolean searched) {
    written.files().forEach((path, bytes) -> output.add(path, new Content.Generated(bytes)));
    ids.putAll(written.ids());
    indexes.addAll(searched ? written.indexes() : List.of());
  }

  private void clash(String file, String generated) {
    faults.add(
        Fault.error(Place.of(file), "this file's path is needed for the generated " + generated)
            .withHint("rename it"));
  }
}
