package eliminant.internal.display.tex;

import eliminant.algebra.Factorization;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.algebra.Term;
import eliminant.internal.compute.model.Value;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Writes a value as TeX, cut short where it would not fit the room that it is given. */
public final class ValueTex {
  /** How much of a value is written. */
  public enum Room {
    /** A line of its own, which may wrap. */
    LINE(64, 12, 24, 72),
    /** A cell of a table, or running text. */
    CELL(16, 4, 12, 40),
    /** No limit, for copying. */
    WHOLE(Integer.MAX_VALUE, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);

    private final int terms;
    private final int firstTerms;
    private final int items;
    private final int digits;

    Room(int terms, int firstTerms, int items, int digits) {
      this.terms = terms;
      this.firstTerms = firstTerms;
      this.items = items;
      this.digits = digits;
    }
  }

  /** TeX, and whether it leaves nothing out. */
  public record Written(String tex, boolean whole) {}

  private static final int END_DIGITS = 10;

  /** All the parts of a value together may be this many times as long as one polynomial. */
  private static final int PARTS = 4;

  private final Room room;
  private long termsLeft;

  /** Whether nothing has been left out so far. */
  boolean whole = true;

  ValueTex(Room room) {
    this.room = room;
    this.termsLeft = (long) PARTS * room.terms;
  }

  public static Written write(Value value, Room room) {
    ValueTex writer = new ValueTex(room);
    Tex tex = writer.of(value);
    return new Written(room == Room.LINE ? tex.link() : tex.source(), writer.whole);
  }

  /** The linear form that separates the solutions, as "u = x + 2y". */
  public static String form(Solutions solutions) {
    Polynomial form = Polynomial.ZERO;
    for (int i = 0; i < solutions.unknowns().size(); i++) {
      form = form.plus(Polynomial.of(solutions.unknowns().get(i)).times(solutions.form().get(i)));
    }
    Tex written = new ValueTex(Room.WHOLE).polynomial(form);
    return LetterTex.of(solutions.parameter()) + " = " + written.source();
  }

  /** The equation of a family of solutions, then each unknown in terms of its root. */
  public static List<Written> family(Solutions solutions, Solutions.Family family, Room room) {
    List<Written> lines = new ArrayList<>();
    Written equation = write(new Value.Scalar(Quotient.of(family.equation())), room);
    lines.add(new Written(equation.tex() + " = 0", equation.whole()));
    List<Quotient> coordinates = family.coordinates();
    for (int i = 0; i < coordinates.size(); i++) {
      Written side = write(new Value.Scalar(coordinates.get(i)), room);
      String unknown = LetterTex.of(solutions.unknowns().get(i));
      lines.add(new Written(unknown + " = " + side.tex(), side.whole()));
    }
    return lines;
  }

  Tex of(Value value) {
    if (value instanceof Value.Scalar scalar) {
      return quotient(scalar.value());
    }
    if (value instanceof Value.Factored factored) {
      return factored(factored.factors());
    }
    if (value instanceof Value.Equation equation) {
      return Tex.equation(quotient(equation.left()), quotient(equation.right()));
    }
    if (value instanceof Value.Sequence list) {
      return ValueForms.rows(list).map(this::matrix).orElseGet(() -> list(list.items(), this::of));
    }
    if (value instanceof Value.Fields record) {
      List<Map.Entry<String, Value>> parts = List.copyOf(record.parts().entrySet());
      return Tex.commas(some(parts, part -> field(part.getKey(), of(part.getValue()))))
          .between("\\{", "\\}");
    }
    if (value instanceof Value.Solved solved) {
      return solutions(solved.solutions());
    }
    if (value instanceof Value.Plot plot) {
      return Tex.call("\\operatorname{plot}", some(plot.curves(), this::quotient));
    }
    return Tex.atom(LetterTex.text(((Value.Text) value).text()));
  }

  static Tex field(String name, Tex value) {
    return Tex.joined(List.of(Tex.atom(LetterTex.name(name)), value), " \\colon ");
  }

  private Tex solutions(Solutions solutions) {
    if (solutions.families().isEmpty()) {
      return Tex.atom("\\varnothing");
    }
    List<Tex> unknowns = solutions.unknowns().stream().map(x -> Tex.atom(LetterTex.of(x))).toList();
    String point = Tex.commas(unknowns).between("(", ")").source();
    return Tex.joined(
        some(solutions.families(), family -> set(point, solutions, family)), " \\cup ");
  }

