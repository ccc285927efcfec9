package eliminant.internal.compute.citation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Faulted;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateTest {
  @Test
  void aTranscriptComesBackWhole() {
    Samples.all()
        .forEach(
            (name, transcript) -> {
              String text = JsonWriting.laidOut(TranscriptJson.write(transcript));
              assertEquals(
                  text,
                  JsonWriting.laidOut(
                      TranscriptJson.write(TranscriptJson.read(JsonReading.parse(text)))));
              if (!name.equals("deep")) {
                assertEquals(transcript, TranscriptJson.read(JsonReading.parse(text)), name);
              }
            });
  }

  @Test
  void whatIsNoTranscriptIsRefused() {
    assertThrows(FormatException.class, () -> TranscriptJson.read(JsonParser.parseString("[]")));
  }

  @Test
  void everySamplePassesItsExamination() {
    Samples.all()
        .forEach(
            (name, transcript) -> {
              CertificateCheck found =
                  CertificateCheck.of(name, Samples.certificate(name, transcript).text(), 600);
              assertInstanceOf(CertificateCheck.Passed.class, found, found::toString);
            });
  }

  /** These files were written by the first release. They must never be written again. */
  @ParameterizedTest
  @ValueSource(strings = {"_released/frozen/v1.json", "certificate.json"})
  void formatOneOpensForEverAndKeepsItsBytes(String name) {
    String text = Samples.resource("citation/" + name);
    CertificateCheck found = CertificateCheck.of(name, text, 600);
    assertEquals(
        text,
        assertInstanceOf(CertificateCheck.Passed.class, found, found::toString)
            .certificate()
            .text());
  }

  @Test
  void anyTextSurvivesTheDecoderOfFiles() {
    Random random = new Random(5);
    for (int round = 0; round < 300; round++) {
      StringBuilder title = new StringBuilder("e");
      for (int i = 0; i < 4; i++) {
        title.append((char) random.nextInt(new int[] {0x80, 0x500, 0x2300, 0x10000}[round % 4]));
      }
      Certificate written = Samples.certificate(title.toString(), Samples.all().get("empty"));
      Faulted<String> file = SourceText.decode("v1.json", written.text().getBytes(UTF_8));
      assertEquals(Faulted.of(written.text()), file);
      Certificate read = Certificate.read(file.value());
      assertEquals(
          title.toString().replaceAll("\\p{Cs}", "\ufffd"), read.statement().title().plain());
      assertTrue(read.isSealWhole());
    }
  }

  @Test
  void evidenceIsFoundAgainAndNotBelieved() {
    Certificate honest = Samples.certificate("show resultant(x^2 + y, x - 1, x)");
    String text = Samples.forged(honest.text(), "\"method\": \"", "\"method\": \"proved twice: ");
    CertificateCheck.Passed passed =
        (CertificateCheck.Passed) CertificateCheck.of("v1.json", text, 600);
    assertEquals(honest.statement().transcript(), passed.confirmed());
  }
}
