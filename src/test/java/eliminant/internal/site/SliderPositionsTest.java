package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The build runs a block at every position of its sliders. */
class SliderPositionsTest extends SiteFixture {
  private void page(String sliders, String script) {
    source.write(
        "index.adoc",
        "= Page\n:site-interactive: false\n" + block(",slider=\"" + sliders + "\"", script));
  }

  @Test
  void aClaimThatIsFalseAtAnyPositionFailsTheBuild() {
    page("c from 0 to 3", "c = 1\ncheck c^2 == c\nrefute c == 3\ncheck [c^2] == [c c]");
    assertEquals(
        List.of(
            "index.adoc:7:7: error: with the slider at c = 2 and 1 other position, this check is false",
            "index.adoc:8:8: error: with the slider at c = 3, this refutation is false: the two sides are equal"),
        errors());
  }

  @Test
  void slidersAreTriedTogether() {
    page("a from 0 to 1; b from 0 to 1", "a = 0\nb = 0\ncheck a b == 0");
    assertEquals(
        List.of("index.adoc:8:7: error: with the slider at a = 1, b = 1, this check is false"),
        errors());
  }

  @Test
  void aListOfAnotherLengthIsAFalseClaim() {
    page("a from 0 to 1", "a = 1\ncheck eliminate([a x, x = y], x) == [y]");
    assertEquals(1, errors().size());
  }

  @Test
  void aPositionAtWhichTheBlockIsRefusedGetsAWarningEachTime() {
    page("c from -1 to 1", "c = 1\nd = 1/c\ncheck d c == 1");
    for (Run run : List.of(build(), build())) {
      assertEquals(0, run.status());
      String warning = "index.adoc:7:7: warning: with the slider at c = 0, division by zero";
      assertTrue(faults(run).startsWith(warning), run.err());
    }
  }

  @Test
  void claimsCannotHaveMorePositionsThanAreRun() {
    String sliders = "a from 1 to 30; b from 1 to 30; c from 1 to 30";
    page(sliders, "a = 1\nb = 1\nc = 1\ncheck a b c == c b a");
    assertEquals(
        List.of("index.adoc:6:1: error: the sliders have more than 10,000 positions together"),
        errors());
    page(sliders, "a = 1\nb = 1\nc = 1\nshow a b c");
    buildWell();
  }
}
