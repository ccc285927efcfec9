package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * What Asciidoctor is given in place of a source, with the source line behind each of its lines.
 */
public final class ScannedText {
  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> indices = new ArrayList<>(List.of(0));
  private int offset;

  ScannedText(Source source) {
    this.source = source;
  }

  public Source source() {
    return source;
  }

  /** How much of the source has been copied or replaced. */
  int offset() {
    return offset;
  }

  /** Adds the source as it is, up to an offset. */
  void copyTo(int end) {
    text.append(source.text(), offset, end);
    for (int index = source.index(offset) + 1; index <= source.index(end); index++) {
      indices.add(index);
    }
    offset = end;
  }

  /** Adds a token, which holds no line feed, in place of the text that comes next in the source. */
  public void replace(String written, String token) {
    text.append(token);
    offset += written.length();
  }

  public String text() {
    return text.toString();
  }

  /** The source line behind a line, counted from 1; the nearest one if it is out of range. */
  public Source.Position position(int line) {
    return new Source.Position(
        source, indices.get(Math.max(0, Math.min(line, indices.size()) - 1)));
  }
}
