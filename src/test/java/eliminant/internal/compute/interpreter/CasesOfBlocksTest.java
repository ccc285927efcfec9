package eliminant.internal.compute.interpreter;

import static eliminant.internal.compute.Scripts.messages;
import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.runFor;
import static eliminant.internal.compute.Scripts.runJs;
import static eliminant.internal.compute.Scripts.shown;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.audit.Audit;
import eliminant.internal.compute.citation.Samples;
import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.Engine;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Claims and blocks over a range of cases. */
class CasesOfBlocksTest {
  private static final Transcript GENERAL =
      sound(runFor("m in 1..4", "f = general(a, m, x)\nc = 5"));

  @Test
  void aBlockHoldsInEveryCaseAndKeepsTheLast() {
    Outcome outcome =
        runFor("m in 1..3, n in 1..m-1", "check degree(x^m + x^n, x) == m\nshow [m, n]");
    assertEquals(List.of("[3, 2]"), shown(outcome));
    assertEquals(3, outcome.transcript().findingsAt(1).cases());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
 m in 1..3, n in 1..m | check n == 1                  | this check is false for m = 2, n = 2
 m in 1..3            | check m == 2                  | this check is false for m = 1
 m in 1..3            | check k < 3 for k in 1..m     | this check is false for m = 3, k = 3
 m in 1..3            | refute m == 2                 | this refutation is false: the two sides are equal for m = 2
 m in 1..3            | r = 1/(m - 3)                 | division by zero for m = 3
 m in 1..3            | check k == 0 for k in 4..m    | this claim has no cases: its range is empty
 m in 1..3, n in 4..m | check m == 0                  | this block has no cases: its range is empty
 m in 1..3            | m = 2                         | m has a range, and cannot be defined again for m = 1
 m in 1..big          | show m                        | unknown name big
 m = 1..3             | show m                        | a name and its range are missing here
 """)
  void aFaultNamesItsCase(String ranges, String script, String message) {
    assertEquals(List.of(message), messages(runFor(ranges, script)));
  }

  @Test
  void whatRemainsAfterAFaultHoldsInEveryCase() {
    Transcript rest = runFor("m in 1..3", "check m == m\ncheck m == 1").transcript();
    assertEquals(1, Scripts.entries(rest, Entry.AnyClaim.class).size());
  }

  @Test
  void whateverUsesABlockHoldsInItsCasesToo() {
    sound(runFor("k in 0..m-2", "check coeff(f, x, k) == a_{k}", GENERAL));
    assertEquals(
        List.of("this check is false for m = 2"), messages(run("check diff(f, x) == a1", GENERAL)));
    assertEquals(
        List.of("this check is false for m = 2"),
        messages(runJs("check(diff('f', 'x'), 'a1')", GENERAL)));
  }

  @Test
  void twoBlocksShareTheRangeThatTheyInherit() {
    Transcript first = sound(runFor("k in m..2", "g = f x^k", GENERAL));
    Transcript second = sound(run("h = f^2", GENERAL));
    Transcript both = sound(run("check g f == h x^k", first, second));
    assertEquals(2, Environment.of(both.entries()).ranges().size());
    assertEquals(
        List.of("m has a range, and cannot be defined again"),
        messages(run("show m", GENERAL, sound(runFor("m in 1..2", "")))));
  }

  @Test
  void runningTextCannotShowOneCaseAsTheValue() {
    assertEquals(List.of(), messages(Engine.evaluate("c + 1", Scripts.START, GENERAL)));
    assertEquals(
        List.of("this has a value for each case of the block's range"),
        messages(Engine.evaluate("f", Scripts.START, GENERAL)));
  }

  @Test
  void anAuditTriesEveryCaseAgain() {
    String block =
        TranscriptJson.write(sound(runFor("m in 3..4", "check (m - 3) (m - 4) == 0"))).toString();
    String claim = TranscriptJson.write(sound(run("check k^2 == k for k in 0..1"))).toString();
    assertEquals(
        "entry 1 (check) is wrong: this check is false for m = 2",
        flaw(block.replace("\"..\",\"3\"", "\"..\",\"2\"")));
    assertEquals(
        "entry 0 (check) is wrong: this check is false for k = 2",
        flaw(claim.replace("\"0\",\"1\"", "\"0\",\"2\"")));
    assertEquals(
        "entry 0 (check) is wrong: this claim has no cases: its range is empty",
        flaw(claim.replace("\"0\",\"1\"", "\"2\",\"1\"")));
  }

  private static String flaw(String json) {
    return assertInstanceOf(Audit.Flawed.class, Audit.check(TranscriptJson.readOwn(json)))
        .message();
  }

  @Test
  void aCertificateDoesNotGrowWithItsCases() {
    String claim = "check resultant(x - k, x^2 - p, x) == k^2 - p for k in 1..";
    assertTrue(
        Samples.certificate(claim + 200).text().length()
            < Samples.certificate(claim + 2).text().length() + 10);
  }

  @Test
  void everyClaimOfTheLanguageHasTheExactMark() {
    Display display =
        Displays.onOwnPage(
            sound(run(Scripts.resource("cases/language.calc"))), Script.Language.COMPUTE);
    assertEquals(
        Set.of(LineSign.DEFINITION, LineSign.CHECK_EXACT, LineSign.REFUTE_EXACT),
        display.lines().stream().map(Display.Line::sign).collect(Collectors.toSet()));
  }

  @Test
  void aCallUnderACounterLendsItsEvidenceToTheClaim() {
    String large = "length([resultant(x^9 + y, x^9 - k, x) for k in 1..2])";
    for (Outcome outcome :
        List.of(
            run("check " + large + " == 2"),
            runJs("const n = expr('" + large + "'); show(1); check(n.plus(0), 2)"))) {
      List<Display.Line> lines =
          Displays.onOwnPage(sound(outcome), Script.Language.COMPUTE).lines();
      assertEquals(LineSign.CHECK_PROBABILISTIC, lines.get(lines.size() - 1).sign());
    }
  }

  @Test
  void javaScriptStatesTheSameClaims() {
    assertEquals(
        sound(run("check (x + 1)^k == 1 for k in [2, 4] given x = -2")),
        sound(runJs("claim`check ${expr('x + 1')}^k == 1 for k in ${[2, 4]} given x = -2`")));
    assertEquals(
        List.of("this check is false for k = 2"),
        messages(runJs("try { claim('check k < 2 for k in 1..3') } catch (e) {}")));
    assertEquals(List.of("this is not a claim"), messages(runJs("claim('1 < 2')")));
  }

  @Test
  void aSurdHoldsTogetherInAJavaScriptString() {
    assertEquals(List.of("3 + 2*sqrt(2)"), shown(runJs("show(`${sqrt(2).plus(1)}^2`)")));
  }

  @Test
  void anOrderBetweenJavaScriptsOwnNumbersHasNoTick() {
    Transcript transcript = sound(runJs("claim`check ${2 + 2} < 5`"));
    assertEquals(
        LineSign.CHECK_IN_PART,
        Displays.onOwnPage(transcript, Script.Language.JAVASCRIPT).lines().get(0).sign());
  }

  @Test
  void aLetterStaysALetterBehindAFamilyOfItsName() {
    assertEquals(
        List.of("0"),
        shown(run("E = [(x - a_{1+0})^2/(x - a1)]\na_{k} = solve(E, x).count\nshow a_{2}")));
  }

  @Test
  void aScriptMayDefineTheNewWords() {
    assertEquals(
        List.of("[6, 10, 4, 1, x]"),
        shown(
            run(
                "for = 2\nin = 3\ngiven = 5\nsum = 4\nlex = 1\nsqrt = x\ncheck 2 given == x given/x*2\nshow [for in, 2 given, sum, lex, sqrt]")));
    assertEquals(
        List.of("6"),
        shown(
            runJs(
                "const sum = 1; let length = 2; function sign() { return 3; } show(sum + length + sign())")));
  }
}
