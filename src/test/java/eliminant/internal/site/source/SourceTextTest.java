package eliminant.internal.site.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.text.Normalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String CLEAN = "= Titre\n\nL’œuvre «\u00a0achevé\u00a0»\n";

  private static Faulted<String> decode(String text, Charset charset) {
    return SourceText.decode("a.adoc", text.getBytes(charset));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aByteOrderMarkSettlesTheEncoding(String charset) {
    assertEquals(Faulted.of(CLEAN), decode("\ufeff" + CLEAN, Charset.forName(charset)));
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1250, Łódź, 2, 3",
    "windows-1251, Москва, 2, 3",
    "windows-1252, Bézout, 2, 4",
    "Shift_JIS, 終結式, 2, 3",
    "UTF-16LE, Bezout, 1, 2",
    "UTF-16BE, Bezout, 1, 1"
  })
  void anyOtherEncodingIsAnErrorAtItsFirstByte(String charset, String word, int line, int column) {
    Fault fault = decode("= A\nA " + word, Charset.forName(charset)).faults().get(0);
    assertTrue(fault.isError());
    assertEquals(new Place("a.adoc", line, column, 1), fault.place());
    assertTrue(String.valueOf(fault.hint()).contains("iconv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r", "\r\r\n", " \t\r\n", "\u00a0\n", "\n\ufeff"})
  void everyLineEndIsALineFeed(String end) {
    String saved = CLEAN.stripTrailing().replace("\n", end);
    assertEquals(Faulted.of(CLEAN), decode(saved, UTF_8));
  }

  @Test
  void accentsAreComposedButSuperscriptsKept() {
    assertEquals(
        "é x²\n", decode(Normalizer.normalize("é x²", Normalizer.Form.NFD), UTF_8).value());
  }

  @Test
  void aStrayByteInUtf8IsAnErrorAtItsPlace() {
    String bytes = new String("été\r\nà ".getBytes(UTF_8), ISO_8859_1) + "é";
    Fault fault = decode(bytes, ISO_8859_1).faults().get(0);
    assertTrue(fault.isError());
    assertEquals(new Place("a.adoc", 2, 3, 1), fault.place());
  }

  @Test
  void aBinaryFileIsRefused() {
    assertTrue(decode("PK\3\4\0\0 and much more than that", UTF_8).failed());
  }

  @Test
  void anEmptyFileIsEmptyText() {
    assertEquals(Faulted.of(""), decode("", UTF_8));
  }

  @Test
  void whatCannotBeReadIsAFault(@TempDir Path folder) {
    assertEquals(
        "cannot read this file: it does not exist",
        SourceText.read("a", folder.resolve("a")).faults().get(0).message());
    assertTrue(SourceText.read("a", folder).failed());
  }
}
