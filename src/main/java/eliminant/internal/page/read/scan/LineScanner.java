package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Scans a source line by line. It does not know which lines stand in listings, and need not: every
 * placeholder can be undone.
 */
public final class LineScanner {
  /** A line that Asciidoctor reads as a block's attributes. */
  static final Pattern ATTRIBUTES = Pattern.compile("(?U)\\[[\\w.#%{,\"'].*\\]");

  public static final Pattern DELIMITER =
      Pattern.compile("--|([-=.*_+/])\\1{3,}|[|,:!]={3,}|```.*");
  public static final Pattern ATTRIBUTE_ENTRY =
      Pattern.compile("(?U):!?(\\w[^:]*?)!?:(?:[ \t].*)?");

  private static final Pattern INCLUDE =
      Pattern.compile("(?:if(?:n?def)::\\S+?\\[)?include::[^\\s\\[][^\\[]*\\[(.*?)\\]\\]?");
  private static final Pattern CONDITION = Pattern.compile("\\\\?(?:ifn?def|ifeval|endif)::.*\\]");
  private static final Pattern TITLE = Pattern.compile("(?:=+|#+)[ \t].*|\\.[^ \t.].*");
  private static final Pattern CELL_WITH_COMPUTE = Pattern.compile("\\| *\\[compute\\b[^\\[|]*$");
  private static final Pattern BRACKETED_WORD = Pattern.compile("(?U)\\s*\\[\\s*(\\p{L}+)");

  /** How many more lines a formula may take once one of them has looked like other markup. */
  private static final int LONGEST_WRAP = 50;

  private final Source source;
  private final Placeholders placeholders;
  private final ScannedText out;

  private LineScanner(Source source, Placeholders placeholders) {
    this.source = source;
    this.placeholders = placeholders;
    this.out = new ScannedText(source);
  }

  static ScannedText scan(Source source, Placeholders placeholders) {
    LineScanner marker = new LineScanner(source, placeholders);
    for (int index = 0; index < source.lines().size(); ) {
      index = marker.scanFrom(index) + 1;
      marker.out.copyTo(source.start(index));
    }
    return marker.out;
  }

  /** Scans one line, or one run of prose, and returns the index of its last line. */
  private int scanFrom(int index) {
    String line = text(index);
    int end = source.end(index);
    if (isProse(line)) {
      int last = lastOfProse(index);
      scan(source.end(last), MacroScanner.Setting.PROSE);
      return last;
    } else if (line.endsWith("]") && INCLUDE.matcher(line).matches()) {
      int close = line.startsWith("if") ? end - 2 : end - 1;
      out.copyTo(close);
      stamp(index, source.text().charAt(close - 1) == '[' ? "" : ",");
    } else if (line.isEmpty() || line.startsWith("//") || DELIMITER.matcher(line).matches()) {
      return index;
    } else if (ATTRIBUTES.matcher(line).matches() || opensComputeInCell(line)) {
      scan(end - 1, MacroScanner.Setting.PROSE);
      stamp(index, ",");
      suspectIfPrinted(index);
    } else if (ATTRIBUTE_ENTRY.matcher(line).matches()) {
      scan(end, MacroScanner.Setting.ATTRIBUTE_ENTRY);
    } else if (TITLE.matcher(line).matches()) {
      scan(end, MacroScanner.Setting.TITLE);
    } else {
      scanBrokenAttributes(index);
      scan(end, MacroScanner.Setting.PROSE);
    }
    return index;
  }

  /** Within a formula, a line may start with "= " or stand in brackets and yet be prose. */
  private int lastOfProse(int first) {
    int last = first;
    for (int from = source.start(first); ; ) {
      while (isProse(text(last + 1))) {
        last++;
      }
      int limit = last;
      while (limit < last + LONGEST_WRAP && mayContinueFormula(text(limit + 1))) {
        limit++;
      }
      int end = source.end(last);
      if (limit > last) {
        from = MacroScanner.endOfLastMacro(source.text(), from, end, source.end(limit));
      }
      if (from <= end) {
        return last;
      }
      last = source.index(from);
    }
  }

  private static boolean mayContinueFormula(String line) {
    return !line.isEmpty()
        && !line.startsWith("//")
        && !DELIMITER.matcher(line).matches()
        && !(line.endsWith("]")
            && (INCLUDE.matcher(line).matches() || CONDITION.matcher(line).matches()));
  }

  private String text(int index) {
    return index < source.lines().size() ? source.lines().get(index).text() : "";
  }

  private static boolean isProse(String line) {
    return mayContinueFormula(line)
        && !ATTRIBUTES.matcher(line).matches()
        && !opensComputeInCell(line)
        && !ATTRIBUTE_ENTRY.matcher(line).matches()
        && !TITLE.matcher(line).matches()
        && !opensLikeCompute(line);
  }

  private static boolean opensComputeInCell(String line) {
    return line.endsWith("]") && CELL_WITH_COMPUTE.matcher(line).find();
  }

  /** Where AsciiDoc reads no blocks, as in an ordinary table cell, it prints their lines. */
  private void suspectIfPrinted(int index) {
    String line = text(index);
    if ((opensLikeCompute(line) || opensComputeInCell(line))
        && DELIMITER.matcher(text(index + (text(index + 1).isEmpty() ? 2 : 1))).matches()
        && !text(index + 1).endsWith("===")) {
      suspect(
          source.lines().get(index).place(),
          "a block is not allowed here, so this one would be published unchecked",
          "in a table, start its cell with a|");
    }
  }

  private static boolean opensLikeCompute(String line) {
    Matcher word = BRACKETED_WORD.matcher(line);
    return word.lookingAt() && Style.isLikeCompute(word.group(1));
  }

  /** Reports a line that was meant to open a compute block. */
  private void scanBrokenAttributes(int index) {
    String line = text(index);
    boolean opensBlock = DELIMITER.matcher(text(index + 1).strip()).matches();
    if (opensLikeCompute(line) && (opensBlock || line.endsWith("]"))) {
      out.copyTo(source.start(index) + line.indexOf('['));
      suspect(
          source.place(out.offset(), source.end(index)),
          "this line does not open a compute block, so nothing below it is checked",
          "write [compute] alone on its line, with no space before or inside it");
    }
  }

  private void suspect(Place place, String message, String hint) {
    out.replace(
        "",
        placeholders.bare(new Placeholder.Suspect("", Fault.error(place, message).withHint(hint))));
  }

  private void stamp(int index, String separator) {
    out.replace("", separator + placeholders.stamp(new Source.Position(source, index)));
  }

  private void scan(int to, MacroScanner.Setting setting) {
    new MacroScanner(out, placeholders, setting).scan(to, false);
  }
}
