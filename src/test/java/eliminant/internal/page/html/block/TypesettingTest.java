package eliminant.internal.page.html.block;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.math.Katex;
import eliminant.internal.page.html.math.KatexEngine;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.render.Scripts;
import eliminant.internal.support.platform.Resources;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class TypesettingTest {
  private static final String AWKWARD =
      """
      f = x^2 + y^2 - 5
      g = x y - 2
      A = [f, g]
      C = bezout(f, g, x)
      H = bezout_identity(f, g, x, 1)
      C' = C
      C_1 = transpose(C')
      left_side = [C'[0, 1]^2, C_1[0][1]^2, transpose(transpose(C'))[1, 1], a0'^2]
      show {R_p: left_side, V: {omicron: varpi Omicron}}
      x' = 2
      show final_equation(a'^2 x, A, [x, y], x)
      show final_equation(z'^2, [z'^2 - 2], [z'], z')
      show [solve(A, [x, y]), solve([x, x - 1], [x])]
      show H
      """;

  @Test
  void katexTakesAllThatIsSetOrOfferedForCopying() {
    String shows =
        Resources.text("theme-cases/notation.tsv")
            .lines()
            .map(line -> "show " + line.substring(0, line.indexOf('\t')))
            .collect(Collectors.joining("\n"));
    Transcript transcript = Scripts.run(AWKWARD + shows);
    try (var engine = new KatexEngine(Duration.ofMinutes(1))) {
      var katex = new Katex(engine::answer);
      Typesetter strict =
          formula -> assertInstanceOf(Typeset.Html.class, katex.typeset(formula), formula.tex());
      var page =
          Jsoup.parse(
              new BlockHtml("", strict)
                  .statement(Displays.onOwnPage(transcript, Script.Language.COMPUTE)));
      assertEquals(List.of(), page.select(".omitted"));
      page.select(".copy:contains(LaTeX)")
          .forEach(button -> strict.typeset(Formula.inline(button.attr("data-copy"))));
    }
  }
}
