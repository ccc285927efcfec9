package eliminant.internal.compute.export;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.algebra.Quotient;
import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Literals;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class ExportsTest {
  private static final String QUADRATICS =
      """
      f = a x^2 + b x + c
      R = resultant(f, diff(f, x), x)
      check R == a*(4 a c - b^2)
      refute R == 0
      """;

  /** A certificate that is wrong, and how the failure must start. */
  private record Flawed(Certificate certificate, String failure) {}

  @TempDir Path folder;

  @Test
  void everyFunctionHasARoutineInEachSystemAndIsTried() {
    Set<String> tried = new TreeSet<>();
    Samples.all().values().forEach(transcript -> tried.addAll(functions(transcript)));
    for (Builtin function : Functions.all()) {
      for (Dialect dialect : Dialect.values()) {
        String call = Exports.routine(function.name()) + "(";
        assertTrue(dialect.routines.neededBy(call).contains(call), function.name());
      }
      assertTrue(tried.contains(function.name()), function.name());
    }
  }

  private static List<String> functions(Transcript transcript) {
    return transcript.entries().stream()
        .filter(Entry.Step.class::isInstance)
        .map(entry -> ((Entry.Step) entry).function())
        .toList();
  }

  private static Map<String, Certificate> sound() {
    Map<String, Certificate> all = new LinkedHashMap<>();
    Samples.all().forEach((name, t) -> all.put(name, Samples.certificate(name, t)));
    String title = "coding: rot13 \" } \\\nprint(\"x\");\rquit;\u2028exit() é ψ */";
    all.put("title", Samples.certificate(title, Samples.run("show 1 + 1")));
    return all;
  }

  @Test
  void singularConfirmsEverySample() throws Exception {
    List<Executable> checks = new ArrayList<>();
    for (Path script : write(sound(), one -> new Exports(one).singular())) {
      String printed = Peers.singular(script);
      checks.add(() -> assertEquals("OK\n", printed, script.toString()));
    }
    assertAll(checks);
  }

  @Test
  void sympyConfirmsEverySample() throws Exception {
    List<Path> scripts = write(sound(), one -> new Exports(one).sympy());
    assertEquals(scripts.stream().map(script -> "OK\n").toList(), Peers.sympy(scripts, folder));
  }

  /** For each function a wrong output, then wrong values, claims and solutions of each kind. */
  private static Map<String, Flawed> flawed() {
    Map<String, Flawed> all = new LinkedHashMap<>();
    for (Entry entry : Samples.all().get("functions").entries()) {
      if (entry instanceof Entry.Step step
          && !Set.of("solve", "plot", "factor").contains(step.function())) {
        all.computeIfAbsent(step.function(), first -> withWrongOutput(step));
      }
    }
    all.put("value", edit("f = (x + 1)^2", "+ 2*x +", "+ 3*x +", "entry 0, definition"));
    all.put("shown", edit("show (x + 1)^2", "+ 2*x +", "+ 3*x +", "entry 0, show"));
    all.put("check", edit("refute x == y", "\"refute\"", "\"check\"", "entry 0, check"));
    all.put("refute", edit("check x == x", "\"check\"", "\"refute\"", "entry 0, refute"));
    String factored = "show factor(x^2 - 1)";
    all.put("unit", edit(factored, "\"unit\": \"1\"", "\"unit\": \"-1\"", "entry 0, factor"));
    String factors = "[\"x + 1\", 1], [\"x - 1\", 1]";
    all.put("reducible", edit(factored, factors, "[\"x^2 - 1\", 1]", "entry 0, factor"));
    String solved = "show solve([(x^2 - 2)^2, y - x], [x, y])";
    String failure = "entry 0, solve";
    all.put("multiplicity", edit(solved, "\"multiplicity\": 2", "\"multiplicity\": 3", failure));
    all.put("invented", edit(solved, "t^2 - 2\"", "t^2 - 3\"", failure));
    all.put("dropped", edit("show solve([x^3 - x], [x])", "t^3 - t", "t^2 - t", failure));
    all.put("unreal", edit(solved, "\"real\": true", "\"real\": false", failure));
    String plotted = "show plot([x^2 - 2, y - x], [x, y])";
    all.put("plot", edit(plotted, "t^2 - 2\"", "t^2 - 3\"", "entry 0, plot"));
    return all;
  }

  private static Flawed edit(String script, String from, String to, String failure) {
    String text = Samples.forged(Samples.certificate(script).text(), from, to);
    return new Flawed(Certificate.read(text), "FAILED: " + failure + ": ");
  }

  /** The step alone, so that a script which lacks one of the routines it needs is seen too. */
  private static Flawed withWrongOutput(Entry.Step step) {
    List<Entry.Operand> inputs =
        step.inputs().stream()
            .map(input -> new Entry.Operand(Literals.of(input.value()), input.value()))
            .toList();
    Entry wrong = new Entry.Step(step.function(), inputs, spoilt(step.output()), null, List.of());
    return new Flawed(
        Samples.certificate("Wrong", new Transcript(List.of(wrong), 0)),
        "FAILED: entry 0, " + step.function() + ": ");
  }

  /** The value with 1 added to its last scalar. */
  private static Value spoilt(Value value) {
    if (value instanceof Value.Sequence list) {
      List<Value> items = new ArrayList<>(list.items());
      items.add(spoilt(items.remove(items.size() - 1)));
      return new Value.Sequence(items);
    }
    if (value instanceof Value.Fields record) {
      Map<String, Value> parts = new LinkedHashMap<>(record.parts());
      parts.put("V", spoilt(parts.get("V")));
      return new Value.Fields(parts);
    }
    return ValueOps.of(ValueOps.asScalar(value).orElseThrow().plus(Quotient.ONE));
  }

  @Test
  void singularNamesTheStepOfEachFlaw() throws Exception {
    Map<String, Flawed> flawed = flawed();
    List<String> printed = new ArrayList<>();
    for (Path script : write(flawed, flaw -> new Exports(flaw.certificate()).singular())) {
      printed.add(Peers.singular(script));
    }
    assertFailures(
        flawed, printed, "(Singular's value|the two|Singular finds|a solution|a pub).*\n");
  }

  @Test
  void sympyNamesTheStepOfEachFlaw() throws Exception {
    Map<String, Flawed> flawed = flawed();
    String digits = "show solve([x^2 - 2], [x])";
    flawed.put("digit", edit(digits, "707106781/", "707106783/", "entry 0, solve"));
    List<Path> scripts = write(flawed, flaw -> new Exports(flaw.certificate()).sympy());
    String reason = "(SymPy's value|the two|SymPy finds|a solution|a pub).*\nSystemExit\\(1\\)\n";
    assertFailures(flawed, Peers.sympy(scripts, folder), reason);
  }

  private static void assertFailures(Map<String, Flawed> all, List<String> printed, String reason) {
    List<Executable> checks = new ArrayList<>();
    all.forEach(
        (name, flaw) -> {
          String text = printed.get(checks.size());
          checks.add(() -> assertTrue(text.matches(flaw.failure() + reason), name + ": " + text));
        });
    assertAll(checks);
  }

  @Test
  void aCorruptedPythonScriptExitsWithOne() throws Exception {
    String script = new Exports(Samples.certificate(QUADRATICS)).sympy();
    assertEquals(new Peers.Printed("OK\n", 0), Peers.python(file("good", script)));
    assertEquals(
        new Peers.Printed(
            "FAILED: entry 2, resultant: SymPy's value is not the published one\n", 1),
        Peers.python(file("bad", script.replace("4*a**2*c", "5*a**2*c"))));
  }

  @Test
  void anErrorInSingularNeverEndsInOk() throws Exception {
    String script = new Exports(Samples.certificate(QUADRATICS)).singular();
    for (String damage : List.of("4*a^2*c / 0", "4*undefined_name", "4 * * c", "(4*a^2*c")) {
      String printed = Peers.singular(file("bad", script.replace("4*a^2*c", damage)));
      assertTrue(printed.contains("FAILED: entry 2, resultant"), printed);
      assertFalse(printed.lines().anyMatch("OK"::equals), printed);
    }
  }

  @Test
  void aScriptHoldsOnlyTheRoutinesThatItNeeds() {
    Certificate certificate = Samples.certificate(QUADRATICS);
    for (String script :
        List.of(new Exports(certificate).singular(), new Exports(certificate).sympy())) {
      assertTrue(script.contains("resultant_of("));
      assertTrue(script.contains(certificate.fingerprint()));
      assertFalse(script.contains("bezout"));
      assertFalse(script.contains("solve_of"));
    }
  }

  private <T> List<Path> write(Map<String, T> items, Function<T, String> export)
      throws IOException {
    List<Path> scripts = new ArrayList<>();
    for (Map.Entry<String, T> item : items.entrySet()) {
      scripts.add(file(item.getKey(), export.apply(item.getValue())));
    }
    return scripts;
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name + ".script"), text);
  }
}
