package eliminant.internal.compute.display.plot;

import eliminant.internal.compute.display.Drawing.Axis;
import eliminant.internal.compute.display.Drawing.Tick;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/** Chooses the ticks along one side of a drawing. */
final class AxisTicks {
  private static final int LONGEST_PLAIN = 6;

  private AxisTicks() {}

  static Axis of(double from, double to, int most, DoubleUnaryOperator project) {
    BigDecimal step = step((to - from) / most);
    List<Tick> ticks = new ArrayList<>();
    BigDecimal value = new BigDecimal(from).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; value.doubleValue() <= to; value = value.add(step)) {
      ticks.add(new Tick(Plotter.format(project.applyAsDouble(value.doubleValue())), label(value)));
    }
    String zero = from < 0 && 0 < to ? Plotter.format(project.applyAsDouble(0)) : "";
    return new Axis(ticks, zero);
  }

  /** The least of 1, 2 and 5 times a power of ten that is at least the given size. */
  private static BigDecimal step(double least) {
    BigDecimal size = new BigDecimal(least).round(new MathContext(1, RoundingMode.CEILING));
    int digit = size.unscaledValue().intValue();
    return BigDecimal.valueOf(digit <= 2 ? digit : digit <= 5 ? 5 : 10, size.scale());
  }

  private static String label(BigDecimal value) {
    BigDecimal shortest = value.stripTrailingZeros();
    String plain = shortest.toPlainString();
    String scientific = shortest.unscaledValue() + "e" + -shortest.scale();
    boolean shorter = plain.length() > LONGEST_PLAIN && scientific.length() < plain.length();
    return (shorter ? scientific : plain).replace('-', '−');
  }
}
