package eliminant.internal.compute.notation;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The notation of a call that takes a system of equations. */
public record SystemTex(CallTex call) {
  public Tex finalEquation() {
    return overSolutions(
        "\\prod", 1, CallTex.minus(call.argument(3), atSolution(call.argument(0), 3, 2)));
  }

  public Tex multiplication() {
    List<Tex> parts = List.of(call.argument(0), Tex.commas(call.spread(1)));
    return Tex.call(
        CallTex.name("Mult") + CallTex.under(call.letters(2)), List.of(Tex.joined(parts, ";\\ ")));
  }

  /** Where the letter of the final equation is itself an unknown, the bound ones take an index. */
  private Tex atSolution(Tex bound, int letter, int unknowns) {
    return call.values(unknowns).containsAll(call.values(letter)) ? bound.subscript("i") : bound;
  }

  /** Without values, a list that is not written out has no items to name. */
  private boolean hasItems(int i) {
    return call.step() != null
        || call.inputs().get(i) instanceof Expr.Sequence
        || call.inputs().get(i) instanceof Expr.Indeterminate;
  }

  public Tex liouville() {
    boolean written =
        hasItems(1)
            && hasItems(3)
            && !call.values(1).isEmpty()
            && (call.values(3).size() == 1 || call.values(3).size() == call.values(1).size() - 1);
    return written ? overSolutions("\\prod", 0, liouvilleFactor()) : call.byName();
  }

  /** t − x − αy − βz; one indeterminate for more than two unknowns stands for its powers. */
  private Tex liouvilleFactor() {
    List<Tex> unknowns = call.values(1).stream().map(x -> atSolution(x, 2, 1)).toList();
    List<Tex> weights = call.values(3);
    List<Tex> terms = new ArrayList<>(List.of(call.argument(2), unknowns.get(0).negated()));
    for (int i = 1; i < unknowns.size(); i++) {
      Tex weight = weights.size() == 1 ? weights.get(0).power(i) : weights.get(i - 1);
      terms.add(Tex.product(List.of(weight, unknowns.get(i))).negated());
    }
    return Tex.sum(terms);
  }

  /** A sum or product over the solutions of the equations, whose unknowns are the next argument. */
  public Tex overSolutions(String operator, int equations, Tex operand) {
    List<Tex> rows = equations(equations);
    // Where there are other letters, the reader must be told which ones are solved for.
    String unknowns =
        call.step() != null && Objects.requireNonNull(call.step()).parameters().isEmpty()
            ? ""
            : call.letters(equations + 1).source() + " \\colon ";
    String range = unknowns + Tex.joined(rows, " \\\\ ").source();
    String limits = rows.size() == 1 ? range : "\\substack{" + range + "}";
    return CallTex.tall(
        operator + "_{" + limits + "}",
        operand.atLeast(Tex.Binding.PRODUCT),
        Tex.Binding.SUMMATION);
  }

  /** The equation of each item of a plot, or of the whole if it is not written as a list. */
  public List<String> curves() {
    List<Expr> items =
        call.inputs().get(0) instanceof Expr.Sequence list
            ? list.items()
            : List.of(call.inputs().get(0));
    return items.stream().map(item -> stated(item, call.writer()).source()).toList();
  }

  /** "f = 0", or for a family "y = k x, k = 1, …, 5". */
  public static Tex stated(Expr item, CallTex.Writer writer) {
    if (item instanceof Expr.Comprehension family) {
      Tex cases = new RangeTex(writer).cases(family.counters());
      return Tex.joined(
          List.of(stated(family.item(), writer), Tex.atom("{" + cases.source() + "}")),
          ",\\quad\\allowbreak ");
    }
    if (item instanceof Expr.Sequence list && !list.items().isEmpty()) {
      return Tex.commas(list.items().stream().map(part -> stated(part, writer)).toList());
    }
    Tex written = writer.expression(item);
    return writer.statesEquations(item) ? written : vanishing(List.of(written));
  }

  /** "f = g = 0" for the names of polynomials, and otherwise each equation by itself. */
  private List<Tex> equations(int i) {
    if (call.step() == null) {
      List<Expr> items =
          call.inputs().get(i) instanceof Expr.Sequence list
              ? list.items()
              : List.of(call.inputs().get(i));
      return items.stream().map(item -> stated(item, call.writer())).toList();
    }
    Entry.Operand given = Objects.requireNonNull(call.step()).inputs().get(i);
    List<Tex> written = call.spread(i);
    if (!hasEquation(given.value()) && written.stream().allMatch(Tex::isAtom)) {
      return List.of(vanishing(written));
    }
    return eachAsEquation(
        written, given.expr() instanceof Expr.Sequence ? call.items(i) : List.of(given.value()));
  }

  private static List<Tex> eachAsEquation(List<Tex> written, List<Value> values) {
    return IntStream.range(0, values.size())
        .mapToObj(
            k -> hasEquation(values.get(k)) ? written.get(k) : vanishing(List.of(written.get(k))))
        .toList();
  }

  public static boolean hasEquation(Value value) {
    return leaves(value).stream().anyMatch(Value.Equation.class::isInstance);
  }

  private static List<Value> leaves(Value value) {
    return value instanceof Value.Sequence list
        ? list.items().stream().flatMap(item -> leaves(item).stream()).toList()
        : List.of(value);
  }

  private static Tex vanishing(List<Tex> sides) {
    List<Tex> chain = new ArrayList<>(sides);
    chain.add(Tex.atom("0"));
    return Tex.joined(chain, " = ");
  }

  public Tex solutionSet() {
    List<Tex> unknowns = call.values(1);
    Tex point = unknowns.size() == 1 ? unknowns.get(0) : Tex.commas(unknowns).between("(", ")");
    return Tex.joined(List.of(point, Tex.commas(equations(0))), " : ").between("\\{", "\\}");
  }
}
