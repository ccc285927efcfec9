package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static eliminant.internal.page.print.latex.LatexText.environment;
import static eliminant.internal.page.print.latex.LatexText.line;

import eliminant.internal.page.document.Article;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Captions;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a book together: preamble, title page, contents, pages, and the key to its signs. */
public final class BookWriter {
  private static final String KEY = "Signs and notation";
  private static final String FONTS = "pdf-fonts";

  private final Book book;
  private final Document first;
  private final LatexWriter out;

  private BookWriter(Book book, Figures figures, Map<Place, Fault> refused) {
    this.book = book;
    this.first = book.pages().get(0);
    this.out = new LatexWriter(book, figures, refused);
  }

  /** The result depends on the arguments alone. */
  public static Faulted<Manuscript> write(Book book, Figures figures) {
    return write(book, figures, Map.of());
  }

  /** The same, but a formula at which LaTeX has given an error is shown as it was typed. */
  public static Faulted<Manuscript> write(Book book, Figures figures, Map<Place, Fault> refused) {
    return new BookWriter(book, figures, refused).manuscript();
  }

  private Faulted<Manuscript> manuscript() {
    StringBuilder pages = new StringBuilder();
    StringBuilder contents = new StringBuilder();
    for (Document page : book.pages()) {
      out.page = page;
      Place place = page.placeOf("lang", "");
      pages.append(out.inLanguage(page.attribute("lang"), place, this::page));
      contents.append(out.inLanguage(page.attribute("lang"), place, () -> Headings.contents(out)));
    }
    String answers = out.answers.gathered();
    String answersTitle = text(Captions.of("answers", first.attribute("lang")));
    addBackMatter(":answers", answersTitle, answers, pages, contents);
    String readings = out.marks.readings();
    addBackMatter(":readings", CheckLatex.TITLE, readings, pages, contents);
    addBackMatter(":key", KEY, out.key.table(), pages, contents);
    String body =
        (book.isOffprint() ? "" : titlePage() + environment("contents", contents.toString()))
            + pages;
    String latex = preamble() + environment("document", body.replaceAll("\n{3,}", "\n\n"));
    boolean refersToPages =
        !book.isOffprint()
            || !answers.isEmpty()
            || !readings.isEmpty()
            || body.contains("\\seepage")
            || body.contains("\\pageref")
            || first.root().all().stream().anyMatch(node -> node.is(Division.APPARATUS));
    return new Faulted<>(
        new Manuscript(latex, out.places, out.characters, refersToPages), List.copyOf(out.faults));
  }

  /** Adds a chapter after the pages, and its line to the contents, unless it is empty. */
  private void addBackMatter(
      String target, String title, String latex, StringBuilder pages, StringBuilder contents) {
    if (!latex.isEmpty()) {
      pages.append(
          line((book.isOffprint() ? "section[" : "chapter[") + title + "]", target, title));
      pages.append(latex);
      contents.append(line("contentsentry", "0", target, title));
    }
  }

  private String page() {
    Article article = Article.of(out.page.attributes());
    String head =
        out.locator(Place.of(out.page.source()))
            + Headings.chapter(out)
            + (article == null ? "" : new EditionLatex(out).article(article))
            + (book.isOffprint() ? provenance() : "");
    String text = out.write(out.page.root().without(Division.TITLE));
    // An id on something that was not printed as such leads to the start of the chapter.
    String rest =
        out.page.root().pruned(Block.Theorem::isAnswer).all().stream()
            .map(node -> out.anchor(node.id()))
            .collect(Collectors.joining());
    return head + rest + "\n" + text + "\n\n";
  }

  private String text(String text) {
    return out.text(text, Place.of(first.source()));
  }

  private String titlePage() {
    SiteInfo site = book.site();
    boolean subtitled = first.path().equals(SiteInfo.FRONT) && !first.title().equals(site.title());
    return line(
        "booktitle",
        text(site.title()),
        subtitled ? out.write(Phrases.bare(first.root().part(Division.TITLE))) : "",
        text(Count.and(site.authors())),
        site.url().isEmpty() ? "" : Targets.url(site.url()));
  }

  /** What an offprint is taken from. */
  private String provenance() {
    SiteInfo site = book.site();
    String source =
        Stream.of(
                site.title().equals(first.title())
                    ? ""
                    : "From " + command("emph", text(site.title())),
                text(Count.and(site.authors())),
                site.url().isEmpty() ? "" : Targets.url(site.address(first.path())))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return source.isEmpty() ? "" : environment("byline", "\\small " + source);
  }

  private String preamble() {
    String title = book.isOffprint() ? first.title() : book.site().title();
    return Manuscript.FIRST_LINE
        + "\n"
        + Resources.text("latex/page.tex")
        + "\n"
        + Resources.text("latex/blocks.tex")
        + "\n"
        + Resources.text("latex/maths.tex")
        + "\n\\begingroup\\catcode`\\%=12 \\catcode`\\#=12 \\catcode`\\~=12 \\endlinechar=10 \\relax\n"
        + "\\directlua{\n"
        + Resources.text("latex/boxes.lua")
        + "}\\directlua{\n"
        + Resources.text("latex/columns.lua")
        + "}\\endgroup\\makeatother%\n\n"
        + out.languages.declarations(out::locator)
        + fonts()
        + line(
            "hypersetup",
            "pdftitle={"
                + text(title)
                + "},pdfauthor={"
                + text(Count.and(book.site().authors()))
                + "},pdflang={"
                + first.attribute("lang").replaceAll("[^a-zA-Z0-9-]", "")
                + "}")
        + "\n";
  }

  /** The fonts in which to look for a character that the usual ones lack. */
  private String fonts() {
    StringBuilder latex = new StringBuilder();
    for (Document page : book.pages()) {
      for (String name : page.attribute(FONTS).strip().split("\\s*,\\s*", -1)) {
        if (name.matches("[A-Za-z0-9 -]+")) {
          latex.append(out.locator(page.placeOf(FONTS, name))).append(line("fallbackfont", name));
        } else if (!name.isEmpty()) {
          out.faults.add(
              Fault.warning(page.placeOf(FONTS, name), "this is not a valid font name")
                  .withHint("write it in ASCII letters, digits, spaces and hyphens"));
        }
      }
    }
    return latex.toString();
  }
}
