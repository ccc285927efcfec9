package eliminant.internal.compute.functions;

import eliminant.algebra.Matrix;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Value;
import eliminant.internal.engine.groebner.TermOrder;
import eliminant.internal.engine.systems.PolynomialSystem;
import java.util.Arrays;
import java.util.List;

/** The arguments of one call, counted from 0. Each accessor refuses a value of another kind. */
public final class Arguments {
  private final Builtin function;
  private final List<String> names;
  private final List<Value> values;
  private final List<Polynomial> cancelled;

  /** Refuses the wrong number of values. */
  public Arguments(Builtin function, List<Value> values) {
    this(function, values, List.of());
  }

  /** The same, where some denominators of the equations have cancelled; see {@link Domain}. */
  Arguments(Builtin function, List<Value> values, List<Polynomial> cancelled) {
    this.cancelled = List.copyOf(cancelled);
    this.names = function.signature().require(values.size());
    this.function = function;
    this.values = List.copyOf(values);
  }

  /** The denominators that are written in the equations, but that their values do not show. */
  public List<Polynomial> cancelled() {
    return cancelled;
  }

  boolean has(int position) {
    return position < values.size();
  }

  public Argument get(int position) {
    String role =
        names.get(position) + " in " + function.name() + "(" + String.join(", ", names) + ")";
    return new Argument(values.get(position), role, position);
  }

  Quotient scalar(int position) {
    return get(position).scalar();
  }

  List<Quotient> scalars(int position) {
    return get(position).scalars();
  }

  /** One equation or a list of them, as quotients that are set to zero. */
  public List<Quotient> equations(int position) {
    return EquationList.of(get(position), cancelled);
  }

  Symbol symbol(int position) {
    return get(position).symbol();
  }

  List<Symbol> symbols(int position) {
    return get(position).symbols();
  }

  int integer(int position) {
    return get(position).integer();
  }

  /**
   * The letters in the leading coefficients of the polynomials at the given positions. A result
   * that rests on their degrees holds only where these do not vanish.
   */
  List<Symbol> leadingLetters(Symbol x, int... positions) {
    return Arrays.stream(positions)
        .mapToObj(this::scalar)
        .flatMap(f -> f.coefficient(x, f.degree(x)).symbols().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The letters of some arguments, equations or scalars, that are not among the unknowns. */
  List<Symbol> lettersBesides(int unknowns, int... positions) {
    return PolynomialSystem.lettersBesides(
        symbols(unknowns),
        Arrays.stream(positions).mapToObj(this::equations).flatMap(List::stream).toList());
  }

  /** The order at a position; grevlex if it is left out. */
  TermOrder order(int position) {
    return has(position) ? get(position).order() : TermOrder.GREVLEX;
  }

  Matrix matrix(int position) {
    return get(position).matrix();
  }
}
