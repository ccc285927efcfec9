package eliminant.internal.browser.module;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import eliminant.internal.page.html.page.DataScript;
import eliminant.internal.support.platform.Resources;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files with which a site's pages run the engine. None is loaded until the reader asks. */
public final class BrowserAssets {
  private static final String FOLDER = "assets/engine/";

  /** Each needs those before it. */
  private static final List<String> PAGE_SCRIPTS =
      List.of("engine", "panel", "sliders", "editor", "certificate");

  /** What the module reads through {@link Resources}. */
  static final List<String> RESOURCES =
      Stream.concat(
              Stream.of("display/notation.tsv", "math/formula.mustache", "math/row.mustache"),
              Stream.of(
                      """
                      alone block checks digits evidence formula inline line matrix notation number
                      plot reading refutation result scope solutions statement table"""
                          .split("\\s", -1))
                  .map(name -> "html/block/" + name + ".mustache"))
          .toList();

  private BrowserAssets() {}

  /** Each file by its path from the root of the site. */
  public static SortedMap<String, byte[]> files(byte[] module) {
    SortedMap<String, byte[]> files = new TreeMap<>();
    files.put(FOLDER + "module.bin", module);
    // A page opened from a file cannot fetch, and takes this form, which is a third larger.
    files.put(FOLDER + "module.js", DataScript.ofBytes(module).getBytes(UTF_8));
    files.put(FOLDER + "page.js", pageScript().getBytes(UTF_8));
    files.put(FOLDER + "LICENSES.txt", licences().getBytes(UTF_8));
    return files;
  }

  /** The file from which an edited block takes a transcript that it uses. */
  public static Map<String, byte[]> transcript(String id, String json) {
    return Map.of(FOLDER + "uses/" + id + ".js", DataScript.of(json).getBytes(UTF_8));
  }

  private static String pageScript() {
    JsonObject resources = new JsonObject();
    RESOURCES.forEach(path -> resources.addProperty("/" + path, Resources.text(path)));
    JsonObject payload = new JsonObject();
    payload.add("resources", resources);
    payload.addProperty("markup", Resources.text("browser/markup.html"));
    payload.addProperty("frame", Resources.text("browser/frame.js"));
    payload.addProperty("typeset", Resources.text("math/typeset.js"));
    payload.addProperty("worker", Resources.text("browser/worker.js"));
    return PAGE_SCRIPTS.stream()
        .map(name -> Resources.text("browser/" + name + ".js"))
        .collect(Collectors.joining("\n", DataScript.of(payload), ""));
  }

  private static String licences() {
    return Stream.of("NOTICE", "Apache-2.0")
        .map(name -> Resources.text("browser/licences/" + name + ".txt"))
        .collect(Collectors.joining("\n\n"));
  }
}
