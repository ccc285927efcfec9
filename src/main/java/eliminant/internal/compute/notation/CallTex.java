package eliminant.internal.compute.notation;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.Tex.Binding;
import eliminant.internal.compute.notation.Tex.Height;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The notation of print for one call of a function of the language.
 *
 * @param step null where the call is made in several cases, and so has no values to show
 */
public record CallTex(
    String function, List<Expr> inputs, Entry.@Nullable Step step, CallTex.Writer writer) {
  /** A general polynomial of a higher degree than this is written with dots. */
  private static final int HIGHEST_WRITTEN_OUT = 6;

  /** Writes the parts of a call. */
  public interface Writer {
    Tex expression(Expr expr);

    /** A value in full, or else cut to the size of a cell. */
    Tex value(Value value, boolean whole);

    /** Whether it gives equations, as far as can be told without its value. */
    boolean statesEquations(Expr expr);
  }

  public static CallTex of(Entry.Step step, Writer writer) {
    return new CallTex(step.function(), step.exprs(), step, writer);
  }

  /** The sum or product of a comprehension with its sign, and of any other list by name. */
  public Tex overList(String operator) {
    return inputs.get(0) instanceof Expr.Comprehension family
        ? new RangeTex(writer).over(operator, family)
        : byName();
  }

  /** The name of the function, and then all its arguments. */
  public Tex byName() {
    return Tex.call(name(function), arguments(inputs.size()));
  }

  /** A word with the letters of the second argument below it, applied to the equations. */
  public Tex ofSystem(String word) {
    return Tex.call(name(word) + under(letters(1)), spread(0));
  }

  public SystemTex system() {
    return new SystemTex(this);
  }

  public Tex coefficient() {
    return Tex.call(name("coeff") + under(monomial(argument(2).source())), List.of(argument(0)));
  }

  public static String name(String word) {
    return "\\operatorname{" + LetterTex.escape(word) + "}";
  }

  public static String under(Tex subscript) {
    return "_{" + subscript.source() + "}";
  }

  static Tex minus(Tex left, Tex right) {
    return Tex.sum(List.of(left, right.negated()));
  }

  /** Whether an argument that may be left out is given. */
  public boolean has(int i) {
    return i < inputs.size();
  }

  public Tex argument(int i) {
    return writer.expression(inputs.get(i));
  }

  public List<Tex> arguments(int count) {
    return IntStream.range(0, count).mapToObj(this::argument).toList();
  }

  /** The items of an argument that is written as a list; any other argument alone. */
  public List<Tex> spread(int i) {
    return inputs.get(i) instanceof Expr.Sequence list
        ? list.items().stream().map(writer::expression).toList()
        : List.of(argument(i));
  }

  /** The value of an argument, item by item if it is a list. */
  List<Tex> values(int i) {
    return step == null
        ? spread(i)
        : items(i).stream().map(item -> writer.value(item, true)).toList();
  }

  private Value value(int i) {
    return Objects.requireNonNull(step).inputs().get(i).value();
  }

  List<Value> items(int i) {
    Value value = value(i);
    return value instanceof Value.Sequence list ? list.items() : List.of(value);
  }

  public Tex letters(int i) {
    return Tex.joined(values(i), ",");
  }

  public Tex inLetter(String head) {
    return inLetter(head, inputs.size() - 1);
  }

  /** A function of the arguments before the given one, which is the letter it acts on. */
  public Tex inLetter(String head, int letter) {
    return Tex.call(head + under(letters(letter)), arguments(letter));
  }

  /** The letter that is the second argument, to a power. */
  private Tex monomial(String exponent) {
    return exponent.equals("1") ? letters(1) : values(1).get(0).power(exponent);
  }

  public Tex general() {
    if (step == null) {
      Tex a = argument(0);
      Tex degree = argument(1);
      return Tex.sum(
          List.of(
              a.subscript("0"),
              Tex.product(List.of(a.subscript("1"), argument(2))),
              Tex.ELLIPSIS,
              Tex.product(
                  List.of(a.subscript(degree.source()), argument(2).power(degree.source())))));
    }
    Symbol x = ValueOps.symbolsIn(step.inputs().get(2).value()).get(0);
    List<Quotient> coefficients = ValueOps.asScalar(step.output()).orElseThrow().coefficients(x);
    int degree = coefficients.size() - 1;
    List<Tex> terms = new ArrayList<>();
    for (int k = 0; k <= degree; k++) {
      if (degree <= HIGHEST_WRITTEN_OUT || k < 2 || k == degree) {
        Tex coefficient = Tex.letter(coefficients.get(k).asSymbol().orElseThrow());
        Tex power = Tex.letter(x).power(k);
        terms.add(k == 0 ? coefficient : Tex.product(List.of(coefficient, power)));
      } else if (k == 2) {
        terms.add(Tex.ELLIPSIS);
      }
    }
    return Tex.sum(terms);
  }

  public Tex substitution() {
    List<Tex> letters = values(1);
    List<Tex> values = spread(2);
    List<Tex> equations = new ArrayList<>();
    if (letters.size() == values.size()) {
      for (int i = 0; i < letters.size(); i++) {
        equations.add(Tex.equation(letters.get(i), values.get(i)));
      }
    } else {
      equations.add(Tex.equation(Tex.commas(letters).between("[", "]"), argument(2)));
    }
    Tex operand = argument(0).atLeast(Binding.FACTOR);
    String bar = operand.height() == Height.LINE ? "\\bigr|" : "\\biggr|";
    String body = operand.body() + bar + under(Tex.joined(equations, ",\\ "));
    return new Tex(false, body, Binding.EVALUATION, operand.height());
  }

  public Tex derivative() {
    Tex operand = argument(0);
    String order = inputs.size() > 2 ? argument(2).source() : "1";
    String above = order.equals("1") ? "\\partial" : "\\partial^{" + order + "}";
    String below = "{\\partial " + monomial(order).source() + "}";
    if (operand.isAtom() && operand.width() <= 4) {
      String body = "\\frac{" + above + " " + operand.body() + "}" + below;
      return new Tex(false, body, Binding.FACTOR, Height.FRACTION);
    }
    return tall("\\frac{" + above + "}" + below, operand.atLeast(Binding.ATOM), Binding.OPERATOR);
  }

  static Tex tall(String operator, Tex operand, Binding binding) {
    Height height = operand.height() == Height.MATRIX ? Height.MATRIX : Height.FRACTION;
    return new Tex(false, operator + " " + operand.body(), binding, height);
  }

  public Tex characteristic() {
    Tex diagonal = Tex.product(List.of(argument(1), Tex.atom("\\mathrm{I}")));
    return Tex.call("\\det", List.of(minus(diagonal, argument(0))));
  }

  public Tex identity() {
    if (step == null) {
      return byName();
    }
    String order = PlainNotation.of(value(3));
    List<Tex> parts =
        Arithmetic.fieldNames(step.output()).stream()
            .map(part -> Tex.atom(LetterTex.name(part + order)))
            .toList();
    String body =
        Tex.commas(parts).between("(", ")").source()
            + "\\allowbreak\\text{ of }"
            + Tex.joined(arguments(2), "\\allowbreak\\text{ and }").source()
            + "\\text{ in }"
            + letters(2).source();
    return Tex.of(body, Binding.SUM, List.of());
  }
}
