package eliminant.internal.read;

import eliminant.internal.document.Origin;
import eliminant.internal.fault.Place;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lines that one reading of a file brings into a page: all of them, or an include's choice. */
final class Source {
  /** A line and its number in the file. */
  record Line(String file, int number, String text) {
    Place place() {
      return place(0, text.length());
    }

    /** The place of a stretch, by its offset in the line. */
    Place place(int offset, int length) {
      return new Place(file, number, offset + 1, Math.max(1, length));
    }
  }

  /** A line of a source, counted from 0 among the lines that the source holds. */
  record Position(Source source, int index) {
    Line line() {
      return source.lines.get(index);
    }
  }

  private final String file;
  private final List<Line> lines;
  private final @Nullable Position directive;
  private final String text;
  private final int[] starts;

  /** Lines of a file; {@code directive} is the include that asked for them, null for the page. */
  Source(String file, List<Line> lines, @Nullable Position directive) {
    this.file = file;
    this.lines = lines.isEmpty() ? List.of(new Line(file, 1, "")) : lines;
    this.directive = directive;
    this.text = this.lines.stream().map(line -> line.text() + "\n").collect(Collectors.joining());
    this.starts = new int[this.lines.size() + 1];
    for (int i = 0; i < this.lines.size(); i++) {
      starts[i + 1] = starts[i] + this.lines.get(i).text().length() + 1;
    }
  }

  /** The lines of a file, without the trailing spaces that AsciiDoc ignores. */
  static List<Line> split(String file, String text) {
    List<Line> lines = new ArrayList<>();
    text.lines().forEach(line -> lines.add(new Line(file, lines.size() + 1, line.stripTrailing())));
    return lines;
  }

  String file() {
    return file;
  }

  List<Line> lines() {
    return lines;
  }

  @Nullable Position directive() {
    return directive;
  }

  /** The lines, each ended by a line feed. Offsets count in this text. */
  String text() {
    return text;
  }

  int start(int index) {
    return starts[index];
  }

  /** The offset of the line feed that ends a line. */
  int end(int index) {
    return starts[index + 1] - 1;
  }

  /** The index of the line that holds an offset. */
  int index(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    return Math.min(found >= 0 ? found : -found - 2, lines.size() - 1);
  }

  /** The place of a stretch, cut at the end of its first line. */
  Place place(int from, int to) {
    int index = index(from);
    return lines.get(index).place(from - starts[index], Math.min(to, end(index)) - from);
  }

  Stream<Place> find(Pattern pattern) {
    return pattern.matcher(text).results().map(found -> place(found.start(), found.end()));
  }

  PlacedText slice(int from, int to) {
    List<Origin.Run> runs = new ArrayList<>(List.of(new Origin.Run(0, place(from, to))));
    for (int next = index(from) + 1; starts[next] < to; next++) {
      runs.add(new Origin.Run(starts[next] - from, place(starts[next], to)));
    }
    return new PlacedText(text.substring(from, to), new Origin(runs));
  }
}
