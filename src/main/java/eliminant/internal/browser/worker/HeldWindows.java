package eliminant.internal.browser.worker;

import com.google.gson.JsonArray;
import eliminant.internal.compute.display.plot.PlotWindow;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;

/** Gives each plot the window that it had in an earlier run, so that only its curves move. */
final class HeldWindows implements UnaryOperator<PlotWindow> {
  private final JsonArray earlier;
  private final JsonArray used = new JsonArray();

  /** Takes what {@link #used} gave, or an empty array to let each plot fit its own window. */
  HeldWindows(JsonArray earlier) {
    this.earlier = earlier;
  }

  @Override
  public PlotWindow apply(PlotWindow fitted) {
    PlotWindow window =
        used.size() < earlier.size() ? read(earlier.get(used.size()).getAsJsonArray()) : fitted;
    JsonArray sides = new JsonArray();
    DoubleStream.of(window.left(), window.right(), window.bottom(), window.top())
        .forEach(sides::add);
    used.add(sides);
    return window;
  }

  private static PlotWindow read(JsonArray sides) {
    double[] at = sides.asList().stream().mapToDouble(side -> side.getAsDouble()).toArray();
    return new PlotWindow(at[0], at[1], at[2], at[3]);
  }

  /** The windows of this run, in the order of its plots. */
  JsonArray used() {
    return used;
  }
}
