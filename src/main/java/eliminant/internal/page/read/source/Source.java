package eliminant.internal.page.read.source;

import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The lines that one reading of a file brings into a page: all of them, or an include's choice.
 *
 * @param directive the include that asked for them; null for the page
 * @param text the lines, each ended by a line feed; offsets count in this text
 * @param starts the offset of each line, and then that of the end
 */
public record Source(
    String file,
    List<Line> lines,
    @Nullable Position directive,
    String text,
    List<Integer> starts) {
  /** A line and its number in the file. */
  public record Line(String file, int number, String text) {
    public Place place() {
      return place(0, text.length());
    }

    /** The place of a stretch, by its offset in the line. */
    public Place place(int offset, int length) {
      return new Place(file, number, offset + 1, Math.max(1, length));
    }
  }

  /** A line of a source, counted from 0 among the lines that the source holds. */
  public record Position(Source source, int index) {
    public Line line() {
      return source.lines.get(index);
    }
  }

  public static Source of(String file, List<Line> chosen, @Nullable Position directive) {
    List<Line> lines = chosen.isEmpty() ? List.of(new Line(file, 1, "")) : chosen;
    StringBuilder text = new StringBuilder();
    List<Integer> starts = new ArrayList<>(List.of(0));
    lines.forEach(line -> starts.add(text.append(line.text()).append('\n').length()));
    return new Source(file, lines, directive, text.toString(), starts);
  }

  /** The lines of a file, without the trailing spaces that AsciiDoc ignores. */
  public static List<Line> split(String file, String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line(file, lines.size() + 1, line.stripTrailing())));
    return lines;
  }

  public int start(int index) {
    return starts.get(index);
  }

  /** The offset of the line feed that ends a line. */
  public int end(int index) {
    return start(index + 1) - 1;
  }

  /** The index of the line that holds an offset. */
  public int index(int offset) {
    int found = Collections.binarySearch(starts, offset);
    return Math.min(found >= 0 ? found : -found - 2, lines.size() - 1);
  }

  /** The place of a stretch, cut at the end of its first line. */
  public Place place(int from, int to) {
    int index = index(from);
    return lines.get(index).place(from - start(index), Math.min(to, end(index)) - from);
  }

  public Stream<Place> find(Pattern pattern) {
    return pattern.matcher(text).results().map(found -> place(found.start(), found.end()));
  }

  public PlacedText slice(int from, int to) {
    List<Origin.Run> runs = new ArrayList<>(List.of(new Origin.Run(0, place(from, to))));
    for (int next = index(from) + 1; start(next) < to; next++) {
      runs.add(new Origin.Run(start(next) - from, place(start(next), to)));
    }
    return new PlacedText(text.substring(from, to), new Origin(runs));
  }
}
