package eliminant.internal.compute.interpreter;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.shown;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.runner.Engine;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Blocks that start from other blocks, and values in running text. */
class UsesTest {
  private final Transcript base = sound(run("f = x^2 - 2\nR = resultant(f, x - 3, x)\nshow R"));

  @Test
  void theUsedEntriesComeFirst() {
    Transcript next = sound(run("check R == 7", base));
    assertEquals(base.entries(), next.entries().subList(0, next.inherited()));
    assertEquals(1, next.own().size());
  }

  @Test
  void referencesFollowTheirEntries() {
    Transcript other = sound(run("g = y\nh = diff(g^2, y)\nrefute g == h\nshow {V: [h][0]}.V"));
    assertEquals(List.of("2*y + 7"), shown(run("show h + R", base, other)));
  }

  @Test
  void aDiamondKeepsWhatIsSharedOnce() {
    Transcript left = sound(run("a = R + 1", base));
    Transcript right = sound(run("b = R + 2", base));
    Outcome joined = run("show a b", left, right, base);
    assertEquals(List.of("72"), shown(joined));
    assertEquals(base.entries().size() + 2, joined.transcript().inherited());
  }

  @Property(tries = 60, seed = "1847")
  void aNameMeansWhatTheLastBlockThatHasItSays(@ForAll long seed) {
    Random random = new Random(seed);
    List<Transcript> blocks = new ArrayList<>(List.of(Transcript.EMPTY));
    for (int block = 0; block < 5; block++) {
      Transcript[] uses =
          random.ints(3, 0, blocks.size()).mapToObj(blocks::get).toArray(Transcript[]::new);
      for (String name : List.of("a", "b")) {
        String expected = name;
        for (Transcript used : uses) {
          String theirs = shown(run("show " + name, used)).get(0);
          expected = theirs.equals(name) ? expected : theirs;
        }
        assertEquals(List.of(expected), shown(run("show " + name, uses)));
      }
      StringBuilder script = new StringBuilder();
      for (int line = random.nextInt(3); line > 0; line--) {
        script.append(random.nextBoolean() ? "a = " : "b = ").append(random.nextInt(2) + "\n");
      }
      blocks.add(sound(run(script.toString(), uses)));
    }
  }

  @Test
  void anInlineValueIsShownAfterTheBlock() {
    Outcome outcome = Engine.evaluate("discriminant(f, x) + R", Scripts.START, base);
    assertEquals(List.of("15"), shown(outcome));
    assertEquals(base.entries().size(), outcome.transcript().inherited());
  }

  @Test
  void aFaultInAnInlineValueHasItsColumn() {
    Place start = new Place("page.adoc", 9, 30, 1);
    assertEquals(
        List.of(
            Fault.error(new Place("page.adoc", 9, 34, 2), "unknown name Rf")
                .withHint("did you mean R*f?")),
        Engine.evaluate("1 + Rf", start, base).faults());
  }

  @Test
  void anInlineValueIsOneExpression() {
    assertEquals(
        List.of("the expression is empty"),
        Scripts.messages(Engine.evaluate(" ", Scripts.START, base)));
    assertEquals(
        List.of("show does not test an equation"),
        Scripts.messages(Engine.evaluate("g = 1", Scripts.START, base)));
  }

  @Test
  void severalThreadsMayRunBlocksAtOnce() {
    assertEquals(
        IntStream.range(0, 8).mapToObj(k -> List.of(Integer.toString(7 * k))).toList(),
        IntStream.range(0, 8)
            .parallel()
            .mapToObj(
                k ->
                    k % 2 == 0
                        ? run("show R*" + k, base)
                        : Scripts.runJs("show(expr('R').times(" + k + "))", base))
            .map(Scripts::shown)
            .toList());
  }
}
