package eliminant.internal.compute.display.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.Shown;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The default window shows what matters, at any size. */
class DefaultWindowTest {
  /** A curve in X and Y, and the points of it that must be told apart in the drawing. */
  private record Case(String curve, List<Point> landmarks) {}

  private static Shown.Plot plot(String curve) {
    return Shown.plot("show plot(" + curve + ", [x, y])");
  }

  private static PlotWindow window(String curve) {
    return Objects.requireNonNull(plot(curve).fitted());
  }

  private static double stretch(PlotWindow window) {
    return window.across().size() / window.width() / (window.up().size() / window.height());
  }

  private static void assertShows(PlotWindow window, List<Point> landmarks, String curve) {
    for (Point point : landmarks) {
      assertTrue(window.contains(point), () -> curve + " loses " + point + " in " + window);
      for (Point other : landmarks) {
        double apart = window.project(point).distanceTo(window.project(other));
        assertTrue(
            point.equals(other) || apart > 12, () -> curve + " crowds " + point + " in " + window);
      }
    }
  }

  private static Case random(Random random) {
    int a = 1 + random.nextInt(4);
    int b = a + 1 + random.nextInt(4);
    double top = Math.sqrt(a * b);
    return switch (random.nextInt(7)) {
      case 0 ->
          new Case(
              "Y = X^2 (X - 3*%d)".formatted(a),
              List.of(
                  new Point(0, 0),
                  new Point(3 * a, 0),
                  new Point(2 * a, -4.0 * a * a * a),
                  new Point(a, -2.0 * a * a * a)));
      case 1 ->
          new Case(
              "Y = (X - %d)/(X - %d)".formatted(a, b),
              List.of(
                  new Point(a, 0),
                  new Point(b, 1),
                  new Point(2 * b - a, 2),
                  new Point(0, (double) a / b)));
      case 2 ->
          new Case(
              "(X - %d)^2 + (Y - %d)^2 = 1".formatted(10 * a, b),
              List.of(
                  new Point(10 * a - 1, b),
                  new Point(10 * a + 1, b),
                  new Point(10 * a, b - 1),
                  new Point(10 * a, b + 1)));
      case 3 ->
          new Case(
              "Y = X + %d/X".formatted(a * b),
              List.of(new Point(top, 2 * top), new Point(-top, -2 * top), new Point(0, 0)));
      case 4 ->
          new Case(
              "Y^2 = X (X + %d)(X - %d)".formatted(a, b),
              List.of(
                  new Point(-a, 0),
                  new Point(0, 0),
                  new Point(b, 0),
                  new Point(-a / 2.0, a / 2.0 * Math.sqrt(b + a / 2.0))));
      case 5 ->
          new Case(
              "X^3 + Y^3 = 3*%d*X*Y".formatted(a),
              List.of(new Point(0, 0), new Point(1.5 * a, 1.5 * a), new Point(-a / 2.0, -a / 2.0)));
      default -> new Case("X*Y = %d".formatted(a * b), List.of(new Point(0, 0)));
    };
  }

  @Test
  void landmarksAreInsideAndApartOverManyOrdersOfMagnitude() {
    Random random = new Random(1879);
    for (int round = 0; round < 70; round++) {
      Case shape = random(random);
      int across = random.nextInt(25) - 12;
      int up = random.nextBoolean() ? across : random.nextInt(25) - 12;
      String curve =
          shape.curve().replace("X", "(x/10^(" + across + "))").replace("Y", "(y/10^(" + up + "))");
      Shown.Plot plot = plot(curve);
      List<Point> scaled =
          shape.landmarks().stream()
              .map(at -> new Point(at.x() * Math.pow(10, across), at.y() * Math.pow(10, up)))
              .toList();
      assertShows(Objects.requireNonNull(plot.fitted()), scaled, curve);
      Drawing drawing = plot.figure().drawing();
      assertTrue(
          drawing.curves().get(0).path().split("L", -1).length > 20, curve + " is drawn straight");
      List.of(drawing.across(), drawing.up()).forEach(DefaultWindowTest::assertOneFormat);
    }
  }

  private static void assertOneFormat(Drawing.Axis axis) {
    Set<String> formats =
        axis.ticks().stream()
            .filter(tick -> !tick.label().equals("0"))
            .map(
                tick ->
                    tick.label().replaceAll("^−?[0-9]+", "").replaceAll("[0-9]", "0")
                        + tick.exponent())
            .collect(Collectors.toSet());
    assertTrue(axis.ticks().size() >= 2 && formats.size() == 1, axis::toString);
    assertEquals(
        axis.ticks().size(), axis.ticks().stream().map(Drawing.Tick::label).distinct().count());
  }

  @Test
  void sevenRootsAreSeenThoughTheValueAtZeroIsFarOff() {
    String curve = "y = (x-1)(x-2)(x-3)(x-4)(x-5)(x-6)(x-7)";
    List<Point> points = new ArrayList<>(List.of(new Point(3.5, 12.3), new Point(1.33, 95.8)));
    IntStream.rangeClosed(1, 7).forEach(root -> points.add(new Point(root, 0)));
    assertShows(window(curve), points, curve);
  }

  @Test
  void aTinyOvalDoesNotFlattenTheBranchBesideIt() {
    String curve = "y^2 = (x + 9)(x + 8.97)(x - 18)";
    assertShows(
        window(curve), List.of(new Point(-9, 0), new Point(18, 0), new Point(20, 41)), curve);
  }

  @Test
  void aBranchIsFollowedToItsAsymptote() {
    assertShows(window("y = 1/(x^2 + 1)"), List.of(new Point(0, 1), new Point(2, 0.2)), "witch");
    assertShows(
        window("y^2 (2 - x) = x^3"), List.of(new Point(0, 0), new Point(1.5, 2.6)), "cissoid");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x^2 + y^2 = 10^-12",
        "x^2/16 + y^2 = 1",
        "y = x^2",
        "x y = 10^6",
        "[x^2 + y^2 = 1, y = x/1000 + 1/2]",
        "[x^2 + y^2 = 1, (x - 20)^2 + y^2 = 1]",
        "y = x^3 - 3x"
      })
  void scalesAreEqualWhereThatFlattensNothing(String curve) {
    assertEquals(1, stretch(window(curve)), 1e-6);
  }

  @Test
  void aFarInterceptDoesNotShrinkTheOtherCurves() {
    assertTrue(window("[x^2 + y^2 = 1, y = x/1000 + 1/2]").across().size() < 6);
  }

  @Test
  void bothSidesOfAFlatInflectionAreSeen() {
    assertShows(
        window("y = x^3 - 1/3"), List.of(new Point(-0.6, -0.55), new Point(0.7, 0)), "cubic");
    assertShows(window("x = y^3 - 8"), List.of(new Point(-9, -1), new Point(0, 2)), "cubic");
  }
}
