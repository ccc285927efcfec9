package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.asciidoctor.ast.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Everything that has been read for one page, with its placeholders and the faults found so far.
 */
public final class Sources {
  /** Besides our own characters, the two with which Asciidoctor sets passthroughs aside. */
  private static final Pattern FORBIDDEN = Pattern.compile("[\uFDD0-\uFDEF\u0096\u0097\0]");

  private static final Pattern NUMBERED = Pattern.compile("(\\d+)\\.\\w+");

  private final Placeholders placeholders = new Placeholders();
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final List<ScannedText> texts = new ArrayList<>();
  private final IdentityHashMap<Source.Line, Source> includedAt = new IdentityHashMap<>();
  private final Map<Place, String> lineTexts = new HashMap<>();
  private final Map<String, Boolean> readOnceWhole = new HashMap<>();

  public Placeholders placeholders() {
    return placeholders;
  }

  public void report(Fault fault) {
    faults.add(fault);
  }

  /** Those found so far, but for a warning at the very place of an error. */
  public List<Fault> faults() {
    Set<Place> wrong =
        faults.stream().filter(Fault::isError).map(Fault::place).collect(Collectors.toSet());
    return faults.stream()
        .filter(
            fault -> fault.isError() || fault.place().line() == 0 || !wrong.contains(fault.place()))
        .toList();
  }

  /** The lines of a file, less the characters that no page may hold. */
  public List<Source.Line> lines(String file, String text) {
    List<Source.Line> lines = new ArrayList<>();
    for (Source.Line line : Source.split(file, text)) {
      Matcher forbidden = FORBIDDEN.matcher(line.text());
      if (forbidden.find()) {
        String code = String.format("U+%04X", (int) forbidden.group().charAt(0));
        Place place = line.place(forbidden.start(), 1);
        report(Fault.error(place, code + " is not a valid text character").withHint("delete it"));
      }
      lines.add(new Source.Line(file, line.number(), forbidden.replaceAll("\uFFFD")));
    }
    return lines;
  }

  /** Takes in a source, which may be the whole of its file, and returns it scanned. */
  public ScannedText add(Source source, boolean whole) {
    ScannedText scanned = LineScanner.scan(source, placeholders);
    texts.add(scanned);
    source
        .lines()
        .forEach(line -> lineTexts.put(Place.of(line.file(), line.number()), line.text()));
    readOnceWhole.merge(source.file(), whole, (first, second) -> false);
    if (source.directive() != null) {
      includedAt.put(source.directive().line(), source);
    }
    return scanned;
  }

  public int count() {
    return texts.size();
  }

  public List<Source> all() {
    return texts.stream().map(ScannedText::source).toList();
  }

  /** Whether every line of a file entered the page exactly once. */
  public boolean isReadOnceWhole(String file) {
    return readOnceWhole.getOrDefault(file, false);
  }

  /** The line at a cursor of Asciidoctor, which knows each included source by its number. */
  public Source.Position position(@Nullable Cursor cursor) {
    return cursor == null ? position(null, 1) : position(cursor.getFile(), cursor.getLineNumber());
  }

  public Source.Position position(@Nullable String file, int line) {
    Matcher numbered = NUMBERED.matcher(file == null ? "" : file);
    return texts.get(numbered.matches() ? Integer.parseInt(numbered.group(1)) : 0).position(line);
  }

  /**
   * Finds the lines of a block in the source, from its first line up to a terminator. Includes have
   * added lines and conditions have dropped some, so each is looked for after the one before.
   */
  public PlacedText locate(List<String> content, Source source, int first, String terminator) {
    List<Source.Line> candidates = new ArrayList<>();
    expand(source, first, terminator, candidates);
    Source.Line line = source.lines().get(Math.min(first, source.lines().size() - 1));
    List<Source.Line> placed = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < content.size(); i++) {
      String text = content.get(i);
      int spare = candidates.size() - next - (content.size() - i);
      for (int skipped = 0; skipped <= spare; skipped++) {
        if (candidates.get(next + skipped).text().equals(text)) {
          next += skipped;
          break;
        }
      }
      line = next < candidates.size() ? candidates.get(next++) : line;
      placed.add(new Source.Line(line.file(), line.number(), text));
    }
    return PlacedText.ofLines(placed);
  }

  private void expand(
      Source source, int first, @Nullable String terminator, List<Source.Line> lines) {
    for (Source.Line line : source.lines().subList(first, source.lines().size())) {
      Source inner = includedAt.get(line);
      if (inner != null) {
        expand(inner, 0, null, lines);
      } else if (line.text().equals(terminator)) {
        return;
      } else {
        lines.add(line);
      }
    }
  }

  /** The text of the line at a place; empty if the page has not read it. */
  public String line(Place place) {
    return lineTexts.getOrDefault(Place.of(place.file(), place.line()), "");
  }

  /** Where a pattern matches in the scanned sources' lines, for what Asciidoctor gives no place. */
  public List<Place> find(Pattern pattern) {
    return all().stream().flatMap(source -> source.find(pattern)).toList();
  }
}
