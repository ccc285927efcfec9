package eliminant.internal.compute.display.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.Shown;
import eliminant.internal.render.Scripts;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotterTest {
  private static Drawing draw(String curves) {
    return Shown.plot("show plot([" + curves + "], [x, y])").figure().drawing();
  }

  private static List<List<Point>> lines(Drawing.Curve curve) {
    List<List<Point>> lines = new ArrayList<>();
    for (String line : curve.path().substring(1).split("M", -1)) {
      List<Point> points = new ArrayList<>();
      for (String pair : line.split("L", -1)) {
        String[] numbers = pair.split(" ", -1);
        points.add(point(numbers[0], numbers[1]));
      }
      lines.add(points);
    }
    return lines;
  }

  private static Point point(String x, String y) {
    return new Point(Double.parseDouble(x), Double.parseDouble(y));
  }

  private static double distance(Point point, Drawing.Curve curve) {
    double least = Double.MAX_VALUE;
    for (List<Point> line : lines(curve)) {
      for (int i = 0; i < line.size(); i++) {
        least = Math.min(least, point.distanceTo(line.get(Math.max(0, i - 1)), line.get(i)));
      }
    }
    return least;
  }

  /** Where a number falls, as a reader would judge from the first and the last tick. */
  private static double place(Drawing.Axis axis, double value) {
    Drawing.Tick first = axis.ticks().get(0);
    Drawing.Tick last = axis.ticks().get(axis.ticks().size() - 1);
    double from = Double.parseDouble(first.label().replace('−', '-'));
    double to = Double.parseDouble(last.label().replace('−', '-'));
    double start = Double.parseDouble(first.at());
    return start + (Double.parseDouble(last.at()) - start) * (value - from) / (to - from);
  }

  private static Point place(Drawing drawing, Point point) {
    return new Point(place(drawing.across(), point.x()), place(drawing.up(), point.y()));
  }

  private static void assertPassesThrough(String curve, DoubleFunction<Point> parametrised) {
    Drawing drawing = draw(curve);
    int inside = 0;
    for (int i = -200; i <= 200; i++) {
      Point at = place(drawing, parametrised.apply(i / 60.0));
      if (at.x() > 0 && at.x() < PlotWindow.WIDTH && at.y() > 0 && at.y() < PlotWindow.HEIGHT) {
        inside++;
        assertTrue(distance(at, drawing.curves().get(0)) < 0.5, curve + " misses " + at);
      }
    }
    assertTrue(inside > 50, curve + " is hardly in the window");
    assertEquals(List.of(), drawing.curves().get(0).dots());
  }

  @Test
  void curvesHaveNoGapAtNodesCuspsTangenciesOrAsymptotes() {
    assertPassesThrough("y^2 - x^2 (x + 1)", t -> new Point(t * t - 1, t * (t * t - 1)));
    assertPassesThrough(
        "(y - 1/3)^2 - (x - 1/7)^3", t -> new Point(t * t + 1 / 7.0, t * t * t + 1 / 3.0));
    assertPassesThrough(
        "y^2 - x^4 + x^6", t -> new Point(Math.sin(t), Math.pow(Math.sin(t), 2) * Math.cos(t)));
    assertPassesThrough("x y - 1", t -> new Point(t, 1 / t));
    assertPassesThrough(
        "x^20 + y^20 - 1", t -> new Point(Math.pow(1 - Math.pow(t / 3.4, 20), 0.05), t / 3.4));
    assertPassesThrough("x - y^5", t -> new Point(Math.pow(t, 5), t));
  }

  @Test
  void aCircleIsRoundAndNothingElseIsDrawn() {
    Drawing drawing = draw("x^2 + y^2 - 5, x y - 2");
    Point centre = place(drawing, new Point(0, 0));
    double radius = centre.distanceTo(place(drawing, new Point(1, 2)));
    lines(drawing.curves().get(0)).stream()
        .flatMap(List::stream)
        .forEach(point -> assertEquals(radius, centre.distanceTo(point), 0.4));
  }

  @Test
  void aRepeatedFactorIsDrawnOnce() {
    assertEquals(draw("x^2 + y^2 - 1").curves(), draw("(x^2 + y^2 - 1)^2").curves());
  }

  @Test
  void verticalLinesAreDrawn() {
    Drawing drawing = draw("x^2 - 2, y - x");
    assertEquals(2, lines(drawing.curves().get(0)).size());
    assertTrue(distance(place(drawing, new Point(Math.sqrt(2), 0)), drawing.curves().get(0)) < 0.3);
  }

  @Test
  void anIsolatedPointIsADot() {
    Drawing drawing = draw("(y - 1/3)^2 - (x - 1/5)^2 (x - 1)");
    List<Drawing.Dot> dots = drawing.curves().get(0).dots();
    assertEquals(1, dots.size());
    Point expected = place(drawing, new Point(0.2, 1 / 3.0));
    assertTrue(point(dots.get(0).x(), dots.get(0).y()).distanceTo(expected) < 0.3);
    assertEquals(1, draw("x^2 + y^2").curves().get(0).dots().size());
  }

  @Test
  void aCurveWithNoRealPointIsEmpty() {
    Drawing drawing = draw("x^2 + y^2 + 1, x - y");
    assertTrue(drawing.curves().get(0).isEmpty());
    assertFalse(drawing.curves().get(1).isEmpty());
    assertEquals(List.of(), drawing.points());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + y^2 - 5, x y - 2",
        "x^3 - 2 x y^2 + y^3 - x + 1, x^2 + x y + 2 y^2 - 3",
        "x^2 + y^2 - 1, x^2 - y - 1",
        "x - y, x + y",
        "x - 1000, y - 2000",
        "(x - 500)^2 + y^2 - 1, y",
        "1000000 x^2 + 1000000 y^2 - 1, x - y",
        "y - 100 x^2, y - 50 x - 200"
      })
  void everyRealIntersectionIsInTheWindowAndOnBothCurves(String curves) {
    Drawing drawing = draw(curves);
    assertEquals(
        Scripts.value("solve([" + curves + "], [x, y]).real"),
        Scripts.value(Integer.toString(drawing.points().size())));
    for (Drawing.Dot dot : drawing.points()) {
      drawing.curves().forEach(c -> assertTrue(distance(point(dot.x(), dot.y()), c) < 0.4));
    }
    assertTrue(drawing.across().ticks().size() >= 3 && drawing.up().ticks().size() >= 2);
  }

  @Test
  void bothBranchesOfHyperbolasThatMeetOnceAreShown() {
    draw("x y - 1, x y + x^2 - x - 1").curves().forEach(c -> assertEquals(2, lines(c).size()));
  }

  @Test
  void curvesThatNeverMeetAreBothInTheWindow() {
    assertTrue(draw("x^2 + y^2 - 1, y - 30").curves().stream().noneMatch(Drawing.Curve::isEmpty));
  }

  @Test
  void anIntersectionBeyondAllScaleIsLeftOut() {
    assertEquals(List.of(), draw("x - 10^400, y").points());
  }

  @Test
  void anOvalThatIsTooSmallForALineIsADot() {
    assertEquals(1, draw("(x - 100)^2 + y^2 - 1/100, y - x").curves().get(0).dots().size());
    assertEquals(1, draw("y^2 = (x + 9)(x + 8.97)(x - 18)").curves().get(0).dots().size());
  }

  @Test
  void aDenominatorTakesItsZerosOutOfACurve() {
    assertTrue(draw("(x^2 + y^2)/x").curves().get(0).isEmpty());
    assertEquals(
        draw("y - 1").curves().get(0).path(), draw("(x^2/x)*(y - 1)").curves().get(0).path());
    Drawing drawing = draw("y = (x^2 - 1)/(x - 1)");
    Drawing.Dot hole = drawing.curves().get(0).holes().get(0);
    assertTrue(point(hole.x(), hole.y()).distanceTo(place(drawing, new Point(1, 2))) < 0.3);
    assertEquals(List.of(), draw("y = 1/x").curves().get(0).holes());
  }

  @Test
  void aNarrowPeakIsNotSteppedOver() {
    String script =
        "show plot(y = 1/(1 + 10^6 (x - 1/7)^2), [x, y], {window: [[-10, 10], [-1, 2]]})";
    Drawing drawing = Shown.plot(script).figure().drawing();
    assertTrue(distance(place(drawing, new Point(1 / 7.0, 1)), drawing.curves().get(0)) < 0.5);
  }

  @Test
  void namesStandBesideTheirPointsAndClearOfTheCurvesAndOfEachOther() {
    Random random = new Random(24);
    for (int round = 0; round < 12; round++) {
      int a = random.nextInt(7) - 3;
      int b = a + 1 + random.nextInt(3);
      String script =
          "a = %d\nb = %d\nshow plot([y = x^2, y = (a + b) x - a b], [x, y], {points: {A: [a, a^2], B': [b, b^2], M_1: [(a + b)/2, (a^2 + b^2)/2]}})"
              .formatted(a, b);
      Drawing drawing = Shown.plot(script).figure().drawing();
      assertEquals(
          List.of("A", "B'", "M_{1}"), drawing.labels().stream().map(Drawing.Label::tex).toList());
      List<Point> centres = new ArrayList<>();
      for (Drawing.Label label : drawing.labels()) {
        Point centre = point(label.name().x(), label.name().y());
        assertTrue(centre.distanceTo(point(label.point().x(), label.point().y())) < 36, script);
        drawing.curves().forEach(curve -> assertTrue(distance(centre, curve) > 9, script));
        centres.forEach(other -> assertTrue(other.distanceTo(centre) > 16, script));
        centres.add(centre);
      }
    }
  }
}
