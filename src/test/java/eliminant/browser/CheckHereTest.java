package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.Browser;
import eliminant.internal.cli.Run;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** "Check it here", on the page of a released version. */
class CheckHereTest {
  private static final String PAGE = "examples/pair/v1/index.html";

  private static Path site;
  private static Path file;
  private static String certificate;

  private final Browser browser = Browser.fresh();
  private final EditedBlock place = new EditedBlock(browser, ".check-here");

  @BeforeAll
  static void release(@TempDir Path folder) throws IOException {
    Path source = Files.createDirectory(folder.resolve("source"));
    Files.writeString(
        source.resolve("index.adoc"),
        """
        = A pair
        :site-url: https://example.org/

        .Two roots
        [compute#pair]
        ----
        show resultant(x^2 - 17, x - 2, x)
        check 1 + 1 == 2
        ----
        """);
    assertEquals(0, Run.of("release", source).status());
    site = folder.resolve("site");
    assertEquals(0, Modules.with(() -> Run.of("build", source, "-o", site)).status());
    file = site.resolve(PAGE).resolveSibling("certificate.json");
    certificate = Files.readString(file);
  }

  @AfterEach
  void mend() throws IOException {
    Files.writeString(file, certificate);
  }

  private String check() {
    place.press("> button");
    return place.settled();
  }

  private String checkServed(String text) throws IOException {
    Files.writeString(file, text);
    try (Host host = new Host(site)) {
      browser.open(host.address(PAGE));
      return check();
    }
  }

  private void assertRejected(String text, String fault) throws IOException {
    assertEquals("Rejected.", checkServed(text));
    assertTrue(place.faults().contains(fault), place.faults());
    assertFalse(place.shows(".held"));
  }

  @Test
  void itSaysWhatHeld() throws IOException {
    browser.size(360, 700);
    assertEquals("Verified in this browser.", checkServed(certificate));
    String held = place.find(".held").getText();
    assertTrue(held.contains("pair v1: 1 step and 1 claim hold"), held);
    assertTrue(held.endsWith(Certificate.read(certificate).fingerprint()), held);
    assertEquals(List.of(), browser.violations());
  }

  @Test
  void aWrongResultIsRejectedEvenWithItsHashesMadeAgain() throws IOException {
    assertRejected(Samples.forged(certificate, "\"-13\"", "\"13\""), "(resultant) is wrong");
  }

  @Test
  void otherDamageIsRejected() throws IOException {
    String fingerprint = Certificate.read(certificate).fingerprint();
    assertRejected(
        certificate.replace(fingerprint, "0".repeat(64)), "the fingerprint does not match");
    assertRejected(certificate.replace("Two roots", "No roots"), "the seal does not match");
    assertRejected(certificate.substring(0, certificate.indexOf("\"title\"")), "ends too early");
  }

  @Test
  void aSoundCertificateOfSomethingElseIsRejected() throws IOException {
    assertRejected(Samples.certificate("check 1 == 1").text(), "it does not belong to this page");
  }

  @Test
  void aFileThatIsChangedAndChosenAgainIsCheckedAgain() throws IOException {
    browser.open(site.resolve(PAGE).toUri());
    check();
    place.find("input").sendKeys(file.toString());
    assertEquals("Verified in this browser.", place.settled());
    // The driver reports a change in any case; a browser does so only if the input was empty.
    assertEquals("", place.find("input").getDomProperty("value"));
    Files.writeString(file, certificate.replace("\"-13\"", "\"13\""));
    place.find("input").sendKeys(file.toString());
    assertEquals("Rejected.", place.settled());
  }

  @Test
  void fromADiskItChecksACopyAndThenTheFileThatTheReaderChooses() throws IOException {
    Files.writeString(file, certificate.replace("\"-13\"", "\"13\""));
    browser.open(site.resolve("examples/pair/index.html").toUri());
    assertEquals("Verified in this browser.", check());
    assertTrue(place.find(".reader-result").getText().contains("its copy in certificate.js"));
    place.find("input").sendKeys(file.toString());
    assertEquals("Rejected.", place.settled());
  }
}
