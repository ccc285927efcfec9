package eliminant.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import org.junit.jupiter.api.Test;

class FaultPrinterTest {
  private static String format(String text, int line, int column, int length) {
    return FaultPrinter.inText(text)
        .format(Fault.error(new Place("a", line, column, length), "no"));
  }

  @Test
  void aFaultHasItsPlaceLineCaretDetailsAndHint() {
    Fault fault =
        Fault.error(new Place("a.adoc", 2, 7, 6), "this check is false")
            .withDetails(List.of("left:  1", "right: 2"))
            .withHint("look again");
    assertEquals(
        """
        a.adoc:2:7: error: this check is false
        check 1 == 2
              ^^^^^^
          left:  1
          right: 2
          hint: look again
        """,
        FaultPrinter.inText("first\ncheck 1 == 2\n").format(fault));
  }

  @Test
  void aFaultOfAWholeFileHasNoLine() {
    assertEquals(
        "a: warning: odd\n", FaultPrinter.inText("x").format(Fault.warning(Place.of("a"), "odd")));
  }

  @Test
  void theCaretFollowsTabsAndWideCharacters() {
    assertEquals("a:1:5: error: no\n\t𝛼 x\n\t  ^\n", format("\t𝛼 x", 1, 5, 1));
  }

  @Test
  void aLongLineIsQuotedAroundTheFault() {
    List<String> lines =
        format("a".repeat(500) + "X" + "b".repeat(500), 1, 501, 1).lines().toList();
    assertEquals("…" + "a".repeat(40) + "X" + "b".repeat(79) + "…", lines.get(1));
    assertEquals(" ".repeat(41) + "^", lines.get(2));
  }

  @Test
  void aPlacePastTheEndStillPrints() {
    assertEquals("a:1:9: error: no\nab\n  ^\n", format("ab", 1, 9, 5));
    assertEquals("a:7:1: error: no\n", format("ab", 7, 1, 1));
  }

  @Test
  void controlCharactersDoNotReachTheTerminal() {
    assertEquals("a:1:1: error: no\n?[2J\n^\n", format("\u001b[2J", 1, 1, 1));
  }
}
