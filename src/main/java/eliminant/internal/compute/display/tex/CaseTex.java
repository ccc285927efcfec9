package eliminant.internal.compute.display.tex;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.notation.RangeTex;
import eliminant.internal.compute.notation.SystemTex;
import eliminant.internal.compute.notation.Tex;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes what stands for several cases, and so has no value to be shown in its place if it is too
 * long.
 */
public record CaseTex(ExprTex writer) {
  /** A function with its definition. */
  public String write(Entry.Function function) {
    return ExprTex.applied(
                function.name(), letters(function.indices()), letters(function.parameters()))
            .source()
        + " = "
        + orDots(() -> writer.expression(function.body()).link());
  }

  private static List<Tex> letters(List<String> names) {
    return names.stream().map(LetterTex::name).map(Tex::atom).toList();
  }

  /** The expression, or dots where it is too long and has no single value to stand for it. */
  public String writeOrDots(Expr expr) {
    return orDots(() -> writer.expression(expr).link());
  }

  /** "k = 1, …, n" for each counter. */
  public String write(List<Expr.Counter> counters) {
    return orDots(() -> new RangeTex(writer).cases(counters).source());
  }

  /** The equations that an expression states, where a scalar e means e = 0. */
  public String equations(Expr expr) {
    return orDots(() -> SystemTex.stated(expr, writer).source());
  }

  private String orDots(Supplier<String> text) {
    return writer.bounded(text).orElse(Tex.ELLIPSIS.source());
  }
}
