package eliminant.internal.page.print.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.page.print.latex.Book;
import eliminant.internal.page.print.latex.BookWriter;
import eliminant.internal.page.print.latex.Manuscript;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typesets a manuscript in a folder of its own, with no shell and within a time limit. */
public final class LuaLatex {
  /** The way out where TeX, or a part of it, is absent. */
  public static final String INSTALL =
      "install TeX Live or MiKTeX; on Debian or Ubuntu: apt install texlive-luatex"
          + " texlive-latex-recommended texlive-fonts-recommended texlive-lang-french fonts-dejavu";

  private static final int MOST_PASSES = 4;
  private static final Pattern PAGE = Pattern.compile("eliminant page ([0-9]+)");

  private final Path program;

  private LuaLatex(Path program) {
    this.program = program;
  }

  /** The one in a list of folders, as PATH gives them. */
  public static Optional<LuaLatex> find(String folders) {
    return Program.find("lualatex", folders).map(LuaLatex::new);
  }

  /**
   * The PDF of a book; empty after an error. LaTeX is stricter than KaTeX, and a site that builds
   * must print, so a formula that it refuses is shown as it was typed, and the book is tried again.
   */
  public Faulted<Optional<byte[]>> print(
      Book book, Pictures pictures, Duration limit, Consumer<String> progress) throws IOException {
    long end = System.nanoTime() + limit.toNanos();
    Map<Place, Fault> refused = new HashMap<>();
    Faulted<Manuscript> written = BookWriter.write(book, pictures);
    while (true) {
      List<Fault> faults = new ArrayList<>();
      Manuscript tried = written.take(faults);
      Optional<byte[]> pdf = typeset(tried, pictures.files(), limit, end, progress).take(faults);
      faults.stream()
          .filter(Fault::isError)
          .forEach(error -> refused.putIfAbsent(error.place(), error));
      written = pdf.isPresent() ? written : BookWriter.write(book, pictures, refused);
      if (written.value().equals(tried)) {
        return new Faulted<>(pdf, faults);
      }
    }
  }

  /**
   * The passes of one manuscript, which must be over when {@code System.nanoTime} gives {@code
   * end}.
   */
  Faulted<Optional<byte[]>> typeset(
      Manuscript manuscript,
      Map<String, byte[]> figures,
      Duration limit,
      long end,
      Consumer<String> progress)
      throws IOException {
    try (var work = WorkFolder.create()) {
      Path folder = work.path();
      Files.writeString(folder.resolve("book.tex"), manuscript.traced());
      for (Map.Entry<String, byte[]> figure : figures.entrySet()) {
        Files.createDirectories(folder.resolve(figure.getKey()).getParent());
        Files.write(folder.resolve(figure.getKey()), figure.getValue());
      }
      for (int pass = 1; ; pass++) {
        List<String> output = new ArrayList<>();
        String activity = "running LuaLaTeX, pass " + pass;
        progress.accept(activity);
        OptionalInt status =
            Program.run(
                command(folder),
                Duration.ofNanos(end - System.nanoTime()),
                line -> {
                  output.add(line);
                  for (Matcher page = PAGE.matcher(line); page.find(); ) {
                    progress.accept(activity + ", page " + page.group(1));
                  }
                });
        if (status.isEmpty()) {
          return failed(
              Fault.error(Place.of(""), "LuaLaTeX did not finish in " + limit.toSeconds() + " s")
                  .withHint("allow more time with --timeout"));
        }
        Path logFile = folder.resolve("book.log");
        List<String> lines =
            Files.exists(logFile)
                ? new String(Files.readAllBytes(logFile), UTF_8).lines().toList()
                : output;
        var log = new TexLog(lines, manuscript);
        if (status.getAsInt() != 0) {
          return failed(log.error());
        } else if (!manuscript.refersToPages()
            || !log.asksForAnotherPass()
            || pass == MOST_PASSES) {
          return new Faulted<>(
              Optional.of(Files.readAllBytes(folder.resolve("book.pdf"))), log.warnings());
        }
      }
    }
  }

  private static Faulted<Optional<byte[]>> failed(Fault fault) {
    return new Faulted<>(Optional.empty(), List.of(fault));
  }

  private ProcessBuilder command(Path folder) {
    var builder =
        new ProcessBuilder(
                program.toString(),
                "--no-shell-escape",
                "--nosocket",
                "--interaction=nonstopmode",
                "--halt-on-error",
                "book.tex")
            .directory(folder.toFile());
    builder.environment().putAll(Map.of("openout_any", "p", "max_print_line", "10000"));
    builder.environment().remove("TEXMF_OUTPUT_DIRECTORY");
    return builder;
  }
}
