package eliminant.internal.compute.display.layout;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.Display.Copy;
import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent.Equation;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.functions.OrderedValue;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.Tex;
import java.util.List;

/** Lays out a value that has a monomial order, and names the order after it. */
final class BasisLayout {
  private BasisLayout() {}

  static Line line(LineSign sign, EqualityChain head, OrderedValue ordered) {
    var writer = new ValueTex(ValueTex.Room.LINE, ordered.ordering());
    String tex = head.then(writer.write(ordered.value())).tex() + order(ordered);
    Copy copy =
        new Copy(
            writer.whole() ? "" : CopyTexts.size(ordered.value()),
            new ValueTex(ValueTex.Room.WHOLE, ordered.ordering()).write(ordered.value()),
            ordered.text());
    return new Line(sign, new Equation(tex), copy);
  }

  /** With fewer than two unknowns in the value, all orders print it alike. */
  private static String order(OrderedValue ordered) {
    List<Symbol> present = ValueOps.symbolsIn(ordered.value());
    List<Tex> unknowns =
        ordered.ordering().unknowns().stream().filter(present::contains).map(Tex::letter).toList();
    return unknowns.size() < 2
        ? ""
        : "\\quad\\allowbreak (\\text{%s},\\ %s)"
            .formatted(ordered.ordering().order().word(), Tex.joined(unknowns, " > ").source());
  }
}
