package eliminant.internal.page.read.warn;

import eliminant.internal.page.read.scan.LineScanner;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds blocks that lack their closing line. Such a block ends where the next of its kind should
 * start, and so on to the last, which is the only one that Asciidoctor complains of.
 */
public final class Fences {
  private static final String MESSAGE = "this block is never closed";
  private static final Pattern VERBATIM = Pattern.compile("([-.+/])\\1{3,}|```");
  private static final Pattern STYLE =
      Pattern.compile(
          "\\[(?:source|compute|stem|latexmath|passage|theorem|lemma|proof|definition|quote|NOTE)(?:[#,.%].*)?\\]"
              + "|\\[,\\w+\\]|\\[cols=.*\\]");

  /**
   * A block, and a line in it or at its end that was surely or probably meant to open another.
   *
   * @param sure whether that line has a style above it and text below it, or names a language
   */
  private record Unclosed(Source.Line opening, Source.Line next, boolean sure) {}

  private Fences() {}

  /** The line that closes a block that this line opens. */
  private static String closing(String opening) {
    return opening.startsWith("```") ? "```" : opening;
  }

  /**
   * The error for a block that runs to the end, put on the first block that seems to be at fault.
   */
  static Fault neverClosed(Source.Position last) {
    String fence = closing(last.line().text());
    return of(last.source()).stream()
        .filter(block -> closing(block.opening().text()).equals(fence))
        .filter(block -> block.opening().number() < last.line().number())
        .min(Comparator.comparing(block -> !block.sure()))
        .map(block -> fault(Fault.Severity.ERROR, block))
        .orElse(Fault.error(last.line().place(), MESSAGE).withHint("end it with a line " + fence));
  }

  /** Warns of such blocks on a page where their lines happen to pair up. */
  public static void report(Sources sources) {
    for (Source source : sources.all()) {
      if (source.file().endsWith(".adoc")
          && sources.faults().stream().noneMatch(fault -> fault.message().equals(MESSAGE))) {
        of(source).stream()
            .filter(Unclosed::sure)
            .findFirst()
            .ifPresent(block -> sources.report(fault(Fault.Severity.WARNING, block)));
      }
    }
  }

  private static Fault fault(Fault.Severity severity, Unclosed block) {
    return new Fault(
        severity,
        block.opening().place(),
        MESSAGE,
        List.of("it runs into the block that starts at line " + block.next().number()),
        "end it with a line " + closing(block.opening().text()));
  }

  /** Those of a source, in the order of their ends. */
  private static List<Unclosed> of(Source source) {
    List<Source.Line> lines = source.lines();
    List<Unclosed> found = new ArrayList<>();
    Map<String, Source.Line> open = new HashMap<>();
    String verbatim = "";
    for (int i = 0; i < lines.size(); i++) {
      Source.Line line = lines.get(i);
      String fence = closing(line.text());
      if (!LineScanner.DELIMITER.matcher(line.text()).matches()
          || line.text().startsWith("````")
          || !(verbatim.isEmpty() || verbatim.equals(fence))) {
        continue;
      }
      Source.Line opening = open.remove(fence);
      boolean named = !fence.equals(line.text());
      if (opening != null) {
        String above = lines.get(i - 1).text();
        boolean followed = i + 1 < lines.size() && !lines.get(i + 1).text().isEmpty();
        boolean sure = named || (followed && STYLE.matcher(above).matches());
        if (sure || (followed && above.matches("|\\.[^ .].*|\\[.*\\]|.*:"))) {
          found.add(new Unclosed(opening, line, sure));
        }
      }
      boolean opens = opening == null || named;
      if (opens) {
        open.put(fence, line);
      }
      verbatim = opens && VERBATIM.matcher(fence).matches() ? fence : "";
    }
    return found;
  }
}
