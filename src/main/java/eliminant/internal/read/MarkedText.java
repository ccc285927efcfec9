package eliminant.internal.read;

import java.util.ArrayList;
import java.util.List;

/**
 * What Asciidoctor is given in place of a source, with the source line behind each of its lines.
 */
final class MarkedText {
  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> indices = new ArrayList<>(List.of(0));

  MarkedText(Source source) {
    this.source = source;
  }

  Source source() {
    return source;
  }

  /** Adds a stretch of the source as it is. */
  void copy(int from, int to) {
    text.append(source.text(), from, to);
    int last = from < to ? source.index(to) : 0;
    for (int index = source.index(from) + 1; index <= last; index++) {
      indices.add(index);
    }
  }

  /** Adds text that holds no line feed. */
  void insert(String token) {
    text.append(token);
  }

  String text() {
    return text.toString();
  }

  /** The source line behind a line, counted from 1; the nearest one if it is out of range. */
  Source.Position position(int line) {
    return new Source.Position(
        source, indices.get(Math.max(0, Math.min(line, indices.size()) - 1)));
  }
}
