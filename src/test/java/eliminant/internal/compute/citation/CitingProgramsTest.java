package eliminant.internal.compute.citation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Programs;
import eliminant.internal.compute.citation.StyledText.Run;
import eliminant.internal.compute.citation.StyledText.Style;
import eliminant.internal.support.platform.Resources;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our citations, through the programs that authors cite with. */
class CitingProgramsTest {
  private static final String HASH = "fedcba9876543210".repeat(4);
  private static final String URL = "https://example.org/examples/two-conics/v1/";

  @TempDir Path folder;

  private static Citation titled(Run... title) {
    var name = new StyledText(List.of(title));
    return new Citation("two-conics", name, Samples.FIRST, HASH, "Book", List.of("A. Zoë"), URL);
  }

  private String run(String program, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Programs.require(program).toString()));
    command.addAll(List.of(arguments));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return printed;
  }

  /** The empty style is pandoc's own default. */
  @ParameterizedTest
  @ValueSource(strings = {"", "apa", "ieee", "chicago-author-date", "modern-language-association"})
  void aStyleKeepsTheVersionTheFingerprintAndTheSymbols(String style) throws Exception {
    Citation citation =
        titled(new Run(Style.TEX, "\\alpha x"), new Run(Style.TEXT, " and β when 1<i>2</i>"));
    Files.writeString(folder.resolve("a.json"), citation.csl());
    String printed = pandoc("a.json", style);
    for (String part : List.of("$\\alpha x$", " β ", "1<i>2</i>", "version 1", HASH, URL, "2025")) {
      assertTrue(printed.contains(part), part + " is not in " + printed);
    }
  }

  @Test
  void pandocKeepsThemFromBibtexToo() throws Exception {
    Files.writeString(folder.resolve("a.bib"), titled(new Run(Style.TEXT, "« α » ≤ ℚ")).bibtex());
    String printed = pandoc("a.bib", "");
    for (String part : List.of("α", "≤", "ℚ", "version 1", HASH, URL)) {
      assertTrue(printed.contains(part), part + " is not in " + printed);
    }
  }

  private String pandoc(String bibliography, String style) throws Exception {
    if (!style.isEmpty()) {
      Files.writeString(folder.resolve("style.csl"), Resources.text(style + ".csl"));
    }
    Files.writeString(
        folder.resolve("a.md"),
        "---\nnocite: '@*'\n%s\n---\n".formatted(style.isEmpty() ? "" : "csl: style.csl"));
    return run(
        "pandoc", "a.md", "-C", "--bibliography", bibliography, "-t", "plain", "--wrap=none");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\\usepackage[T1]{fontenc}\\usepackage{amsmath,amssymb}"})
  void pdfLatexSetsEverySymbol(String packages) throws Exception {
    String symbols =
        IntStream.concat(IntStream.range(0x20, 0xC0), IntStream.range(0x2000, 0x2320))
            .filter(c -> !Character.isAlphabetic(c))
            .mapToObj(c -> Character.toString(c) + " ")
            .collect(Collectors.joining());
    String table = Resources.text("citation/symbols.txt").replaceAll("\\p{ASCII}+", " ");
    Citation citation =
        titled(
            new Run(Style.TEXT, symbols + table + "ℚ ℤ 𝔽 𝔭 𝑥 xⁿ aᵢ ﬁ 1ᵉʳ Łęść Erdős œ 🙂"),
            new Run(Style.TEX, "x ≤ α ∈ ℝ², \\operatorname{Res} \\text{ si } \\mathfrak p"));
    Files.writeString(folder.resolve("a.bib"), citation.bibtex());
    Files.writeString(
        folder.resolve("a.tex"),
        """
        \\documentclass{article}%s\\begin{document}
        \\cite{two-conics:v1}\\bibliographystyle{plain}\\bibliography{a}\\end{document}
        """
            .formatted(packages));
    String[] quietly = {"-draftmode", "-interaction=nonstopmode", "a"};
    run("pdflatex", quietly);
    run("bibtex", "a");
    assertTrue(run("pdflatex", quietly).contains("a.bbl"));
    assertTrue(Files.readString(folder.resolve("a.bbl")).contains("\\ensuremath{\\mathbb{Q}}"));
  }
}
