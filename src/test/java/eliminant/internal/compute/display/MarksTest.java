package eliminant.internal.compute.display;

import static eliminant.internal.compute.display.Certainty.EXACT;
import static eliminant.internal.compute.display.Certainty.PROBABILISTIC;
import static eliminant.internal.compute.display.Certainty.UNCHECKED;
import static eliminant.internal.compute.model.Script.Language.JAVASCRIPT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.render.Scripts;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarksTest {
  private static final String SAMPLED = "resultant(x^9 + y x + 1, x^9 + x^2 - y, x)";

  /** It is 1, from a factor whose degree is too high to show that it is irreducible. */
  private static final String OPEN = "factors(x^301 y + 1)[0, 1]";

  /** An expression, and the weakest check among the calls that went into it. */
  private record Sample(String text, Certainty weakest) {}

  /**
   * Ways to pass a value on as %s. Sylvester's matrix of order 18 is too large to check exactly.
   */
  private static final List<Sample> WRAPPERS =
      List.of(
          new Sample("factor(%s)", EXACT),
          new Sample("det([[%s, 1], [y, 2]])", EXACT),
          new Sample("resultant(x - (%s), x - 1, x)", EXACT),
          new Sample("(3 - %s)", EXACT),
          new Sample("[[%s]][0, 0]", EXACT),
          new Sample("{part: %s}.part", EXACT),
          new Sample("bezout_identity(x^2 - (%s), x - 3, x, 0).R", EXACT),
          new Sample("resultant(x^17 - (%s), x - 1, x)", PROBABILISTIC),
          new Sample(OPEN + " * (%s)", UNCHECKED),
          new Sample("subs(%s, y, y + 1)", EXACT));

  private static List<LineSign> signs(Transcript transcript) {
    return Displays.onOwnPage(transcript, Script.Language.COMPUTE).lines().stream()
        .map(Display.Line::sign)
        .toList();
  }

  private static LineSign last(Transcript transcript) {
    List<LineSign> signs = signs(transcript);
    return signs.get(signs.size() - 1);
  }

  /** Nests calls at random, and at random gives a part a name, here or in an earlier block. */
  private static Sample nest(Random random, int depth, List<String> definitions) {
    if (depth == 0) {
      return new Sample("y + " + random.nextInt(9), EXACT);
    }
    Sample inner = nest(random, depth - 1, definitions);
    Sample wrapper = WRAPPERS.get(random.nextInt(WRAPPERS.size()));
    String text = wrapper.text().formatted(inner.text());
    if (random.nextBoolean()) {
      definitions.add("v" + depth + " = " + text);
      text = "v" + depth;
    }
    boolean weaker = wrapper.weakest() == UNCHECKED || inner.weakest() == EXACT;
    return new Sample(text, weaker ? wrapper.weakest() : inner.weakest());
  }

  @Test
  void everyMarkIsTheWeakestEvidenceAmongNestedCalls() {
    Random random = new Random(9);
    Set<Certainty> met = EnumSet.noneOf(Certainty.class);
    for (int round = 0; round < 150; round++) {
      List<String> lines = new ArrayList<>();
      Sample sample = nest(random, 1 + random.nextInt(4), lines);
      int inherited = random.nextInt(lines.size() + 1);
      Transcript earlier = Scripts.run(String.join("\n", lines.subList(0, inherited)));
      lines.add(
          "show factor(%s)\ncheck z - z == 0 * (%1$s)\nrefute %1$s == z".formatted(sample.text()));
      // A weak result that the lines do not rest on leaves their marks alone.
      lines.add(inherited, "other = " + OPEN);
      Transcript block =
          Scripts.run(String.join("\n", lines.subList(inherited, lines.size())), earlier);

      List<LineSign> expected =
          switch (sample.weakest()) {
            case EXACT ->
                List.of(LineSign.RESULT_EXACT, LineSign.CHECK_EXACT, LineSign.REFUTE_EXACT);
            case PROBABILISTIC ->
                List.of(
                    LineSign.RESULT_PROBABILISTIC,
                    LineSign.CHECK_PROBABILISTIC,
                    LineSign.REFUTE_PROBABILISTIC);
            case UNCHECKED ->
                List.of(LineSign.NONE, LineSign.CHECK_IN_PART, LineSign.REFUTE_IN_PART);
          };
      List<LineSign> signs = signs(block);
      assertEquals(expected, signs.subList(signs.size() - 3, signs.size()), lines::toString);
      assertEquals(
          UNCHECKED,
          Displays.onOwnPage(block, Script.Language.COMPUTE).checks().certainty(),
          lines::toString);
      met.add(sample.weakest());
    }
    assertEquals(EnumSet.allOf(Certainty.class), met);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "show factor("
            + SAMPLED
            + ") | RESULT_PROBABILISTIC | 2 results verified probabilistically",
        "show factor(rem(x^5 - 1, x^2 - y, x)) | RESULT_EXACT | 2 results verified exactly",
        "show solve([subs(x - a, a, 1)], [x]).count | RESULT_EXACT | 2 results verified exactly",
        "show factors(x^4 + 1) | RESULT_EXACT | 1 result verified exactly",
        "show factors(x^301 y + 1) | NONE | 1 result verified, relying on unchecked steps",
        "show discriminant(general(a, 2, x), x) | RESULT_EXACT | 2 results verified exactly",
        "show factor(x^" + OPEN + ") | NONE | 2 results verified, relying on unchecked steps",
        "check [1, 2]["
            + OPEN
            + "] == 2 | CHECK_IN_PART | 1 claim checked, relying on unchecked steps; 1 result verified, relying on unchecked steps",
        "check 1 == 1;refute "
            + SAMPLED
            + " == 0;refute "
            + OPEN
            + " == 0 | REFUTE_IN_PART | 3 claims checked,"
            + " 1 of them probabilistically, 1 relying on unchecked steps; 2 results verified, 1 of them probabilistically, 1 relying on unchecked steps",
      })
  void theSummarySaysAsMuchAsTheLines(String script, LineSign sign, String summary) {
    Transcript transcript = Scripts.run(script.replace(';', '\n'));
    assertEquals(sign, last(transcript));
    assertEquals(
        summary, Displays.onOwnPage(transcript, Script.Language.COMPUTE).checks().summary());
  }

  @Test
  void javaScriptCarriesTheEvidenceAlongWithAValue() {
    String script =
        """
        const r = expr('R'), q = factors('x^301 y + 1')[0][0];
        show(factor(r.plus(1)));
        show(factor(expr`${q} * 2`));
        check(r.minus(r), 0);
        refute([q][0], 0);
        table(['R', 'q'], [[r, factor(q)]]);
        """;
    assertEquals(
        List.of(
            LineSign.RESULT_PROBABILISTIC,
            LineSign.NONE,
            LineSign.CHECK_PROBABILISTIC,
            LineSign.REFUTE_IN_PART,
            LineSign.NONE),
        signs(Scripts.run(JAVASCRIPT, script, Scripts.run("R = " + SAMPLED))));
  }
}
