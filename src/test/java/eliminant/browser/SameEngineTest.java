package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.Browser;
import eliminant.internal.browser.module.BrowserAssets;
import eliminant.internal.browser.module.BrowserModule;
import eliminant.internal.browser.worker.ScriptRequest;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.formula.FormulaCase;
import eliminant.internal.page.html.math.Rendering;
import eliminant.internal.support.platform.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Chromium and the JVM give the same answer: faults, HTML, downloads and fingerprint. */
class SameEngineTest {
  private static final Path RESOURCES = Path.of("src/test/resources");

  /** What stands for KaTeX's answer; the TeX itself is kept in the formula's annotation. */
  private static final String UNSET = "{\"mathMl\": \"\", \"text\": \"\", \"spans\": []}";

  private static Browser browser;

  /** Formulas are left as TeX on both sides, since KaTeX is slow on the JVM. */
  @BeforeAll
  static void openAPageWithTheEngine(@TempDir Path site) throws IOException {
    browser = Browser.fresh();
    byte[] module = Modules.with(() -> BrowserModule.obtain(() -> {}).orElseThrow());
    Files.createDirectories(site.resolve("assets/engine"));
    for (Map.Entry<String, byte[]> file : BrowserAssets.files(module).entrySet()) {
      Files.write(site.resolve(file.getKey()), file.getValue());
    }
    Files.writeString(site.resolve("assets/load.js"), Resources.text("theme/js/load.js"));
    Files.writeString(
        site.resolve("index.html"),
        "<!DOCTYPE html><meta charset=utf-8><script src=assets/load.js></script><body>");
    browser.open(site.resolve("index.html").toUri());
    browser.script(
        """
        window.page = await eliminant.load("engine/page");
        page.typeset = `{typeset: () => ${JSON.stringify(arguments[0])}};`;
        """,
        UNSET);
    // A module that cannot start would otherwise be waited for in every test.
    assertSameAnswer("show 1");
  }

  private static JsonObject ask(String action, JsonObject request) {
    Object answer =
        browser.script(
            """
            const [action, request] = arguments;
            const answer = await page.engine
              .ask(action, JSON.parse(request), 100, {signal: new AbortController().signal, say() {}})
              .catch(({reason, facts}) => ({reason, facts}));
            return JSON.stringify(answer);
            """,
            action,
            request.toString());
    return JsonParser.parseString((String) answer).getAsJsonObject();
  }

  @Test
  void everyFunctionAndItsChecker() {
    assertSameAnswer(Scripts.everyFunction());
    assertSameAnswer(Scripts.edgeCases().collect(Collectors.joining("\n")));
  }

  @Test
  void aBlockWithARange() {
    assertSameAnswer("f = general(a, m, x)\nshow discriminant(f, x)\ncheck m < 3", "m in 1..3");
  }

  private static void assertSameAnswer(String script) {
    assertSameAnswer(script, "");
  }

  private static void assertSameAnswer(String script, String ranges) {
    JsonObject request = new JsonObject();
    request.addProperty("fingerprint", "");
    request.addProperty("ranges", ranges);
    request.addProperty("script", script);
    request.add("uses", new JsonArray());
    request.add("windows", new JsonArray());
    request.add("sliders", new JsonObject());
    JsonObject expected =
        ScriptRequest.answer(request, formula -> Rendering.read(formula, UNSET), place -> {});
    JsonObject answer = ask("run", request);
    // The reader never sees these floating-point numbers, whose last bit may differ.
    Stream.of(expected, answer).forEach(json -> json.remove("windows"));
    int at = Arrays.mismatch(expected.toString().toCharArray(), answer.toString().toCharArray());
    assertTrue(at < 0, () -> around(expected, at) + "\nis, in the browser,\n" + around(answer, at));
  }

