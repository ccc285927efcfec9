package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.CertificateCheck;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.support.fault.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifyCommandTest {
  private static final Certificate GOOD =
      Samples.certificate("f = x^2 - 3y\nshow resultant(f, x - 5, x)\nrefute f == 0");

  @TempDir Path folder;

  private Run verify(String text) throws IOException {
    return Run.of("verify", Files.writeString(folder.resolve("certificate.json"), text));
  }

  /** The message of a rejection, which must be the only error and no failure of the tool. */
  private String rejection(String text) throws IOException {
    Run run = verify(text);
    assertEquals(1, run.status(), run.out());
    assertEquals("0 certificates verified, 1 rejected\n", run.out(), run.err());
    assertFalse(run.err().matches("(?s).*(Exception|Error|java\\.).*"), run.err());
    return run.err().lines().findFirst().orElseThrow().replaceFirst(".*?: error: ", "");
  }

  @Test
  void aRecordOfACommonRootThatIsNowRefusedStillOpens() {
    Run run = Run.of("verify", "src/test/resources/citation/no-common-root.json");
    assertEquals(0, run.status(), run.err());
  }

  @Test
  void saysWhatHoldsAndGivesTheFingerprint() throws IOException {
    String line = "sample v1: 1 step and 1 claim hold, exactly; fingerprint " + GOOD.fingerprint();
    assertEquals(new Run(0, line + "\n1 certificate verified\n", ""), verify(GOOD.text()));
  }

  @Test
  void aStepThatIsCheckedInPartIsNotCalledExact() throws IOException {
    String out = verify(Samples.certificate("show factors(x^301 + 2)").text()).out();
    assertTrue(out.contains("hold, 1 step checked only in part;"), out);
  }

  @Test
  void aChangedCoefficientIsRejectedThoughBothHashesMatch() throws IOException {
    String forged = Samples.forged(GOOD.text(), "-3*y + 25", "-3*y + 26");
    assertFalse(forged.contains(GOOD.fingerprint()));
    assertTrue(rejection(forged).startsWith("entry 1 (resultant) is wrong: "));
    int line = forged.lines().map(String::strip).toList().indexOf("\"kind\": \"step\",");
    assertTrue(verify(forged).err().contains("certificate.json:" + line + ":5: error: "));
  }

  @Test
  void aChangedInputOrClaimIsRejectedThoughBothHashesMatch() throws IOException {
    assertTrue(rejection(Samples.forged(GOOD.text(), "\"5\"", "\"6\"")).startsWith("entry 1"));
    assertTrue(
        rejection(Samples.forged(GOOD.text(), "\"refute\"", "\"check\"")).startsWith("entry 3"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A sample         | Another              | the seal does not match: the file has been altered
          2025-03-09       | 2024-03-09           | the seal does not match: the file has been altered
          the source       | System.exit(7)       | the seal does not match: the file has been altered
          "name": "f"      | "name": "g"          | the fingerprint does not match the mathematics
          "format": 3      | "format": 4, "x": 1  | this file is in format 4, and this Eliminant reads formats up to 3
          "format": 3      | "format": 1e0        | format must be a whole number of at most nine digits
          "format": 3,     | ''                   | this is not a certificate: it has no format number
          "version": 1     | "id": "other"        | the key "id" is given twice
          "version": 1     | "doi": "none"        | the document has the unknown key "doi"
          "version": 1,    | ''                   | the document lacks the key "version"
          2025-03-09       | 2025-02-30           | date is not a valid date
          "sample"         | "../\\u001b"         | id must be lower-case words with hyphens, not "../?"
          "inherited": 0   | "inherited": 9       | inherited must be at most 4
          "inherited": 0   | "inherited": 0 // no | this is not valid JSON
          "-3*y + 25"      | 25                   | entries[1].output must be a value: a string, an array or an object
          "-3*y + 25"      | "(a+b+c+d)^9999"     | entries[1].output must be multiplied out
          "-3*y + 25"      | "1/0"                | entries[1].output cannot be read: division by zero
          "-3*y + 25"      | "exit"               | entries[1].output cannot be read: exit is not an indeterminate
          ["ref", 0]       | ["eval", "1"]        | entries[1].inputs[0].expression has the unknown operator "eval"
          "resultant"      | "load"               | entry 1 (load) is wrong: there is no such function
          """)
  void saysWhatIsWrong(String from, String to, String message) throws IOException {
    assertTrue(GOOD.text().contains(from));
    assertEquals(message, rejection(GOOD.text().replace(from, to)));
  }

  @Test
  void refusesWhatIsNotJsonOrIsTooLarge() throws IOException {
    assertEquals("the file is empty", rejection(""));
    assertEquals(
        "the JSON ends too early", rejection(GOOD.text().substring(0, GOOD.text().length() - 3)));
    assertEquals("this is not valid JSON", rejection(GOOD.text() + "{}"));
    assertEquals("this is not valid JSON", rejection("<html>"));
    assertEquals("the nesting exceeds the limit of 2,000", rejection("[".repeat(100_000)));
    assertEquals(
        "the number of JSON values exceeds the limit of 4,000,000",
        rejection("[" + "[],".repeat(4_000_000) + "[]]"));
    assertTrue(
        rejection(GOOD.text().replace("+ 25", "+ " + "9".repeat(1_000_000))).contains("the limit"));
  }

  @Test
  void noPartOfACertificateCanBeReplacedUnnoticed() throws IOException {
    Random random = new Random(5);
    List<String> others =
        List.of("null", "7", "-1", "\"\"", "\"0\"", "\"w\"", "[]", "{}", "[[]]", "[\"ref\", 99]");
    String original = Samples.resource("citation/_released/frozen/v1.json");
    for (int round = 0; round < 400; round++) {
      JsonElement tree = JsonParser.parseString(original);
      List<Consumer<JsonElement>> slots = new ArrayList<>();
      collect(tree, slots);
      JsonElement other = JsonParser.parseString(others.get(random.nextInt(others.size())));
      slots.get(random.nextInt(slots.size())).accept(other);
      if (!tree.equals(JsonParser.parseString(original))) {
        String message = rejection(tree.toString());
        assertFalse(message.contains("could not be checked"), message);
      }
    }
  }

  private static void collect(JsonElement tree, List<Consumer<JsonElement>> slots) {
    if (tree instanceof JsonObject object) {
      for (String key : object.keySet()) {
        slots.add(other -> object.add(key, other));
        collect(object.get(key), slots);
      }
    } else if (tree instanceof JsonArray array) {
      for (int i = 0; i < array.size(); i++) {
        int at = i;
        slots.add(other -> array.set(at, other));
        collect(array.get(i), slots);
      }
    }
  }

  @Test
  void layoutAndEncodingDoNotMatter() throws IOException {
    assertEquals(0, verify(JsonParser.parseString(GOOD.text()).toString()).status());
    Path file = folder.resolve("saved elsewhere.txt");
    Files.writeString(file, GOOD.text().replace("\n", "\r\n"), UTF_16);
    assertEquals(0, Run.of("verify", file).status());
  }

  @Test
  void goesThroughAWholeFolder() throws IOException {
    for (String name : List.of("a/v1/certificate.json", "b/v2.json", "c/certificate.json")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), name.startsWith("a") ? "{}" : GOOD.text());
    }
    Files.writeString(folder.resolve("c/citation.json"), "[]");
    Run run = Run.of("verify", folder);
    assertEquals(1, run.status());
    assertTrue(run.out().endsWith("\n2 certificates verified, 1 rejected\n"), run.out());
  }

  @Test
  void aCertificateThatTakesTooLongIsRejected() throws IOException {
    String power = "[\"^\", [\"+\", \"x\", \"y\", \"1\"], \"400\"]";
    String hours = "[\"*\"" + ", [\"/\", %s, %1$s]".formatted(power).repeat(10_000) + "]";
    JsonObject slow = JsonParser.parseString(GOOD.text()).getAsJsonObject();
    slow.getAsJsonArray("entries")
        .get(0)
        .getAsJsonObject()
        .add("expression", JsonParser.parseString(hours));
    Run run =
        Run.of("verify", "--timeout=1", Files.writeString(folder.resolve("a"), slow.toString()));
    assertTrue(run.err().contains("could not be checked: the time exceeds the limit of 1 second"));
    assertEquals(0, verify(GOOD.text()).status());
  }

  @Test
  void aCheckThatIsStoppedIsBlamedOnItsEntry() {
    Fault fault = CertificateCheck.stopped("a", GOOD.text(), new Audit.Reached(1, "f"), "no time");
    assertEquals("entry 1 (f) could not be checked: no time", fault.message());
    assertEquals(
        "\"kind\": \"step\",", GOOD.text().lines().toList().get(fault.place().line()).strip());
  }

  @Test
  void aFolderWithNoCertificateOrAnAbsentFileFails() {
    Run empty = Run.of("verify", folder);
    assertEquals(1, empty.status());
    assertTrue(empty.err().startsWith(folder + ": error: there is no certificate in this folder"));
    assertEquals(1, Run.of("verify", folder.resolve("absent.json")).status());
    assertEquals(2, Run.of("verify").status());
    assertEquals(2, Run.of("verify", "--timeout", "0", folder).status());
  }
}
