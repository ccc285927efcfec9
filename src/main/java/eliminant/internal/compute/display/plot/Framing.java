package eliminant.internal.compute.display.plot;

import java.util.function.Supplier;

/** Gives a plot its window, where the author gives none. */
@FunctionalInterface
public interface Framing {
  /** Each plot gets the window that fits it. */
  Framing FITTED = Supplier::get;

  /** The window to draw in; the one that fits is computed only if it is asked for. */
  PlotWindow window(Supplier<PlotWindow> fitted);
}
