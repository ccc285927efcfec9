package eliminant.internal.page.html.font;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The tables of a TrueType file, laid out as the OpenType specification says. It reads only what
 * KaTeX's fonts have: short offsets to glyphs, and a character map of format 4.
 */
final class TrueTypeFont {
  /** An outline as the file stores it, and the width by which it advances the pen. */
  record Glyph(ByteBuffer outline, int advance) {
    /** Its leftmost, lowest, rightmost or highest coordinate, for a side from 0 to 3. */
    int bound(int side) {
      return outline.limit() == 0 ? 0 : outline.getShort(2 + 2 * side);
    }
  }

  private final SortedMap<String, ByteBuffer> tables = new TreeMap<>();

  TrueTypeFont(byte[] bytes) {
    ByteBuffer file = ByteBuffer.wrap(bytes.clone());
    for (int i = 0, at = 12; i < file.getChar(4); i++, at += 16) {
      tables.put(
          new String(bytes, at, 4, US_ASCII),
          file.slice(file.getInt(at + 8), file.getInt(at + 12)));
    }
  }

  /** A table, which may be changed in place. */
  ByteBuffer table(String tag) {
    return Objects.requireNonNull(tables.get(tag), tag);
  }

  /** Replaces a table by what has been put into a buffer. */
  void replace(String tag, ByteBuffer filled) {
    tables.put(tag, filled.flip());
  }

  Glyph glyph(int index) {
    int start = 2 * table("loca").getChar(2 * index);
    int end = 2 * table("loca").getChar(2 * index + 2);
    int widths = table("hhea").getChar(34);
    return new Glyph(
        table("glyf").slice(start, end - start),
        table("hmtx").getChar(4 * Math.min(index, widths - 1)));
  }

  /** The index of each character's glyph. */
  Map<Character, Integer> characters() {
    ByteBuffer cmap = table("cmap");
    int start = cmap.getInt(8);
    int column = cmap.getChar(start + 6);
    Map<Character, Integer> indexes = new HashMap<>();
    for (int at = start + 16 + column; at < start + 14 + 2 * column; at += 2) {
      int first = cmap.getChar(at);
      int list = cmap.getChar(at + 2 * column);
      for (int c = first; c <= cmap.getChar(at - column - 2); c++) {
        int index = list == 0 ? c : cmap.getChar(at + 2 * column + list + 2 * (c - first));
        indexes.put((char) c, (index + cmap.getChar(at + column)) & 0xFFFF);
      }
    }
    return indexes;
  }

  byte[] bytes() {
    int count = tables.size();
    int range = 16 * Integer.highestOneBit(count);
    int offset = 12 + 16 * count;
    ByteBuffer file =
        ByteBuffer.allocate(offset + tables.values().stream().mapToInt(TrueTypeFont::padded).sum());
    file.putInt(0x10000).putChar((char) count).putChar((char) range);
    file.putChar((char) Integer.numberOfTrailingZeros(range / 16));
    file.putChar((char) (16 * count - range));
    table("head").putInt(8, 0);
    int head = 0;
    for (Map.Entry<String, ByteBuffer> entry : tables.entrySet()) {
      ByteBuffer table = entry.getValue();
      head = entry.getKey().equals("head") ? offset : head;
      file.put(offset, table, 0, table.limit());
      file.put(entry.getKey().getBytes(US_ASCII)).putInt(sum(file.slice(offset, padded(table))));
      file.putInt(offset).putInt(table.limit());
      offset += padded(table);
    }
    return file.putInt(head + 8, 0xB1B0AFBA - sum(file.slice(0, offset))).array();
  }

  private static int padded(ByteBuffer table) {
    return (table.limit() + 3) & ~3;
  }

  private static int sum(ByteBuffer words) {
    int sum = 0;
    while (words.hasRemaining()) {
      sum += words.getInt();
    }
    return sum;
  }
}
