package eliminant.internal.compute.js;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.runJs;
import static eliminant.internal.compute.Scripts.shown;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaScriptTest {
  @Test
  void itRecordsWhatTheSameComputeBlockDoes() {
    String compute =
        """
        f = a x^2 + b
        C = bezout(f, x - 2, x)
        show C[0, 1]
        check det(C) == -a*resultant(f, x - 2, x)
        refute f^2 - 1 + y == [3, -4][1]
        """;
    String javaScript =
        """
        const f = define("f", "a x^2 + b");
        const C = define("C", bezout(f, "x - 2", "x"));
        show(C.at(0, 1));
        check(det(C), expr`-a*${resultant(f, "x - 2", "x")}`);
        refute(f.pow(2).minus(1).plus("y"), expr([3n, -4]).at(1));
        """;
    assertEquals(sound(run(compute)), sound(runJs(javaScript)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          expr("x").times(6).times("y").div(4).neg()       | -3*x*y/2
          10n ** 20n                                       | 100000000000000000000
          [2 ** 53 - 1, -0, 6 / 3]                         | [9007199254740991, 0, 2]
          expr`${"x + 1"}^2 - ${[1, 2]}[0]`                | x^2 + 2*x
          `${expr("x + 1")}^2 + ${expr(-2)}^2`             | x^2 + 2*x + 5
          expr("x + 1").text().length                      | 5
          degree("x^3", "x").toNumber() + 1                | 4
          expr("(x + 1)^2").equals("x^2 + 2x + 1") ? 1 : 0 | 1
          expr("x").equals("y") ? 1 : 0                    | 0
          bezout_identity("x^2 + a", "x + b", "x", 0).G    | -1
          solve(["x^2 - 2", "y^2 - 1"], ["x", "y"]).real   | 4
          [...expr("[[1, 2], [3, 4]]")].map(r => r[1])     | [2, 4]
          expr("[a, b, c]").length                         | 3
          """)
  void anExpressionGivesItsValue(String expression, String value) {
    assertEquals(List.of(value), shown(runJs("show(" + expression + ")")));
  }

  @Test
  void itHasEveryFunctionOfTheTable() {
    for (String answer :
        shown(
            runJs(
                Functions.all().stream()
                    .map(f -> "show(typeof " + f.name() + " === 'function' ? 1 : 0);")
                    .reduce("", String::concat)))) {
      assertEquals("1", answer);
    }
  }

  @Test
  void aTableHoldsValuesAndText() {
    String script =
        "table(['$m$', 'a < b'], [1, 2].map(m => [terms(general('a', m, 'x')), `x${m}`]))";
    Entry.Table table = Scripts.entries(sound(runJs(script)), Entry.Table.class).get(0);
    assertEquals(List.of("$m$", "a < b"), table.headings());
    assertEquals(
        List.of(
            List.of(ValueOps.of(2), new Value.Text("x1")),
            List.of(ValueOps.of(3), new Value.Text("x2"))),
        table.rows().stream().map(Operands::values).toList());
  }

  @Test
  void aTableMayHoldValuesOfANameThatWasDefinedAgain() {
    Outcome outcome = runJs("table(['f'], [1, 2].map(k => [define('f', k)]))");
    assertEquals(3, sound(outcome).entries().size());
  }

  @Test
  void namesPassBetweenTheLanguages() {
    Transcript first = sound(run("f = x + 1"));
    Transcript second = sound(runJs("define('α', 'f^2'); table(['f'], [[expr('f')]])", first));
    assertEquals(List.of("x + 1"), shown(run("show alpha/f", sound(run("g = 1")), second)));
  }

  @Test
  void aRefusalMayBeCaught() {
    String script = "try { show('1/0') } catch (e) { show(e.message.length) }";
    assertEquals(List.of(Integer.toString("division by zero".length())), shown(runJs(script)));
  }

  @Test
  void theNamesOfFunctionsAreFreeForVariables() {
    assertEquals(List.of("7"), shown(runJs("const terms = 3; let Date = 4; show(terms + Date)")));
  }

  @Test
  void ordinaryComparisonsAreLeftAlone() {
    String script =
        """
        let i = 0;
        const f = expr("x"), o = {}, one = (a) => { return(a)==1 };
        const all = [f !== undefined, null != f, o === o, o != {}, (1 + 2) * 3 === 9, i++ == 0,
          ++i === 2, `a${1 == 1}` === "atrue", "a" == `a`, one(1), (i, 2) == (1, 2), 1 == "1",
          !(1 === "1"), 1 == 1 == true, new Array(1).length == 1, /a/.test("a") == true];
        show(all.filter(Boolean).length - all.length);
        """;
    assertEquals(List.of("0"), shown(runJs(script)));
  }

  @Test
  void ordinaryProductsAndPowersAreLeftAlone() {
    String script =
        """
        let a = 2n, o = { k: 3 };
        a *= a * (a + 1n) /* ** */ ** 2n;
        o.k <<= 1 << 1;
        show([a, o.k, 2n**3n**2n, (-1n) ** 99999999999n, 2 * -3 * 4, (1, 2) ** (1, 3), 8 / 2 * 2]);
        """;
    assertEquals(List.of("[36, 12, 512, -1, -24, 8, 8]"), shown(runJs(script)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          s.times(s)                | 1
          s.neg().plus(2).div(1)    | 1
          diff(s.times("x"), "x")   | 1
          expr`${s} + ${s} - ${s}`  | 1
          """)
  void aLoopCannotGrowAnExpressionWithoutBound(String turn, String value) {
    Outcome outcome =
        runJs("let s = expr(1); for (let i = 0; i < 200; i++) s = " + turn + "; show(s)");
    assertEquals(List.of(value), shown(outcome));
    for (Entry entry : outcome.transcript().entries()) {
      for (Entry.Operand operand : entry.operands()) {
        assertTrue(PlainNotation.of(operand.expr(), outcome.transcript()).length() < 50_000);
      }
    }
  }

  @Test
  void recentSyntaxIsRead() {
    String script =
        """
        class A { #p = 1n; static { A.s = 1_0; } has(o) { return #p in o === true; } }
        let { v = 1, ...rest } = {}; v ??= 2; v ||= 3;
        function* g() { yield v?.toFixed?.(0) === "1"; }
        try { null.x; } catch { show([new A().has(new A()), ...g()].filter(Boolean).length + A.s); }
        """;
    assertEquals(List.of("12"), shown(runJs(script)));
  }

  @Test
  void blocksShareNothing() {
    sound(runJs("globalThis.kept = 1; Array.prototype.kept = 1"));
    assertEquals(List.of("0"), shown(runJs("show(globalThis.kept ?? [].kept ?? 0)")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Java",
        "java",
        "Packages",
        "Polyglot",
        "Graal",
        "load",
        "loadWithNewGlobal",
        "print",
        "quit",
        "read",
        "require",
        "process",
        "fetch",
        "performance",
        "setTimeout",
        "Atomics",
        "Date",
        "Intl",
        "WeakRef",
        "FinalizationRegistry",
        "console",
        "Math.random",
        "Temporal",
        "eval('1')",
        "new Function('')",
        "expr('x').getClass()",
        "show.getClass()"
      })
  void itReachesNothingOutside(String name) {
    assertTrue(runJs("const reached = " + name).failed());
  }

  @Test
  void itCannotImportAFile(@TempDir Path folder) throws IOException {
    Path module = Files.writeString(folder.resolve("module.mjs"), "show(1);");
    Outcome outcome = runJs("import('" + module.toUri() + "')");
    assertTrue(outcome.failed());
    assertEquals(Transcript.EMPTY, outcome.transcript());
  }

  @Test
  void aFaultHasThePlaceOfThePage() {
    String text = "const same = (a, b) => a === b;\n\n  if (same(1, 1) == true) check(1, 2);";
    Script script = new Script(Script.Language.JAVASCRIPT, text, Place.of("p.adoc", 40), 60);
    assertEquals(
        new Place("p.adoc", 42, 27, 11), Engine.run(script, List.of()).faults().get(0).place());
  }
}
