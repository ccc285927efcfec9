package eliminant.internal.site.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;

/**
 * Gives a file's text in its one clean form: composed accents, line feeds, no trailing spaces.
 *
 * <p>It is UTF-8, unless a byte-order mark says otherwise. After an error, the text serves only to
 * quote lines, and must never be run or published.
 */
public final class SourceText {
  /** No page or script comes near this size; a file that exceeds it was named by mistake. */
  private static final int MAX_BYTES = 64 << 20;

  private static final String CONVERT =
      "save the file as UTF-8, or convert it from its own encoding, as in"
          + " `iconv -f %s -t UTF-8 OLD > NEW`";
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final ByteOrderMark[] ORDERS = {
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE,
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE
  };

  private SourceText() {}

  /** Reads and decodes a file; one that cannot be read gives a fault, not an exception. */
  public static Faulted<String> read(String name, Path file) {
    if (Files.isDirectory(file)) {
      return unreadable(name, "this is a folder, not a file");
    }
    try (var in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes(MAX_BYTES + 1);
      return bytes.length > MAX_BYTES
          ? unreadable(name, "this file is over the limit of " + (MAX_BYTES >> 20) + " MB")
          : decode(name, bytes);
    } catch (IOException e) {
      return unreadable(name, "cannot read this file: " + Fault.reason(e));
    }
  }

  private static Faulted<String> unreadable(String name, String message) {
    return new Faulted<>("", List.of(Fault.error(Place.of(name), message)));
  }

  /** Decodes the bytes of the file that faults are to call {@code name}. */
  public static Faulted<String> decode(String name, byte[] bytes) {
    try (var in = BOMInputStream.builder().setByteArray(bytes).setByteOrderMarks(ORDERS).get()) {
      Charset charset = in.hasBOM() ? Charset.forName(in.getBOMCharsetName()) : UTF_8;
      return decode(name, in.readAllBytes(), charset);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Faulted<String> decode(String name, byte[] bytes, Charset charset) {
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    boolean invalid = charset.newDecoder().decode(ByteBuffer.wrap(bytes), valid, true).isError();
    String text = new String(bytes, charset);
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      Fault binary = Fault.error(place(name, text, zero), "this is not text in " + charset);
      return new Faulted<>("", List.of(binary.withHint(CONVERT.formatted("UTF-16LE"))));
    } else if (!invalid) {
      return Faulted.of(clean(text));
    }
    Fault fault =
        Fault.error(place(name, text, valid.position()), "these bytes are not valid in " + charset);
    return new Faulted<>(clean(text), List.of(fault.withHint(CONVERT.formatted("WINDOWS-1252"))));
  }

  /** Where a character stands once the text is clean. */
  private static Place place(String name, String text, int index) {
    List<String> lines = clean(text.substring(0, index + 1)).lines().toList();
    return new Place(name, lines.size(), lines.get(lines.size() - 1).length(), 1);
  }

  private static String clean(String raw) {
    var text = new StringBuilder(raw.length() + 1);
    // A file that was converted to CRLF twice ends its lines with two carriage returns.
    raw.replace("\r\r\n", "\n").lines().forEach(line -> text.append(trim(line)).append('\n'));
    return Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  /** Drops trailing blanks, and the marks that files joined end to end keep at a line's start. */
  private static String trim(String line) {
    int start = 0;
    int end = line.length();
    while (start < end && line.charAt(start) == BYTE_ORDER_MARK) {
      start++;
    }
    while (start < end && isBlank(line.charAt(end - 1))) {
      end--;
    }
    return line.substring(start, end);
  }

  /** Spaces of any width, and the end-of-file mark of DOS. */
  private static boolean isBlank(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x1A;
  }
}