  private Tex set(String point, Solutions solutions, Solutions.Family family) {
    List<Tex> conditions = new ArrayList<>();
    conditions.add(Tex.joined(List.of(polynomial(family.equation()), Tex.atom("0")), " = "));
    List<Quotient> coordinates = family.coordinates();
    for (int i = 0; i < coordinates.size(); i++) {
      Tex unknown = letter(solutions.unknowns().get(i));
      conditions.add(Tex.joined(List.of(unknown, quotient(coordinates.get(i))), " = "));
    }
    if (family.multiplicity() > 1) {
      conditions.add(Tex.atom(LetterTex.text("multiplicity " + family.multiplicity())));
    }
    return Tex.joined(List.of(Tex.atom(point), Tex.commas(conditions)), " : ")
        .between("\\{", "\\}");
  }

  private Tex matrix(List<List<Value>> rows) {
    int side = room == Room.WHOLE ? Integer.MAX_VALUE : room.items / 3;
    List<List<Tex>> cells = new ArrayList<>();
    for (List<Value> row : rows.subList(0, Math.min(side, rows.size()))) {
      List<Tex> written = new ArrayList<>();
      row.stream().limit(side).forEach(cell -> written.add(of(cell)));
      if (row.size() > side) {
        written.add(cut());
      }
      cells.add(written);
    }
    if (rows.size() > side) {
      whole = false;
      cells.add(cells.get(0).stream().map(cell -> Tex.atom("\\vdots")).toList());
    }
    return Tex.matrix(cells);
  }

  private <T> Tex list(List<T> items, Function<T, Tex> writer) {
    return Tex.commas(some(items, writer)).between("[", "]");
  }

  /** As many of the items as there is room for, then dots for the rest. */
  private <T> List<Tex> some(List<T> items, Function<T, Tex> writer) {
    List<Tex> written = new ArrayList<>();
    for (T item : items) {
      if (written.size() >= room.items || termsLeft-- <= 0) {
        written.add(cut());
        break;
      }
      written.add(writer.apply(item));
    }
    return written;
  }

  private Tex cut() {
    whole = false;
    return Tex.ELLIPSIS;
  }

  private Tex factored(Factorization value) {
    Rational unit = value.unit();
    if (value.factors().isEmpty()) {
      return number(unit);
    }
    Tex above = factors(unit.numerator().abs(), value, 1).signed(unit.signum() < 0);
    Tex below = factors(unit.denominator(), value, -1);
    return below.body().equals("1") ? above : above.over(below);
  }

  /** The number times those factors whose exponents have the given sign. */
  private Tex factors(BigInteger number, Factorization value, int sign) {
    List<Factorization.Factor> chosen =
        value.factors().stream().filter(factor -> factor.exponent() * sign > 0).toList();
    List<Tex> factors = new ArrayList<>();
    if (chosen.isEmpty() || !number.equals(BigInteger.ONE)) {
      factors.add(integer(number));
    }
    factors.addAll(some(chosen, f -> power(polynomial(f.base()), Math.abs(f.exponent()))));
    Tex product = Tex.product(factors);
    // The sign of the unit must not fall on the first term of a lone factor.
    return sign > 0 && value.unit().signum() < 0 ? product.atLeast(Tex.Binding.PRODUCT) : product;
  }

  private Tex quotient(Quotient value) {
    if (value.isPolynomial()) {
      return polynomial(value.numerator());
    }
    Rational scale = Rational.of(value.numerator().denominator());
    return polynomial(value.numerator().times(scale))
        .over(polynomial(value.denominator().times(scale)));
  }

  private Tex polynomial(Polynomial f) {
    if (f.isConstant()) {
      termsLeft--;
      return number(f.leadingNumber());
    }
    boolean fits = f.termCount() <= Math.max(room.firstTerms, Math.min(room.terms, termsLeft));
    int count = fits ? f.termCount() : termsLeft > 0 ? room.firstTerms : 1;
    termsLeft -= count;
    List<Term> terms = f.terms().subList(0, count);
    TermsTex writer = new TermsTex(this::number);
    return fits ? writer.collected(terms) : Tex.sum(List.of(writer.sum(terms), cut()));
  }

  static Tex letter(Symbol symbol) {
    Limits.checkpoint();
    return Tex.atom(LetterTex.of(symbol));
  }

  static Tex power(Tex base, int exponent) {
    return exponent == 1 ? base : base.power(Integer.toString(exponent));
  }

  Tex number(Rational value) {
    Tex above = integer(value.numerator().abs());
    if (value.isInteger()) {
      return above.signed(value.signum() < 0);
    }
    String fraction = "\\frac{" + above.body() + "}{" + integer(value.denominator()).body() + "}";
    return new Tex(value.signum() < 0, fraction, Tex.Binding.FACTOR, Tex.Height.FRACTION);
  }

  private Tex integer(BigInteger natural) {
    Limits.checkpoint();
    String digits = natural.toString();
    if (digits.length() <= room.digits) {
      return Tex.atom(digits);
    }
    whole = false;
    String last = digits.substring(digits.length() - END_DIGITS);
    return Tex.atom(digits.substring(0, END_DIGITS) + "{\\ldots}" + last);
  }
}
