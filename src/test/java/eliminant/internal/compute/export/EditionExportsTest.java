package eliminant.internal.compute.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.browser.Built;
import eliminant.internal.cli.Run;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jbibtex.BibTeXParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the edition publishes for each released version, and for each draft. */
class EditionExportsTest {
  private static List<Path> published(String name) throws IOException {
    Path site = Built.EDITION.folder();
    JsonObject index =
        JsonParser.parseString(Files.readString(site.resolve("examples/index.json")))
            .getAsJsonObject();
    List<Path> files = new ArrayList<>();
    for (JsonElement item : index.getAsJsonArray("examples")) {
      JsonObject example = item.getAsJsonObject();
      List<JsonElement> folders = new ArrayList<>(example.getAsJsonArray("versions").asList());
      if (example.get("status").getAsString().equals("draft")) {
        folders.add(example);
      }
      for (JsonElement folder : folders) {
        files.add(site.resolve(folder.getAsJsonObject().get("path").getAsString() + name));
      }
    }
    assertFalse(files.isEmpty());
    return files;
  }

  @Test
  void singularConfirmsEveryExample() throws Exception {
    for (Path script : published("check.sing")) {
      assertEquals("OK\n", Peers.singular(script), script.toString());
    }
  }

  @Test
  void sympyConfirmsEveryExample(@TempDir Path scratch) throws Exception {
    List<Path> scripts = published("check.py");
    List<String> printed = Peers.sympy(scripts, scratch);
    for (int i = 0; i < scripts.size(); i++) {
      assertEquals("OK\n", printed.get(i), scripts.get(i).toString());
    }
  }

  @Test
  void everyCertificateVerifiesAndEveryCitationParses() throws Exception {
    List<Path> certificates = published("certificate.json");
    Run run = Run.of("verify", Built.EDITION.folder());
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().endsWith("\n" + certificates.size() + " certificates verified\n"));
    for (Path certificate : certificates) {
      if (JsonParser.parseString(Files.readString(certificate)).getAsJsonObject().has("version")) {
        try (Reader bibtex = Files.newBufferedReader(certificate.resolveSibling("citation.bib"))) {
          assertEquals(1, new BibTeXParser().parse(bibtex).getEntries().size());
        }
      }
    }
  }
}
