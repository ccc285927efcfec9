package eliminant.internal.page.html.example;

import eliminant.internal.compute.citation.Citation;
import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.page.html.example.History.Stage;
import eliminant.internal.page.html.example.Summary.Version;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.html.page.DataScript;
import eliminant.internal.page.html.page.Frame;
import eliminant.internal.page.html.page.NodeWriter;
import eliminant.internal.page.html.page.PageIndex;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.template.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The page of an example as it stands, or that of one of its versions. The templates read its
 * fields, and those of the history.
 */
final class ExampleView {
  private static final Template PAGE = Template.load("examples/example");
  private static final Template HEAD = Template.load("examples/head");
  private static final List<Frame.Heading> HEADINGS =
      List.of(
          new Frame.Heading(1, "statement", "Statement"),
          new Frame.Heading(1, "checks", "Checks made"),
          new Frame.Heading(1, "cite", "Cite"),
          new Frame.Heading(1, "rerun", "Check it yourself"),
          new Frame.Heading(1, "source", "Source"),
          new Frame.Heading(1, "versions", "Versions"));

  record Row(Version version, boolean current) {}

  final String path;
  final String root;
  final SiteInfo site;
  final Stage stage;

  /** The version whose own page this is; null on the page of the example. */
  final @Nullable Version shown;

  /** The draft or the version whose certificate, scripts and citation the page offers. */
  final Stage offered;

  /** The way to the folder of those files; empty if it is that of this page. */
  final String proofs;

  final @Nullable Citation citation;
  final List<Row> rows = new ArrayList<>();
  final boolean superseded;
  final boolean sameMathematics;
  final String noticeHtml;

  /** The printed formula that the example checks or refutes; empty for a compute block. */
  final String formulaHtml;

  final String statementHtml;
  final String checksHtml;
  private final History history;
  private final NodeWriter writer;
  private final List<Node> title;
  private final List<Node> notice;

  /** The page of a version or, if that is null, of the example. */
  ExampleView(History history, @Nullable Stage version, SiteInfo site, Typesetter typesetter) {
    this.history = history;
    this.site = site;
    this.shown = version == null ? null : version.version();
    this.stage = version == null ? history.latest() : version;
    this.offered = version != null || history.draft() ? stage : history.lastVersion();
    this.path =
        (version == null ? ExamplePaths.folder(history.id()) : stage.folder()) + SiteInfo.FRONT;
    this.root = Href.rootOf(path);
    this.citation = offered.citation(site);
    this.proofs = shown != null || citation == null ? "" : "v" + offered.version().number() + "/";
    history.releases().forEach(release -> rows.add(0, new Row(release, release.equals(shown))));
    this.superseded = shown != null && !rows.get(0).current();
    this.sameMathematics =
        superseded && rows.get(0).version().fingerprint().equals(stage.facts().fingerprint());
    this.writer = new NodeWriter(path, typesetter, false);
    History.Facts content = stage.facts();
    this.title = StyledTexts.nodes(content.name(), content.place().lang(), typesetter);
    List<Node> kept = StyledTexts.nodes(content.notice(), content.place().lang(), typesetter);
    // A record keeps only the words of a notice. While they stand, the page has the rest.
    this.notice =
        !history.withdrawn() && content.notice().equals(history.latest().facts().notice())
            ? history.setting().noticeAt(path)
            : kept.isEmpty() ? kept : List.of(Node.of(Division.PARAGRAPH, Place.of(""), kept));
    this.noticeHtml = writer.write(notice);
    PrintedClaim formula = content.source().formula();
    this.formulaHtml =
        formula == null
            ? ""
            : writer.write(
                List.of(StyledTexts.formula(new Formula(formula.tex(), true), typesetter)));
    this.statementHtml = writer.displays.statement(stage.display());
    this.checksHtml = BlockHtml.checks(stage.display());
  }

  /** The page, its downloads, and what it offers unless that is in the folder of a version. */
  Map<String, String> files() {

    Map<String, String> files = new TreeMap<>(Map.of(path, page()));
    files.putAll(writer.displays.downloads());
    if (proofs.isEmpty()) {
      stage.proofs().forEach((name, text) -> files.put(stage.folder() + name, text));
      if (site.interactive()) {
        String certificate = Objects.requireNonNull(stage.proofs().get(History.CERTIFICATE));
        files.put(stage.folder() + "certificate.js", DataScript.of(certificate));
      }
      if (citation != null) {
        files.put(stage.folder() + "citation.bib", citation.bibtex());
        files.put(stage.folder() + "citation.json", citation.csl());
      }
    }
    return files;
  }

  private String page() {
    var page =
        new Frame.Content(
            path,
            writer.write(title),
            writer.text(title),
            Map.of("description", stage.facts().notice().plain()),
            HEADINGS,
            PAGE.render(this, history),
            HEAD.render(this));
    return Frame.render(page, site);
  }

  /** The ids that a link may name. */
  List<String> ids() {
    List<String> ids = new ArrayList<>(Frame.ids(HEADINGS));
    if (citation != null) {
      ids.addAll(List.of("citation-text", "citation-bibtex", "citation-csl"));
    }
    return ids;
  }

  /** The search finds the page by its title and its notice. */
  PageIndex index() {
    String name = writer.text(title);
    List<PageIndex.Item> items =
        List.of(
            new PageIndex.Item("", "", name, "en", ""),
            new PageIndex.Item("statement", "", "Statement", "en", writer.text(notice)));
    return new PageIndex(path, name, items, Map.of(), List.of());
  }

  Summary summary() {
    History.Facts facts = stage.facts();
    return new Summary(
        history.id(),
        facts.name().plain(),
        writer.write(title),
        history.state(),
        facts.fingerprint(),
        facts.place().name(),
        history.setting().link(),
        history.setting().successor(),
        history.releases());
  }
}