  private static String around(JsonObject answer, int at) {
    String text = answer.toString();
    return text.substring(Math.max(0, at - 150), Math.min(text.length(), at + 150));
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> found =
          files.filter(f -> f.getFileName().toString().matches(pattern)).sorted().toList();
      assertTrue(found.size() > 3);
      return found;
    }
  }

  @TestFactory
  Stream<DynamicTest> everyWorkedCase() throws IOException {
    return files(RESOURCES, "(?!slow).*\\.calc").stream()
        .map(file -> dynamicTest(file.toString(), () -> assertSameAnswer(Files.readString(file))));
  }

  @TestFactory
  Stream<DynamicTest> everyPinnedMessage() throws IOException {
    List<String> scripts = new ArrayList<>();
    for (Path file : files(RESOURCES.resolve("compute"), "(?!javascript).*\\.txt")) {
      for (String paragraph : Files.readString(file).split("\n\n", -1)) {
        scripts.add(
            paragraph
                .lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .collect(Collectors.joining("\n")));
      }
    }
    return scripts.stream()
        .map(script -> dynamicTest("> " + script, () -> assertSameAnswer(script)));
  }

  @TestFactory
  Stream<DynamicTest> inputThatStrainsTeaVmsLibrary() {
    return Stream.of(
            "",
            "#" + "é ".repeat(20_000) + "\nshow 1",
            "show " + "9".repeat(20_000) + " + 1",
            "show " + "a".repeat(20_000),
            "show 1" + " ".repeat(20_000) + "+ x".repeat(3000),
            "show " + "(".repeat(199) + "x" + ")".repeat(199),
            "show " + "[".repeat(99) + "x" + "]".repeat(99),
            "show " + "(".repeat(5000) + "x",
            "show 𝑥² − α₁ × 𝟐\r\nshow \"😀\"\rshow \0",
            "show 2^100001\nshow 7^99999 - 1\nshow 7^99999 7^99999 7^99999 7^99999",
            "show factor((3^9000 x + 1)(5^7000 x - y))",
            "show factor(x^60 - y^60)\nshow factor((x + y + z + 1)^4 - (x y z)^2)",
            "show gcd((x + y + z)^6 (a x - 1), (x + y + z)^3 (a y + 1)^4)",
            "show solve([x^5 - y - 1/3, y^4 + x y - 10^30], [x, y])",
            "show plot([y^2 - x^2 (x + 1), 10^6 y - x^7 + 1/1000], [x, y])",
            "show plot([[y = 2k x - k^2 for k in -5..5], y = x^2], [x, y])",
            "show plot([y = (x^2 - 1)/(x - 1), x y = 10^7, x], [x, y])",
            "show plot(x^2 + y^2 = 4, [x, y], {points: {A_1: [sqrt(2), sqrt(2)], B': [2, 0]}, segments: [[A_1, B']]})",
            "show plot(y = x^2 (x - 200), [x, y], {window: [[-10^3, 10^3], [-10^7, 10^7]]})",
            "show solve([x^2 + y^2 = r^2, y = m x + c], [x, y])\nshow solve([x^2 + y^2 = a, x y = b], [x, y])",
            "show plot([x^3 + y^3 - 3x y, x + y - 2], [x, y])",
            "show resultant(general(a, 4, x), general(b, 4, x), x)")
        .map(
            script ->
                dynamicTest(
                    "> " + script.substring(0, Math.min(40, script.length())),
                    () -> assertSameAnswer(script)));
  }

  @TestFactory
  Stream<DynamicTest> randomSystems() {
    Random random = new Random(1847);
    return Stream.generate(
            () ->
                """
                f = %s
                g = %s
                show factor(resultant(f, g, x))
                show gcd(f (x - y), g (x^2 - y^2))
                show solve([f, g], [x, y])
                show plot([f, g], [x, y])
                show eliminate([f = u, x y - 1, g = v], [x, y])
                """
                    .formatted(curve(random), curve(random)))
        .limit(30)
        .map(script -> dynamicTest(script, () -> assertSameAnswer(script)));
  }

  /** Its coefficients lie near the sizes of a word, where libraries of large numbers go wrong. */
  private static String curve(Random random) {
    List<String> numbers = List.of("1", "2", "-3", "1/2", "-7/10", "10^6", "2^32", "(1 - 2^63)");
    return Stream.generate(
            () ->
                "(%s) x^%d y^%d"
                    .formatted(
                        numbers.get(random.nextInt(numbers.size())),
                        random.nextInt(3),
                        random.nextInt(3)))
        .limit(3)
        .collect(Collectors.joining(" + ", "", " - 1"));
  }

  @TestFactory
  Stream<DynamicTest> everyRecordOfTheEditionHolds() throws IOException {
    return files(Path.of("site/_released"), "v[0-9]+\\.json").stream()
        .map(
            file ->
                dynamicTest(
                    file.toString(),
                    () -> {
                      String text = Files.readString(file);
                      JsonObject answer = verify(text);
                      assertEquals(
                          JsonParser.parseString(text).getAsJsonObject().get("fingerprint"),
                          answer.get("fingerprint"),
                          answer.toString());
                    }));
  }

  @Test
  void everyFormulaIsReadAsOnTheJvm() {
    for (FormulaCase formula : FormulaCase.holding().toList()) {
      JsonObject answer = verify(formula.certificate().text());
      assertTrue(answer.has("fingerprint"), formula + ": " + answer);
    }
  }

  @Test
  void aCertificateWithVeryLongValuesHolds() {
    String text = Samples.certificate("show (x + y + z + 1)^20\nshow 7^20000/3").text();
    assertTrue(verify(text).has("fingerprint"), verify(text).toString());
  }

  @Test
  void theSealOfATitleWithRareCharactersIsWhole() {
    String text =
        Samples.certificate("é e\u0301 𝑥 😀 \uD836\uDC00 \u2028", Samples.run("show 1")).text();
    assertTrue(verify(text).has("fingerprint"), verify(text).toString());
  }

  private static JsonObject verify(String certificate) {
    JsonObject request = new JsonObject();
    request.addProperty("text", certificate);
    request.addProperty("seconds", 100);
    return ask("verify", request);
  }
}
