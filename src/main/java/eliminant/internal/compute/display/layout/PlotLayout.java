package eliminant.internal.compute.display.layout;

import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.Drawing;
import eliminant.internal.compute.display.LineContent.Figure;
import eliminant.internal.compute.display.LineContent.Legend;
import eliminant.internal.compute.display.Stroke;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.plot.PlotWindow;
import eliminant.internal.compute.display.plot.Plotter;
import eliminant.internal.compute.display.plot.Point;
import eliminant.internal.compute.display.plot.Range;
import eliminant.internal.compute.display.plot.Scene;
import eliminant.internal.compute.display.tex.StepTex;
import eliminant.internal.compute.functions.FigureOptions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** Lays a plot out as a figure: the drawing, a legend, a caption, and the same in words. */
final class PlotLayout {
  private static final int LONGEST_SPOKEN = 120;

  /** More sentences on pairs of curves than this are folded. */
  private static final int MOST_PAIRS = 3;

  private final Value.Plot plot;
  private final List<PlotItem> items;
  private final FigureOptions options;

  PlotLayout(Entry.Step call, List<PlotItem> items) {
    this.items = items;
    plot = (Value.Plot) call.output();
    options = FigureOptions.of(call);
  }

  Figure figure(Framing framing) {
    Map<String, String> names = new HashMap<>();
    options
        .points()
        .forEach((name, spot) -> names.putIfAbsent(coordinates(spot), LetterTex.name(name)));
    Meetings meetings = new Meetings(plot, items, names);
    Drawing drawing =
        Plotter.draw(scene(meetings), options.window().isEmpty() ? framing : fitted -> window());
    List<Legend> legends = new ArrayList<>();
    for (PlotItem item : items) {
      int index =
          (int)
              legends.stream().filter(legend -> legend.stroke().light() == item.isFamily()).count();
      legends.add(
          new Legend(
              Stroke.of(index, item.isFamily()),
              item.legend(),
              drawing.curves().get(legends.size())));
    }
    boolean folded = meetings.pairs().size() > MOST_PAIRS;
    List<List<TextRun>> caption =
        new ArrayList<>(List.of(named(drawing), meetings.ofAll(drawing.points().size(), true)));
    caption.addAll(folded ? List.of() : meetings.pairs());
    caption.removeIf(List::isEmpty);
    return new Figure(
        drawing,
        LetterTex.of(plot.x()),
        LetterTex.of(plot.y()),
        legends,
        spoken(drawing, legends, meetings),
        caption,
        folded ? meetings.pairs() : List.of(),
        SolutionsLayout.table(plot.intersections(), Meetings.real(plot.intersections())));
  }

  private Scene scene(Meetings meetings) {
    return new Scene(
        plot.x(),
        plot.y(),
        items.stream().map(PlotItem::curves).toList(),
        Meetings.real(plot.intersections()).stream().map(Point::of).toList(),
        meetings.crossings(),
        options.points().entrySet().stream()
            .map(named -> new Scene.Named(LetterTex.name(named.getKey()), point(named.getValue())))
            .toList(),
        options.segments().stream()
            .map(ends -> ends.stream().map(PlotLayout::point).toList())
            .toList());
  }

  private static Point point(FigureOptions.Spot spot) {
    return new Point(spot.x(), spot.y());
  }

  private PlotWindow window() {
    List<Range> sides =
        options.window().stream().map(ends -> new Range(ends.x(), ends.y())).toList();
    return PlotWindow.given(sides.get(0), sides.get(1));
  }

  private static String coordinates(FigureOptions.Spot spot) {
    return StepTex.point(spot.exact());
  }

  /** "A = (1, 1), B = (0, 2)." */
  private List<TextRun> named(Drawing drawing) {
    List<TextRun> runs = new ArrayList<>();
    for (var point : options.points().entrySet()) {
      String name = LetterTex.name(point.getKey());
      boolean drawn = drawing.labels().stream().anyMatch(label -> label.tex().equals(name));
      boolean last = runs.size() == 2 * (options.points().size() - 1);
      runs.add(TextRun.tex(name + " = " + coordinates(point.getValue())));
      runs.add(TextRun.words((drawn ? "" : " (beyond the figure)") + (last ? "." : ", ")));
    }
    return runs;
  }

  private String spoken(Drawing drawing, List<Legend> legends, Meetings meetings) {
    List<String> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      List<Scene.Curve> curves = items.get(i).curves();
      String equation = curves.get(0).f().toString().replace("*", " ") + " = 0";
      String name =
          curves.size() > 1
              ? "a family of " + Count.of(curves.size(), "curve")
              : equation.length() <= LONGEST_SPOKEN ? equation : "curve " + (i + 1);
      Legend legend = legends.get(i);
      parts.add(
          name
              + " ("
              + (legend.shape().isEmpty() ? "no point here" : legend.stroke().name())
              + ")");
    }
    options.points().keySet().forEach(name -> parts.add("the point " + name));
    if (!options.segments().isEmpty()) {
      parts.add(Count.of(options.segments().size(), "segment"));
    }
    String axes = range(plot.x(), drawing.across()) + " and " + range(plot.y(), drawing.up());
    String meeting =
        TextRun.join(meetings.ofAll(drawing.points().size(), false), UnaryOperator.identity());
    StringJoiner points = new StringJoiner("; ", " The real points: ", ".").setEmptyValue("");
    for (Solutions.Point point : Meetings.real(plot.intersections())) {
      List<String> pair = point.coordinates().stream().map(SolutionsLayout::complex).toList();
      points.add("(" + String.join(", ", pair) + ")");
    }
    return ("Plot of " + Count.and(parts) + ", for " + axes + ". " + meeting + points).strip();
  }

  private static String range(Symbol letter, Drawing.Axis axis) {
    List<String> ticks =
        axis.ticks().stream()
            .map(tick -> tick.label() + (tick.exponent().isEmpty() ? "" : "^" + tick.exponent()))
            .toList();
    return letter + " from " + ticks.get(0) + " to " + ticks.get(ticks.size() - 1);
  }
}
