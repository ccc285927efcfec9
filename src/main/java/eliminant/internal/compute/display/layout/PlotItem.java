package eliminant.internal.compute.display.layout;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.plot.Scene;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One item of a plot: a curve, or a family of them.
 *
 * @param legend its equation in TeX
 */
record PlotItem(String legend, List<Scene.Curve> curves) {
  boolean isFamily() {
    return curves.size() > 1;
  }

  /**
   * The items of a call of plot. A list within its first argument is a family.
   *
   * @param family whether that whole argument is one
   * @param written the TeX of each item, if it could be written
   */
  static List<PlotItem> of(Entry.Step call, boolean family, List<String> written, Domain domain) {
    Value.Plot plot = (Value.Plot) call.output();
    Entry.Operand given = call.inputs().get(0);
    List<Entry.Operand> parts =
        !family && given.value() instanceof Value.Sequence ? items(given) : List.of(given);
    List<Symbol> axes = List.of(plot.x(), plot.y());
    List<PlotItem> items = new ArrayList<>();
    int next = 0;
    for (int i = 0; i < parts.size(); i++) {
      List<Entry.Operand> leaves = leaves(parts.get(i));
      List<Scene.Curve> curves = new ArrayList<>();
      for (Entry.Operand leaf : leaves) {
        List<Polynomial> excluded =
            domain.excluded(leaf).stream()
                .filter(zero -> axes.containsAll(zero.symbols()))
                .toList();
        Polynomial f =
            excluded.stream().reduce(plot.curves().get(next++).numerator(), Domain::without);
        curves.add(new Scene.Curve(f, excluded));
      }
      boolean wrapped = leaves.size() == 1 && parts.get(i).value() instanceof Value.Sequence;
      if (!leaves.isEmpty()) {
        items.add(
            new PlotItem(
                written.size() != parts.size() || wrapped ? byValue(leaves) : written.get(i),
                curves));
      }
    }
    return items;
  }

  private static List<Entry.Operand> items(Entry.Operand list) {
    return IntStream.range(0, ValueOps.partsOf(list.value()).size())
        .mapToObj(i -> Operands.index(list, List.of(Operands.constant(Rational.of(i)))))
        .toList();
  }

  private static List<Entry.Operand> leaves(Entry.Operand item) {
    return item.value() instanceof Value.Sequence
        ? items(item).stream().flatMap(inner -> leaves(inner).stream()).toList()
        : List.of(item);
  }

  /** The equation of a curve, or the first and the last of a family. */
  private static String byValue(List<Entry.Operand> leaves) {
    String first = equation(leaves.get(0).value());
    String gap = leaves.size() == 2 ? ",\\ \\allowbreak " : ",\\ \\ldots,\\ \\allowbreak ";
    return leaves.size() == 1
        ? first
        : first + gap + equation(leaves.get(leaves.size() - 1).value());
  }

  private static String equation(Value value) {
    return new ValueTex(ValueTex.Room.CELL).write(value)
        + (value instanceof Value.Equation ? "" : " = 0");
  }
}
