package eliminant.internal.compute.display;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.plot.PlotWindow;
import eliminant.internal.compute.model.Transcript;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** What a page shows of the last line of a script. */
public final class Shown {
  private Shown() {}

  /** A figure, with the window that was fitted to it; null if it was given. */
  public record Plot(LineContent.Figure figure, @Nullable PlotWindow fitted) {}

  public static Plot plot(String script) {
    var fitted = new AtomicReference<PlotWindow>();
    LineContent content =
        last(Scripts.sound(Scripts.run(script)), fit -> fitted.updateAndGet(none -> fit.get()));
    return new Plot((LineContent.Figure) content, fitted.get());
  }

  public static LineContent.SolutionSet solutions(String arguments) {
    Transcript transcript = Scripts.run("show solve(" + arguments + ")").transcript();
    return (LineContent.SolutionSet) last(transcript, Framing.FITTED);
  }

  public static LineContent last(Transcript transcript, Framing framing) {
    List<Display.Line> lines = Displays.framed(transcript, framing, position -> {}).lines();
    return lines.get(lines.size() - 1).content();
  }

  /** TeX without the commands that only lay it out. */
  public static String bare(String tex) {
    return tex.replaceAll("\\\\(left|right|allowbreak ?| )", "").replace("\\tfrac", "\\frac");
  }
}
