package eliminant.internal.compute.notation;

import eliminant.internal.compute.model.Expr;
import java.util.List;
import java.util.stream.Collectors;

/** The notation of ranges, and of the sums, products and families over them. */
public record RangeTex(CallTex.Writer writer) {
  /** 1, …, n. */
  public Tex run(Expr.Range range) {
    return Tex.joined(
        List.of(writer.expression(range.from()), Tex.atom("\\dots"), writer.expression(range.to())),
        ", ");
  }

  /** "m = 1, …, 4; k ∈ L". */
  public Tex cases(List<Expr.Counter> counters) {
    return Tex.joined(
        counters.stream()
            .map(
                counter ->
                    counter.list() instanceof Expr.Range range
                        ? Tex.equation(name(counter), run(range))
                        : condition(counter))
            .toList(),
        ";\\ \\allowbreak ");
  }

  /** An item in square brackets, with its limits as a sum has them. */
  public Tex family(Expr.Comprehension family) {
    Tex item = writer.expression(family.item()).between("[", "]");
    List<Expr.Counter> counters = family.counters();
    String limits =
        counters.size() == 1
            ? limits(counters.get(0))
            : CallTex.under(Tex.joined(counters.stream().map(this::condition).toList(), ",\\ "));
    return new Tex(false, item.body() + limits, Tex.Binding.FACTOR, item.height());
  }

  /** A sum or a product, with one sign for each counter. */
  Tex over(String operator, Expr.Comprehension family) {
    String signs =
        family.counters().stream()
            .map(counter -> operator + limits(counter))
            .collect(Collectors.joining(" "));
    Tex item = writer.expression(family.item());
    boolean nested = !item.negative() && item.binding() == Tex.Binding.SUMMATION;
    return CallTex.tall(
        signs, nested ? item : item.atLeast(Tex.Binding.PRODUCT), Tex.Binding.SUMMATION);
  }

  private String limits(Expr.Counter counter) {
    return counter.list() instanceof Expr.Range range
        ? "_{"
            + name(counter).source()
            + "="
            + writer.expression(range.from()).source()
            + "}^{"
            + writer.expression(range.to()).source()
            + "}"
        : CallTex.under(condition(counter));
  }

  private Tex condition(Expr.Counter counter) {
    return counter.list() instanceof Expr.Range range
        ? Tex.joined(
            List.of(writer.expression(range.from()), name(counter), writer.expression(range.to())),
            " \\le ")
        : Tex.joined(List.of(name(counter), set(counter.list())), " \\in ");
  }

  /** In square brackets, two values would be read as an interval. */
  private Tex set(Expr list) {
    return list instanceof Expr.Sequence written
        ? Tex.commas(written.items().stream().map(writer::expression).toList())
            .between("\\{", "\\}")
        : writer.expression(list);
  }

  private static Tex name(Expr.Counter counter) {
    return Tex.atom(LetterTex.name(counter.name()));
  }
}
