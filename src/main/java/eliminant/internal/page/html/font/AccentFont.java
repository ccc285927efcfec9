package eliminant.internal.page.html.font;

import static java.nio.charset.StandardCharsets.UTF_16BE;

import eliminant.internal.page.html.font.TrueTypeFont.Glyph;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Makes a font of the accented Latin letters that one of KaTeX's fonts lacks. That font has the
 * letters and the accents, and each pair is put together as TeX's {@code \accent} does it.
 */
public final class AccentFont {
  /** The combining marks, and below each the character that draws it. */
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030A\u030B\u030C\u0327";

  private static final String ACCENTS = "ˋˊˆ˜ˉ˘˙¨˚˝ˇ¸";

  /** These are written with a comma, where Unicode decomposes them with a caron or a cedilla. */
  private static final String WITH_COMMA = "ďĽľťĢģĶķĻļŅņŖŗ";

  /** The accents are drawn for small letters; a capital is so many thousandths of an em higher. */
  private static final int RAISE = 252;

  private static final int NOTICE = 13;
  private static final int LARGEST_TABLE = 1 << 16;

  private final TrueTypeFont font;
  private final Map<Character, Integer> sources;
  private final double slant;
  private final List<Glyph> glyphs = new ArrayList<>();
  private final Map<Character, Integer> parts = new HashMap<>();
  private final SortedMap<Character, Integer> letters = new TreeMap<>();

  private AccentFont(byte[] source, boolean italic) {
    font = new TrueTypeFont(source);
    sources = font.characters();
    slant = italic ? 0.25 : 0;
    glyphs.add(font.glyph(0));
  }

  /**
   * The new font's file.
   *
   * @param name its own, since the licence reserves that of the source
   */
  public static byte[] from(byte[] source, boolean italic, String name) {
    var made = new AccentFont(source, italic);
    for (char letter = 'À'; letter <= 'ž'; letter++) {
      String pair = Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFD);
      int mark = pair.length() == 2 ? MARKS.indexOf(pair.charAt(1)) : -1;
      if (mark >= 0 && WITH_COMMA.indexOf(letter) < 0) {
        made.compose(letter, pair.charAt(0), ACCENTS.charAt(mark));
      }
    }
    made.writeGlyphs();
    made.writeCharacterMap();
    made.rename(name);
    return made.font.bytes();
  }

  private void compose(char letter, char plain, char mark) {
    int baseIndex = part(plain == 'i' ? 'ı' : plain == 'j' ? 'ȷ' : plain);
    int accentIndex = part(mark);
    Glyph base = glyphs.get(baseIndex);
    Glyph accent = glyphs.get(accentIndex);
    boolean tall = Character.isUpperCase(plain) || plain == 'h' || plain == 'l';
    int up = tall && mark != '¸' ? RAISE : 0;
    int right = (int) Math.round((base.advance() - accent.advance()) / 2.0 + slant * up);
    ByteBuffer outline = put(ByteBuffer.allocate(26), -1);
    for (int side = 0; side < 4; side++) {
      int moved = accent.bound(side) + (side % 2 == 0 ? right : up);
      int own = base.bound(side);
      put(outline, side < 2 ? Math.min(own, moved) : Math.max(own, moved));
    }
    // The flags say that offsets follow, as words, and that a second component follows the first.
    put(outline, 0x23, baseIndex, 0, 0, 0x03, accentIndex, right, up);
    letters.put(letter, glyphs.size());
    glyphs.add(new Glyph(outline.flip(), base.advance()));
  }

  /** The index in the new font of a glyph that is copied from the source. */
  private int part(char character) {
    return parts.computeIfAbsent(
        character,
        wanted -> {
          glyphs.add(font.glyph(sources.getOrDefault(wanted, 0)));
          return glyphs.size() - 1;
        });
  }

  private void writeGlyphs() {
    ByteBuffer outlines = ByteBuffer.allocate(LARGEST_TABLE);
    ByteBuffer offsets = put(ByteBuffer.allocate(LARGEST_TABLE), 0);
    ByteBuffer metrics = ByteBuffer.allocate(LARGEST_TABLE);
    for (Glyph glyph : glyphs) {
      put(offsets, outlines.put(glyph.outline().duplicate()).position() / 2);
      put(metrics, glyph.advance(), glyph.bound(0));
    }
    font.replace("glyf", outlines);
    font.replace("loca", offsets);
    font.replace("hmtx", metrics);
    // Version 3 has no names for the glyphs.
    font.replace("post", put(ByteBuffer.allocate(32), 3, 0).put(font.table("post").slice(4, 28)));
    font.table("hhea").putChar(34, (char) glyphs.size());
    ByteBuffer limits = font.table("maxp").putChar(4, (char) glyphs.size());
    // A composite has two components, and so at most twice the points and contours of one.
    put(limits.slice(10, 4), 2 * limits.getChar(6), 2 * limits.getChar(8));
    put(limits.slice(28, 4), 2, 1);
  }

  /** Format 4, with a segment for each letter and the one that must end the list. */
  private void writeCharacterMap() {
    letters.put('\uFFFF', 0);
    int count = letters.size();
    int range = 2 * Integer.highestOneBit(count);
    ByteBuffer cmap = put(ByteBuffer.allocate(LARGEST_TABLE), 0, 1, 3, 1, 0, 12);
    put(cmap, 4, 16 + 8 * count, 0, 2 * count);
    put(cmap, range, Integer.numberOfTrailingZeros(range / 2), 2 * count - range);
    letters.keySet().forEach(cmap::putChar);
    put(cmap, 0);
    letters.keySet().forEach(cmap::putChar);
    letters.forEach((letter, index) -> put(cmap, index - letter));
    font.replace("cmap", put(cmap, new int[count]));
  }

  /** Keeps the notices of copyright and licence, in the records for Windows. */
  private void rename(String name) {
    ByteBuffer old = font.table("name");
    SortedMap<Integer, ByteBuffer> texts = new TreeMap<>();
    for (int at = 6; at < 6 + 12 * old.getChar(2); at += 12) {
      int id = old.getChar(at + 6);
      if (old.getChar(at) == 3) {
        boolean kept = id == 0 || id == 2 || id == 5 || id >= NOTICE;
        texts.put(
            id,
            kept
                ? old.slice(old.getChar(4) + old.getChar(at + 10), old.getChar(at + 8))
                : UTF_16BE.encode(name));
      }
    }
    ByteBuffer table =
        put(ByteBuffer.allocate(LARGEST_TABLE), 0, texts.size(), 6 + 12 * texts.size());
    ByteBuffer storage = ByteBuffer.allocate(LARGEST_TABLE);
    texts.forEach(
        (id, text) -> {
          put(table, 3, 1, 0x409, id, text.remaining(), storage.position());
          storage.put(text);
        });
    font.replace("name", table.put(storage.flip()));
  }

  private static ByteBuffer put(ByteBuffer buffer, int... words) {
    for (int word : words) {
      buffer.putShort((short) word);
    }
    return buffer;
  }
}
