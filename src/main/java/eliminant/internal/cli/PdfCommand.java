package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.print.latex.Book;
import eliminant.internal.page.print.latex.BookWriter;
import eliminant.internal.page.print.latex.Manuscript;
import eliminant.internal.page.print.pdf.LuaLatex;
import eliminant.internal.page.print.pdf.Pictures;
import eliminant.internal.site.Printable;
import eliminant.internal.site.Site;
import eliminant.internal.site.cache.Cache;
import eliminant.internal.site.output.BookFile;
import eliminant.internal.site.output.OutputFolder;
import eliminant.internal.site.output.Refusal;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code eliminant pdf}: a site, or one page of it, as a PDF or as LaTeX. */
@Command(name = "pdf", description = "Typesets a site as a book, with LuaLaTeX.")
@SuppressWarnings("NullAway.Init")
final class PdfCommand implements Callable<Integer> {
  @ParentCommand Main main;
  @Mixin SiteOptions input;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description =
          "NAME.pdf, or NAME.tex for the LaTeX and its figures, which needs no TeX."
              + " Default: build/book.pdf, or build/PAGE.pdf.")
  @Nullable Path output;

  @Option(names = "--page", paramLabel = "NAME", description = "Makes an offprint of one page.")
  @Nullable String page;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long LuaLaTeX may run. Default: 600.")
  int seconds = 600;

  @Option(names = "--no-cache", description = "Does not use the cache of build/site.")
  boolean noCache;

  private final List<Fault> faults = new ArrayList<>();
  private final String programs = System.getenv().getOrDefault("PATH", "");

  @Override
  public Integer call() throws IOException, Refusal {
    var report = new Report(main.console(), input.source);
    String name = page == null ? "book" : stem(page).replaceFirst(".*/", "");
    Path path = output != null ? output : Path.of("build", name + ".pdf");
    BookFile file = new BookFile(path, Manuscript.FIRST_LINE);
    Optional<LuaLatex> tex = LuaLatex.find(programs);
    if (file.isPdf() && tex.isEmpty()) {
      Fault absent =
          Fault.error(Place.of("eliminant"), "a PDF needs lualatex, which is not on the PATH")
              .withDetails(List.of("-o NAME.tex writes the LaTeX, and needs no TeX"))
              .withHint(LuaLatex.INSTALL);
      main.console().err().print(FaultPrinter.inText("").format(absent));
      return Main.FAULT;
    }
    Site.Built built;
    try (var progress = new ProgressLine(main.console())) {
      built = input.site().buildForPrint(cache(), progress);
      Printable site = built.printable();
      if (site != null && !built.failed()) {
        print(site, file, tex, progress);
      }
    }
    built = built.plus(faults);
    report.faults(built, "; nothing was written to " + path);
    if (built.failed()) {
      return Main.FAULT;
    }
    report.closing("Wrote " + path, built);
    return Main.SUCCESS;
  }

  /** Writes the file, unless there is an error. */
  private void print(Printable site, BookFile file, Optional<LuaLatex> tex, ProgressLine progress)
      throws IOException {
    Optional<Book> book = chosen(site.book());
    if (book.isEmpty()) {
      return;
    }
    var pictures =
        new Pictures(site.files(), file.isPdf() ? "figures" : file.name() + "-figures", programs);
    if (!file.isPdf()) {
      Manuscript manuscript = BookWriter.write(book.get(), pictures).take(faults);
      file.write(manuscript.clean().getBytes(UTF_8), pictures.files());
      return;
    }
    Optional<byte[]> pdf =
        tex.orElseThrow()
            .print(book.get(), pictures, Duration.ofSeconds(seconds), progress::now)
            .take(faults);
    if (pdf.isPresent()) {
      file.write(pdf.get(), Map.of());
    }
  }

  /** That of a plain {@code build}, if there has been one here; its keys say what it holds. */
  private Cache cache() {
    Path folder = OutputFolder.cacheOf(new BuildOptions().output);
    return noCache || !Files.isDirectory(folder) ? Cache.inMemory() : Cache.in(folder);
  }

  private static String stem(String page) {
    return page.replace('\\', '/').replaceFirst("\\.(adoc|html)$", "");
  }

  private Optional<Book> chosen(Book whole) {
    if (page == null) {
      return Optional.of(whole);
    }
    List<String> names = whole.pages().stream().map(Document::path).map(PdfCommand::stem).toList();
    int index = names.indexOf(stem(page));
    if (index < 0) {
      faults.add(
          Fault.error(Place.of(""), "there is no page " + page)
              .withHint(
                  Spelling.hint(stem(page), names, "the pages are " + String.join(", ", names))));
      return Optional.empty();
    }
    return Optional.of(whole.offprint(whole.pages().get(index)));
  }
}
