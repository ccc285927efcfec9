package eliminant.internal.site.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Gives a file's text in its one clean form: composed accents, line feeds, no trailing spaces.
 *
 * <p>A guessed encoding is a warning. After an error, the text serves only to quote lines, and must
 * never be run or published.
 */
public final class SourceText {
  /** No page or script comes near this size; a file that exceeds it was named by mistake. */
  private static final int MAX_BYTES = 64 << 20;

  private static final String SAVE_AS_UTF_8 = "save the file as UTF-8";
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  /** Raw text, with how many of its characters replace invalid bytes, and the first one's index. */
  private record Decoded(Charset charset, String text, int bad, int firstBad) {}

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
    for (String encoding : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(Charset.forName(encoding));
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return finish(name, as(Charset.forName(encoding), bytes));
      }
    }
    if (mostlyZero(bytes, 1) != mostlyZero(bytes, 0)) {
      Decoded utf16 = as(mostlyZero(bytes, 1) ? UTF_16LE : UTF_16BE, bytes);
      String message = "this file has no byte-order mark; it was read as UTF-16";
      return finish(name, utf16, Fault.warning(Place.of(name), message).withHint(SAVE_AS_UTF_8));
    }
    Decoded utf8 = as(UTF_8, bytes);
    // French in Windows-1252 can hold a chance UTF-8 sequence (é, a no-break space and » make
    // one), so it takes a majority to tell such a file from UTF-8 with a few damaged bytes.
    long wellFormed = utf8.text().chars().filter(c -> c >= 0x80).count() - utf8.bad();
    if (utf8.bad() <= wellFormed) {
      return finish(name, utf8);
    }
    String message = "this file is not UTF-8; it was read as Windows-1252";
    Fault guess = Fault.warning(firstBad(name, utf8), message).withHint(SAVE_AS_UTF_8);
    return finish(name, as(Charset.forName("windows-1252"), bytes), guess);
  }

  /** Whether every other byte is mostly zero, as in UTF-16 text in a Latin script. */
  private static boolean mostlyZero(byte[] bytes, int parity) {
    int zeros = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / 4;
  }

  private static Decoded as(Charset charset, byte[] bytes) {
    var decoder = charset.newDecoder();
    var in = ByteBuffer.wrap(bytes);
    var out = CharBuffer.allocate(bytes.length + 1);
    // This stops at the first invalid bytes, if there are any.
    CoderResult result = decoder.decode(in, out, true);
    int firstBad = out.position();
    int bad = 0;
    for (; result.isError(); bad++) {
      out.put(REPLACEMENT);
      in.position(in.position() + result.length());
      result = decoder.decode(in, out, true);
    }
    return new Decoded(charset, out.flip().toString(), bad, firstBad);
  }

  private static Faulted<String> finish(String name, Decoded decoded, Fault... warnings) {
    if (decoded.text().indexOf('\0') >= 0) {
      return unreadable(name, "this is not a text file")
          .mapFaults(fault -> fault.withHint(SAVE_AS_UTF_8 + " text"));
    }
    if (decoded.bad() == 0) {
      return new Faulted<>(clean(decoded.text()), List.of(warnings));
    }
    String encoding = decoded.charset().name().toUpperCase(Locale.ROOT);
    Fault damaged =
        Fault.error(firstBad(name, decoded), "these bytes are not valid in " + encoding)
            .withHint("type the character again, and " + SAVE_AS_UTF_8);
    return new Faulted<>(clean(decoded.text()), List.of(damaged));
  }

  /** Where the first invalid bytes stand once the text is clean. */
  private static Place firstBad(String name, Decoded decoded) {
    List<String> lines =
        clean(decoded.text().substring(0, decoded.firstBad() + 1)).lines().toList();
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
