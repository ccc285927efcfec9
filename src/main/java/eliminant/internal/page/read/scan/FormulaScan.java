package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.source.SourceFiles;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Guesses a file's formulas without Asciidoctor, so that typesetting can start while it boots. */
public final class FormulaScan {
  private static final Pattern DISPLAYED =
      Pattern.compile("(?ms)^\\[(?:stem|latexmath)\\b[^\n]*\n(\\+{4,})\n(.*?)\n\\1$");

  private static final Pattern SCRIPT =
      Pattern.compile("(?ms)^\\[compute\\b([^\n]*)\n(?:[.\\[][^\n]*\n)*(-{4,})\n(.*?)\n\\2$");
  private static final Pattern SETTING =
      Pattern.compile(",\\s*(?:uses|for|timeout|js|javascript)\\b");

  private static final Pattern INCLUDE = Pattern.compile("(?m)^include::([^\\[\\n]+)\\[");

  /** A script; it is plain if its block sets nothing that changes how it runs. */
  public record Guess(String text, boolean plain) {}

  private FormulaScan() {}

  /**
   * The formulas that these files and their includes seem to hold. A wrong guess, such as a formula
   * shown in a listing, only wastes time: the document alone says what a page needs.
   */
  public static Stream<Formula> guess(List<String> paths, SourceFiles files) {
    Set<Formula> formulas = new LinkedHashSet<>();
    texts(paths, files)
        .forEach(text -> scan(Source.of("", Source.split("", text), null), formulas));
    return formulas.stream();
  }

  /** In the same way, the scripts of their compute blocks. */
  public static List<Guess> scripts(List<String> paths, SourceFiles files) {
    return texts(paths, files).stream()
        .flatMap(text -> SCRIPT.matcher(text).results())
        .map(block -> new Guess(block.group(3), !SETTING.matcher(block.group(1)).find()))
        .toList();
  }

  private static List<String> texts(List<String> paths, SourceFiles files) {
    List<String> texts = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Deque<String> unread = new ArrayDeque<>(paths); !unread.isEmpty(); ) {
      String path = unread.pop();
      if (seen.add(path) && files.read(path) instanceof SourceFiles.Text file) {
        texts.add(file.text());
        INCLUDE
            .matcher(file.text())
            .results()
            .forEach(one -> Href.resolve(path, one.group(1)).ifPresent(unread::add));
      }
    }
    return texts;
  }

  private static void scan(Source source, Set<Formula> formulas) {
    Placeholders placeholders = new Placeholders();
    LineScanner.scan(source, placeholders);
    for (Placeholder placeholder : placeholders.all()) {
      if (placeholder instanceof Placeholder.Maths one
          && !one.substituted()
          && !one.macro().equals("asciimath")) {
        add(one.tex(), false, formulas);
      }
    }
    for (Matcher block = DISPLAYED.matcher(source.text()); block.find(); ) {
      add(source.slice(block.start(2), block.end(2)).strip(), true, formulas);
    }
  }

  private static void add(PlacedText written, boolean display, Set<Formula> formulas) {
    PlacedText tex = FormulaText.undelimited(written);
    formulas.add(new Formula(FormulaWords.choose(tex, true).text(), display));
    formulas.add(new Formula(FormulaWords.choose(tex, false).text(), display));
  }
}
