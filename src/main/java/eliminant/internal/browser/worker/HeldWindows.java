package eliminant.internal.browser.worker;

import com.google.gson.JsonArray;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.plot.PlotWindow;
import eliminant.internal.compute.display.plot.Range;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/** Gives each plot the window that it had in an earlier run, so that only its curves move. */
final class HeldWindows implements Framing {
  private final JsonArray earlier;
  private final JsonArray used = new JsonArray();

  /** Takes what {@link #used} gave, or an empty array to let each plot fit its own window. */
  HeldWindows(JsonArray earlier) {
    this.earlier = earlier;
  }

  @Override
  public PlotWindow window(Supplier<PlotWindow> fitted) {
    PlotWindow window =
        used.size() < earlier.size()
            ? read(earlier.get(used.size()).getAsJsonArray())
            : fitted.get();
    JsonArray sides = new JsonArray();
    DoubleStream.of(
            window.across().low(), window.across().high(), window.up().low(), window.up().high())
        .forEach(sides::add);
    used.add(sides);
    return window;
  }

  private static PlotWindow read(JsonArray sides) {
    double[] at = sides.asList().stream().mapToDouble(side -> side.getAsDouble()).toArray();
    return new PlotWindow(new Range(at[0], at[1]), new Range(at[2], at[3]));
  }

  /** The windows of this run, in the order of its plots. */
  JsonArray used() {
    return used;
  }
}
