package eliminant.internal.compute.display.tex;

import eliminant.algebra.Factorization;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.algebra.Term;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.engine.systems.Ordering;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes values as TeX, each cut short where it would not fit the room that it is given. */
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

  private static final int END_DIGITS = 10;

  /** All the parts of a value together may be this many times as long as one polynomial. */
  private static final int PARTS = 4;

  private final Room room;
  private final @Nullable Ordering ordering;
  private long termsLeft;
  private int omissions;

  public ValueTex(Room room) {
    this(room, null);
  }

  /** With an order, each value must be a polynomial in its unknowns, and leads with its highest. */
  public ValueTex(Room room, @Nullable Ordering ordering) {
    this.room = room;
    this.ordering = ordering;
  }

  /** A value with nothing left out. */
  public static String inFull(Value value) {
    return new ValueTex(Room.WHOLE).write(value);
  }

  /** Whether nothing has been left out of the values written so far. */
  public boolean whole() {
    return omissions == 0;
  }

  public String write(Value value) {
    return room == Room.LINE ? tex(value).link() : tex(value).source();
  }

  /** A number needs no typesetting, which in a table saves most of the time and of the bytes. */
  public TextRun run(Value value) {
    if (value instanceof Value.Text text) {
      return TextRun.words(text.text());
    }
    int before = omissions;
    String tex = write(value);
    Optional<Rational> number = ValueForms.number(value).filter(any -> omissions == before);
    return number.map(n -> TextRun.number(n.toString())).orElse(TextRun.tex(tex));
  }

  /** The equation of a family of solutions, then each unknown in terms of its root. */
  public List<String> family(Solutions solutions, Solutions.Family family) {
    return conditions(solutions, family, side -> tex(ValueOps.of(side))).stream()
        .map(Tex::source)
        .toList();
  }

  /** Each value has the whole room, which its parts then share. */
  Tex tex(Value value) {
    termsLeft = (long) PARTS * room.terms;
    return of(value);
  }

  private Tex of(Value value) {
    return value.accept(
        new Value.Visitor<Tex>() {
          @Override
          public Tex visit(Value.Scalar scalar) {
            return quotient(scalar.value());
          }

          @Override
          public Tex visit(Value.Surd surd) {
            return Tex.sum(some(surd.terms(), ValueTex.this::term));
          }

          @Override
          public Tex visit(Value.Factored factored) {
            return factored(factored.factors());
          }

          @Override
          public Tex visit(Value.Equation equation) {
            return Tex.equation(quotient(equation.left()), quotient(equation.right()));
          }

          @Override
          public Tex visit(Value.Sequence list) {
            return ValueOps.rows(list)
                .map(ValueTex.this::matrix)
                .orElseGet(
                    () -> Tex.commas(some(list.items(), ValueTex.this::of)).between("[", "]"));
          }

          @Override
          public Tex visit(Value.Fields record) {
            List<Map.Entry<String, Value>> parts = List.copyOf(record.parts().entrySet());
            return Tex.commas(some(parts, part -> field(part.getKey(), of(part.getValue()))))
                .between("\\{", "\\}");
          }

          @Override
          public Tex visit(Value.Solved solved) {
            return solutions(solved.solutions());
          }

          @Override
          public Tex visit(Value.Plot plot) {
            return Tex.call("\\operatorname{plot}", some(plot.curves(), ValueTex.this::quotient));
          }

          @Override
          public Tex visit(Value.Text text) {
            return Tex.atom(LetterTex.text(text.text()));
          }
        });
  }

  private Tex term(Value.Surd.Term term) {
    List<Tex> factors = new ArrayList<>();
    if (!term.number().equals(BigInteger.ONE)) {
      factors.add(number(Rational.of(term.number())).root());
    }
    term.radicands().forEach(radicand -> factors.add(of(radicand).root()));
    if (factors.isEmpty()) {
      return quotient(term.coefficient());
    }
    boolean negative = term.coefficient().numerator().leadingNumber().signum() < 0;
    Quotient size = negative ? term.coefficient().negate() : term.coefficient();
    if (!size.equals(Quotient.ONE)) {
      factors.add(0, quotient(size));
    }
    return Tex.product(factors).signed(negative);
  }

  static Tex field(String name, Tex value) {
    return Tex.joined(List.of(Tex.atom(LetterTex.name(name)), value), " \\colon ");
  }

  private Tex solutions(Solutions solutions) {
    if (solutions.families().isEmpty()) {
      return Tex.atom("\\varnothing");
    }
    List<Tex> unknowns = solutions.unknowns().stream().map(Tex::letter).toList();
    Tex point = Tex.commas(unknowns).between("(", ")");
    return Tex.joined(
        some(solutions.families(), family -> set(point, solutions, family)), " \\cup ");
  }

  private Tex set(Tex point, Solutions solutions, Solutions.Family family) {
    List<Tex> conditions = conditions(solutions, family, this::quotient);
    if (family.multiplicity() > 1) {
      conditions.add(Tex.atom(LetterTex.text("multiplicity " + family.multiplicity())));
    }
    return Tex.joined(List.of(point, Tex.commas(conditions)), " : ").between("\\{", "\\}");
  }

  private static List<Tex> conditions(
      Solutions solutions, Solutions.Family family, Function<Quotient, Tex> writer) {
    List<Tex> conditions = new ArrayList<>();
    conditions.add(Tex.equation(writer.apply(Quotient.of(family.equation())), Tex.atom("0")));
    Iterator<Symbol> unknowns = solutions.unknowns().iterator();
    for (Quotient coordinate : family.coordinates()) {
      conditions.add(Tex.equation(Tex.letter(unknowns.next()), writer.apply(coordinate)));
    }
    return conditions;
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
      omissions++;
      cells.add(cells.get(0).stream().map(cell -> Tex.atom("\\vdots")).toList());
    }
    return Tex.matrix(cells);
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
    omissions++;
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
    factors.addAll(some(chosen, f -> polynomial(f.base()).power(Math.abs(f.exponent()))));
    Tex product = Tex.product(factors);
    // The sign of the unit must not fall on the first term of a lone factor.
    return sign > 0 && value.unit().signum() < 0 ? product.atLeast(Tex.Binding.PRODUCT) : product;
  }

  private Tex quotient(Quotient value) {
    if (ordering == null || value.isZero()) {
      return fraction(value);
    }
    List<Ordering.Summand> terms = ordering.terms(value);
    int count = shown(terms.size());
    TermsTex writer = new TermsTex(this::number);
    List<Tex> written =
        new ArrayList<>(
            terms.stream().limit(count).map(term -> writer.summand(term, this::fraction)).toList());
    if (count < terms.size()) {
      written.add(cut());
    }
    return Tex.sum(written);
  }

  /** How many of the terms of a polynomial there is room for. */
  private int shown(int terms) {
    boolean fits = terms <= Math.max(room.firstTerms, Math.min(room.terms, termsLeft));
    return fits ? terms : termsLeft > 0 ? room.firstTerms : 1;
  }

  private Tex fraction(Quotient value) {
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
    int count = shown(f.termCount());
    boolean fits = count == f.termCount();
    termsLeft -= count;
    List<Term> terms = f.terms().subList(0, count);
    TermsTex writer = new TermsTex(this::number);
    return fits ? writer.collected(terms) : Tex.sum(List.of(writer.sum(terms), cut()));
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
    omissions++;
    String last = digits.substring(digits.length() - END_DIGITS);
    return Tex.atom(digits.substring(0, END_DIGITS) + "{\\ldots}" + last);
  }
}
