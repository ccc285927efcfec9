package eliminant.internal.compute.display;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.plot.PlotWindow;
import eliminant.internal.compute.model.Transcript;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The third argument of plot, families, and captions. */
class FigureTest {
  private static LineContent.Figure figure(String curves, String options) {
    return Shown.plot("show plot(" + curves + ", [x, y], " + options + ")").figure();
  }

  private static String caption(LineContent.Figure figure) {
    return Shown.bare(
        Stream.concat(figure.caption().stream(), figure.pairs().stream())
            .map(runs -> runs.stream().map(TextRun::text).collect(Collectors.joining()))
            .collect(Collectors.joining(" ")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [x^2 + y^2 = 5, x y = 2] | The curves meet in 4 real points, (-2, -1), (-1, -2), (1, 2) and (2, 1).
          [y = x^2, y = 2]         | The curves meet in 2 real points, (\\pm \\sqrt{2}, 2).
          [y = x^3, y = 2]         | The curves meet in 1 real point, (1.259{\\ldots}, 2), and in 2 with complex coordinates.
          [y = x^2, y = -1]        | The curves meet in no real point, but in 2 with complex coordinates.
          [x, y, x + y = 1]        | No real point lies on all the curves. x = 0 and y = 0 meet at (0, 0). x = 0 and x + y = 1 meet at (0, 1). y = 0 and x + y = 1 meet at (1, 0).
          [x, y = x, y = x^2]      | All the curves meet in 1 real point, (0, 0). y = x and y = x^{2} meet at (0, 0) and (1, 1).
          [x y, x, y = 1 - x]      | All the curves meet in 1 real point, (0, 1). x y = 0 and x = 0 have a component in common. x y = 0 and y = 1 - x meet at (0, 1) and (1, 0).
          [y = x^2/x, y, y = 1]    | No real point lies on all the curves. y = \\frac{x^{2}}{x} and y = 1 meet at (1, 1).
          [[y = x, y = 2x, y = 3x]] | All the curves meet in 1 real point, (0, 0).
          [[y = 1, y = 2], x]      | ''
          """)
  void theCaptionSaysWhichCurvesMeetWhere(String curves, String expected) {
    assertEquals(expected, caption(figure(curves, "{points: {}}")));
  }

  @Test
  void aGivenWindowIsKeptAtEqualScalesAndSaysWhatItLeavesOut() {
    var figure =
        figure(
            "[y = x^2, y = x + 12]",
            "{window: [[-2, 8], [-5, 5]], points: {A: [1, 1], P: [4, 16]}}");
    Drawing drawing = figure.drawing();
    assertEquals(List.of(360, 360), List.of(drawing.frame().width(), drawing.frame().height()));
    assertEquals(
        List.of(new Drawing.Dot("108", "144")),
        drawing.labels().stream().map(Drawing.Label::point).toList());
    assertEquals(
        "A = (1, 1), P = (4, 16) (beyond the figure). The curves meet in 2 real points (2 beyond the figure), P and (-3, 9).",
        caption(figure));
  }

  @Test
  void segmentsJoinNamedAndUnnamedPointsAndAreCutAtTheFrame() {
    String options =
        "{window: [[0, 10], [0, 10]], points: {A: [0, 0], B: [5, 5]}, segments: [[A, B, [5, 10^9]], [[-1, -1], [-2, 3]]]}";
    assertEquals("M0 360L180 180L180 0", figure("[]", options).drawing().segments());
  }

  @Test
  void aPointOnACurveCanBeCheckedAndJavaScriptCanMakeAFigure() {
    String script =
        "f = y - x^2\nA = [2, 4]\ncheck subs(f, [x, y], A) == 0\nshow plot(f, [x, y], {points: {A: A}, segments: [[A, [0, 0]]]})";
    Drawing drawing = Shown.plot(script).figure().drawing();
    String js =
        "show(plot(expr('y - x^2'), expr('[x, y]'), {points: {A: [2, 4]}, segments: [[[2, 4], [0, 0]]]}));";
    assertEquals(
        drawing,
        ((LineContent.Figure) Shown.last(Scripts.sound(Scripts.runJs(js)), Framing.FITTED))
            .drawing());
  }

  @Test
  void aPlotInAListKeepsItsOwnFigure() {
    String script =
        "P = [plot(x, [x, y], {points: {A: [0, 0]}}), plot(x, [x, y], {points: {B: [0, 1]}})]\nshow P[1]";
    assertEquals("B = (0, 1).", caption(Shown.plot(script).figure()));
  }

  @Test
  void aFamilyHasOneLightStrokeAndLiesBeneathTheCurves() {
    var figure = figure("[y = x^2, [y = 2x - 1, y, y = -2x - 1], [x = 1, x = 2]]", "{points: {}}");
    assertEquals(
        List.of("light, solid", "light, dashed", "solid"),
        figure.layers().stream().map(legend -> legend.stroke().name()).toList());
  }

  @Test
  void noTwoItemsShareAStroke() {
    Set<List<Object>> looks = new HashSet<>();
    for (int i = 0; i < 400; i++) {
      Stroke stroke = Stroke.of(i / 2, i % 2 == 0);
      assertTrue(looks.add(List.of(stroke.colour(), stroke.dashes(), stroke.light())));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [[0, 1], [0, 1]]                  | figure in plot(curves, vars, figure) must be a record, not a matrix of size 2 × 2
          {windw: 1}                        | a figure has no field windw
          {window: [0, 1]}                  | a window is the ranges of the two unknowns
          {window: [[1, 1], [0, 1]]}        | the range [1, 1] of the window is empty
          {window: [[0, a], [0, 1]]}        | each item of the window must be a real number, not a
          {window: [[10^9, 10^9 + 1], [0, 1]]} | the range [1000000000, 1000000001] is too narrow to draw
          {points: {A: [sqrt(-1), 0]}}      | each item of the point A must be a real number, not sqrt(-1)
          {points: [1, 1]}                  | points must be a record, not a list of 2 items
          {points: {A: [1, 2, 3]}}          | the point A must be a list of two numbers, not a list of 3 items
          {points: {A: [1, 10^41]}}         | 1000000000000000000000000000000000000000… is too large to draw
          {segments: [[0, 0], [1, 1]]}      | a segment is a list of its two ends
          {segments: [[A, [1, 1]]]}         | the figure has no point A
          """)
  void aFigureThatCannotBeDrawnIsRefused(String options, String message) {
    assertEquals(
        List.of(message), Scripts.messages(Scripts.run("show plot(x, [x, y], " + options + ")")));
  }

  @Test
  void aComprehensionIsOneFamilyAndItsEnvelopeIsInTheWindow() {
    Shown.Plot plot = Shown.plot("show plot([y = 2k x - k^2 for k in -5..5], [x, y])");
    assertEquals(
        List.of(true),
        plot.figure().legends().stream().map(legend -> legend.stroke().light()).toList());
    assertEquals(
        "y = 2 k x - k^{2},\\quad{k = -5, \\dots, 5}",
        Shown.bare(plot.figure().legends().get(0).equation()));
    PlotWindow window = Objects.requireNonNull(plot.fitted());
    assertTrue(
        window.across().high() > 4 && window.up().high() > 16 && window.up().low() < 0,
        window::toString);
  }

  @Test
  void aPointMayHaveSquareRootsAndComeFromAFunction() {
    String script = "P(a) = plot([y = x^2, y = a], [x, y], {points: {A: [sqrt(a), a]}})\nshow P(2)";
    var figure = Shown.plot(script).figure();
    Drawing.Dot named = figure.drawing().labels().get(0).point();
    assertEquals(
        Double.parseDouble(figure.drawing().points().get(1).x()),
        Double.parseDouble(named.x()),
        0.11);
    assertTrue(caption(figure).startsWith("A = (\\sqrt{2}, 2)."), caption(figure));
  }

  @Test
  void anEnvelopeIsNotCountedAsVerified() {
    Transcript drawn =
        Scripts.sound(Scripts.run("show plot([[y = 2k x - k^2 for k in -2..2], y = x^2], [x, y])"));
    Display display = Displays.framed(drawn, Framing.FITTED, position -> {});
    assertEquals("Computed, with nothing checked", display.checks().summary());
  }
}
