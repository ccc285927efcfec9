package eliminant.internal.site.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Finds the encoding of one file, and brings its text to the form of {@link SourceText}. */
final class Decoder {
  private static final String SAVE_AS_UTF_8 = "save the file as UTF-8";
  private static final char BYTE_ORDER_MARK = 0xFEFF;
  private static final char REPLACEMENT = 0xFFFD;

  /** Text, with the index of the first character that stands for bytes with no meaning, or -1. */
  private record Reading(String text, int firstBad, int bad) {}

  private final String name;
  private final byte[] bytes;

  Decoder(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  SourceText decode() {
    for (String encoding : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
      byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(Charset.forName(encoding));
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return as(Charset.forName(encoding), List.of());
      }
    }
    if (mostlyZero(1) != mostlyZero(0)) {
      String message = "this file has no byte-order mark; it was read as UTF-16";
      return as(mostlyZero(1) ? UTF_16LE : UTF_16BE, guessed(Place.of(name), message));
    }
    Reading utf8 = read(UTF_8);
    // French in Windows-1252 can hold a chance UTF-8 sequence (é, a no-break space and » make
    // one), so it takes a majority to tell such a file from UTF-8 with a few damaged bytes.
    long wellFormed = utf8.text().chars().filter(c -> c >= 0x80).count() - utf8.bad();
    if (utf8.bad() <= wellFormed) {
      return finish(utf8, UTF_8, List.of());
    }
    String message = "this file is not UTF-8; it was read as Windows-1252";
    return as(
        Charset.forName("windows-1252"), guessed(place(utf8.text(), utf8.firstBad()), message));
  }

  private static List<Fault> guessed(Place place, String message) {
    return List.of(Fault.warning(place, message).withHint(SAVE_AS_UTF_8));
  }

  /** Whether every other byte is mostly zero, as in UTF-16 text in a Latin script. */
  private boolean mostlyZero(int parity) {
    int zeros = 0;
    for (int i = parity; i < bytes.length; i += 2) {
      zeros += bytes[i] == 0 ? 1 : 0;
    }
    return zeros > bytes.length / 4;
  }

  private SourceText as(Charset charset, List<Fault> warnings) {
    return finish(read(charset), charset, warnings);
  }

  private Reading read(Charset charset) {
    var decoder = charset.newDecoder();
    var in = ByteBuffer.wrap(bytes);
    var out = CharBuffer.allocate(bytes.length + 1);
    int firstBad = -1;
    int bad = 0;
    CoderResult result = decoder.decode(in, out, true);
    for (; result.isError(); bad++) {
      firstBad = bad == 0 ? out.position() : firstBad;
      out.put(REPLACEMENT);
      in.position(in.position() + result.length());
      result = decoder.decode(in, out, true);
    }
    return new Reading(out.flip().toString(), firstBad, bad);
  }

  private SourceText finish(Reading reading, Charset charset, List<Fault> warnings) {
    if (reading.text().indexOf('\0') >= 0) {
      Fault binary = Fault.error(Place.of(name), "this is not a text file");
      return new SourceText("", List.of(binary.withHint(SAVE_AS_UTF_8 + " text")));
    }
    if (reading.bad() == 0) {
      return new SourceText(clean(reading.text()), warnings);
    }
    String message = "these bytes are not valid in " + charset.name().toUpperCase(Locale.ROOT);
    Fault damaged =
        Fault.error(place(reading.text(), reading.firstBad()), message)
            .withHint("type the character again, and " + SAVE_AS_UTF_8);
    return new SourceText(clean(reading.text()), List.of(damaged));
  }

  /** Where a character of the raw text stands once the text is clean. */
  private Place place(String raw, int index) {
    List<String> lines = clean(raw.substring(0, index) + REPLACEMENT).lines().toList();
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
