package eliminant.internal.compute.display.plot;

import eliminant.internal.compute.display.Drawing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Chooses the ticks along the sides of a drawing. The labels of one side share their format. */
final class AxisTicks {
  /** The room that a character of a label takes, on a phone. */
  private static final int CHARACTER = 10;

  /** The least distance between two ticks. */
  private static final int CLOSEST = 44;

  /** Longer labels get a power of ten, if that shortens them. */
  private static final int LONGEST_PLAIN = 6;

  private AxisTicks() {}

  /**
   * The two axes, across and up. At equal scales they have one step, so that the grid is square.
   */
  static List<Drawing.Axis> of(PlotWindow window) {
    double unit = window.across().size() / window.width();
    double upright = window.up().size() / window.height();
    BigDecimal step = step(CLOSEST * unit);
    DoubleUnaryOperator x = at -> window.project(new Point(at, 0)).x();
    DoubleUnaryOperator y = at -> window.project(new Point(0, at)).y();
    Drawing.Axis across = axis(window.across(), step, x);
    while (room(across) + 1.5 * CHARACTER > step.doubleValue() / unit) {
      BigDecimal longer = step(1.5 * step.doubleValue());
      if (axis(window.across(), longer, x).ticks().size() < 2) {
        break;
      }
      step = longer;
      across = axis(window.across(), step, x);
    }
    boolean square =
        Math.abs(unit / upright - 1) < 0.01 && window.up().size() >= 3 * step.doubleValue();
    double closest = Math.min(CLOSEST - 8, window.height() / 5.0);
    return List.of(across, axis(window.up(), square ? step : step(closest * upright), y));
  }

  /** How wide the longest label is. */
  static int room(Drawing.Axis axis) {
    return CHARACTER
        * axis.ticks().stream()
            .mapToInt(tick -> tick.label().length() + tick.exponent().length())
            .max()
            .orElse(0);
  }

  private static Drawing.Axis axis(Range range, BigDecimal step, DoubleUnaryOperator project) {
    List<BigDecimal> values = new ArrayList<>();
    // An end that is a round number gets its tick, however the double was rounded.
    double slack = 1e-6 * range.size();
    BigDecimal value =
        new BigDecimal(range.low() - slack).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= range.high() + slack; value = value.add(step)) {
      values.add(value);
    }
    BigDecimal largest = values.stream().map(BigDecimal::abs).reduce(step, BigDecimal::max);
    int power = largest.precision() - largest.scale() - 1;
    int plain = digits(largest, step, 0).length();
    if (plain <= LONGEST_PLAIN || plain <= digits(largest, step, power).length() + "×10".length()) {
      power = 0;
    }
    List<Drawing.Tick> ticks = new ArrayList<>();
    for (BigDecimal at : values) {
      String place = Plotter.format(project.applyAsDouble(at.doubleValue()));
      String label = digits(at, step, power).replace('-', '−');
      ticks.add(
          power == 0
              ? new Drawing.Tick(place, label, "")
              : at.signum() == 0
                  ? new Drawing.Tick(place, "0", "")
                  : new Drawing.Tick(
                      place, label + "×10", Integer.toString(power).replace('-', '−')));
    }
    boolean crossed = range.low() < 0 && 0 < range.high();
    return new Drawing.Axis(ticks, crossed ? Plotter.format(project.applyAsDouble(0)) : "");
  }

  /** A value over a power of ten, with as many decimals as the step then has. */
  private static String digits(BigDecimal value, BigDecimal step, int power) {
    int places = Math.max(0, step.stripTrailingZeros().scale() + power);
    return value.movePointLeft(power).setScale(places, RoundingMode.HALF_UP).toPlainString();
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least the given size. */
  private static BigDecimal step(double least) {
    BigDecimal size = new BigDecimal(least).round(new MathContext(1, RoundingMode.CEILING));
    int digit = size.unscaledValue().intValue();
    return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, size.scale());
  }
}
