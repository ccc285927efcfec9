package eliminant.internal.site.stages;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline.Cite;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.read.bibliography.BibEntry;
import eliminant.internal.page.read.bibliography.BibFile;
import eliminant.internal.page.read.bibliography.BibParser;
import eliminant.internal.page.read.bibliography.CslFormatter;
import eliminant.internal.page.read.bibliography.CslStyles;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.resolve.ReferenceList;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.stages.BibliographySettings.Found;
import eliminant.internal.site.stages.BibliographySettings.Setting;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Fills in citations and lists of references. A site that has none reads and loads nothing. */
final class BibliographyStage {
  private record StyleName(String name) {}

  /** A page that cites or has a list, with those of its citations whose keys are known. */
  private record Citing(BibliographySettings settings, BibFile file, Map<Cite, Cite> known) {
    /** Whether it lists what other pages cite, since it cites nothing itself. */
    boolean servesSite() {
      return settings.page().root().all(Cite.class).isEmpty();
    }
  }

  private final SourceFiles files;
  private final Cache cache;
  private final Map<String, Document> pages = new LinkedHashMap<>();
  private final Map<String, BibFile> parsed = new HashMap<>();
  private final List<Fault> faults = new ArrayList<>();

  private BibliographyStage(SourceFiles files, Cache cache) {
    this.files = files;
    this.cache = cache;
  }

  /**
   * The same pages, which are in reading order; {@code others} has the paths of the other files.
   */
  static Faulted<List<Document>> run(
      List<Document> read, Set<String> others, SourceFiles files, Cache cache) {
    var stage = new BibliographyStage(files, cache);
    List<Citing> citing = new ArrayList<>();
    for (Document page : read) {
      stage.pages.put(page.source(), page);
      Document front = read.get(0).path().equals(SiteInfo.FRONT) ? read.get(0) : page;
      stage.survey(new BibliographySettings(page, front), others).ifPresent(citing::add);
    }
    for (Citing page : citing) {
      List<Citing> sameFile =
          citing.stream().filter(c -> c.file().path().equals(page.file().path())).toList();
      if (page.servesSite()) {
        stage.fill(page, sameFile);
      } else if (page.settings().list().isPresent()
          || sameFile.stream().noneMatch(Citing::servesSite)) {
        stage.fill(page, List.of(page));
      }
    }
    return new Faulted<>(List.copyOf(stage.pages.values()), stage.faults);
  }

  private Optional<Citing> survey(BibliographySettings settings, Set<String> others) {
    List<Node> uses = ReferenceList.uses(settings.page());
    Setting name = uses.isEmpty() ? null : settings.file(others, uses.get(0).place()).orElse(null);
    if (name == null) {
      for (Node use : uses) {
        faults.add(
            Fault.warning(use.place(), "no BibTeX file is named, so this is printed as written")
                .withHint("set :bibtex-file: in the header of this page or of index.adoc"));
      }
      return Optional.empty();
    }
    return name.read(files, faults::add)
        .map(found -> parsed.computeIfAbsent(found.path(), path -> parse(found)))
        .map(file -> new Citing(settings, file, known(settings.page(), file)));
  }

  private BibFile parse(Found file) {
    return cache.obtain(file, BibFile.class, f -> BibParser.parse(f.path(), f.text())).take(faults);
  }

  /** Each citation whose keys are all in the file, as the file spells them and with no places. */
  private Map<Cite, Cite> known(Document page, BibFile file) {
    Map<Cite, Cite> known = new LinkedHashMap<>();
    for (Cite cite : page.root().all(Cite.class)) {
      List<Cite.Item> items = new ArrayList<>();
      for (Cite.Item item : cite.items()) {
        file.find(item.key().id())
            .map(work -> new Cite.Item(new Reference(work.key(), work.place()), item.locator()))
            .ifPresentOrElse(items::add, () -> faults.add(unknown(item.key(), file)));
      }
      if (items.size() == cite.items().size()) {
        known.put(cite, new Cite(items, cite.form(), cite.before()));
      }
    }
    return known;
  }

  private static Fault unknown(Reference key, BibFile file) {
    Place broken = file.unreadable().get(key.id());
    return broken != null
        ? Fault.error(key.place(), "the entry " + key.id() + " cannot be read")
            .withHint("correct it at " + broken.fileAndLine())
        : Fault.error(key.place(), file.path() + " has no entry " + key.id())
            .withHint(
                Spelling.nearest(key.id(), file.entries().keySet())
                    .map(near -> "did you mean " + near + "?")
                    .orElse(null));
  }

  /** Makes the list of one page from what these pages cite, and links to it those with no list. */
  private void fill(Citing home, List<Citing> citing) {
    BibliographySettings settings = home.settings();
    List<Citing> linked =
        citing.stream().filter(c -> c.equals(home) || c.settings().list().isEmpty()).toList();
    Set<BibEntry> works = new LinkedHashSet<>();
    for (Citing page : citing) {
      for (Cite cite : page.known().values()) {
        cite.items().forEach(item -> home.file().find(item.key().id()).ifPresent(works::add));
      }
    }
    if (citing.stream().allMatch(Citing::servesSite)) {
      works.addAll(home.file().entries().values());
    }
    Document page = settings.page();
    Setting style =
        settings
            .get("bibtex-style")
            .orElse(new Setting(CslStyles.DEFAULT, page, Place.of(page.source())));
    String xml = style(style);
    if (xml.isEmpty()) {
      xml = style(new Setting(CslStyles.DEFAULT, page, style.place()));
    }
    var request =
        new CslFormatter.Request(
            xml,
            style.place(),
            settings.get("bibtex-locale").map(Setting::value).orElse(page.attribute("lang")),
            order(settings),
            List.copyOf(works),
            linked.stream().flatMap(c -> c.known().values().stream()).toList());
    Faulted<CslFormatter.Result> set =
        cache.obtain(request, CslFormatter.Result.class, CslFormatter::format);
    var list = new ReferenceList(page, set.take(faults).references());
    var words = set.value().citations().iterator();
    for (Citing other : set.failed() ? List.<Citing>of() : linked) {
      Map<Cite, List<Node>> texts = new HashMap<>();
      other.known().keySet().forEach(cite -> texts.put(cite, words.next()));
      pages.computeIfPresent(
          other.settings().page().source(), (path, old) -> list.fill(old, texts).take(faults));
    }
  }

  /** The XML of a style; empty after a warning. */
  private String style(Setting style) {
    if (!style.value().endsWith(".csl")) {
      var name = new StyleName(style.value());
      String xml = cache.value(name, String.class, s -> CslStyles.named(s.name()).orElse(""));
      return xml.isEmpty() ? noStyle(style, "there is no citation style " + style.value()) : xml;
    }
    return style
        .read(files, faults::add)
        .map(
            f ->
                CslStyles.ofFile(f.text())
                    .orElseGet(() -> noStyle(style, f.path() + " contains no CSL style")))
        .orElse("");
  }

  private String noStyle(Setting style, String message) {
    faults.add(
        Fault.warning(style.place(), message + ", so " + CslStyles.DEFAULT + " is used")
            .withHint("name a style such as ieee, apa or chicago-author-date, or a .csl file"));
    return "";
  }

  private String order(BibliographySettings settings) {
    Setting order = settings.get("bibtex-order").orElse(null);
    if (order != null && !order.value().matches("appearance|alphabetical")) {
      faults.add(
          Fault.warning(order.place(), "there is no order " + order.value())
              .withHint("write appearance or alphabetical"));
      return "";
    }
    return order == null ? "" : order.value();
  }
}
