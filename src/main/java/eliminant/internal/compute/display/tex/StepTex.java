package eliminant.internal.compute.display.tex;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.algebra.Term;
import eliminant.internal.compute.display.solutions.Branch;
import eliminant.internal.compute.display.solutions.Step;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.notation.Tex;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Writes the steps of a closed form of solutions. */
public final class StepTex {
  private final ValueTex values = new ValueTex(ValueTex.Room.WHOLE);

  /** Whether i may stand for √−1, since it is no letter of the system. */
  private final boolean unitIsFree;

  /** For a system that has these letters. */
  public StepTex(Collection<Symbol> letters) {
    unitIsFree = !letters.contains(Symbol.of("i"));
  }

  /** "x = ±√2", "x³ − 2 = 0". */
  public String equation(Step step) {
    return step instanceof Step.Root root
        ? scalar(Quotient.of(root.polynomial())).source() + " = 0"
        : LetterTex.of(step.unknown()) + " = " + value(step).source();
  }

  /** The product of some factors, whose signs do not matter. */
  public String product(Factorization factors) {
    return Tex.product(
            factors.factors().stream()
                .map(factor -> shorter(highestPositive(factor.base())))
                .toList())
        .source();
  }

  /** With the sign that gives b² − 4ac. */
  private static Polynomial highestPositive(Polynomial f) {
    Term highest =
        Collections.max(
            f.terms(),
            Comparator.comparingInt(
                term -> term.powers().stream().mapToInt(Term.Power::exponent).max().orElse(0)));
    return highest.coefficient().signum() < 0 ? f.negate() : f;
  }

  /** The point of an explicit branch, or its two points with ±. */
  public String point(Branch branch, List<Symbol> unknowns) {
    return tuple(unknowns.stream().map(branch::step).map(this::value).toList());
  }

  /** A point that is given by its coordinates. */
  public static String point(List<Value> coordinates) {
    return tuple(coordinates.stream().map(new ValueTex(ValueTex.Room.CELL)::tex).toList());
  }

  /** "(1, 2)"; a lone item has no brackets. */
  public static String tuple(List<Tex> items) {
    Tex all = Tex.joined(items, ", ");
    return (items.size() == 1 ? all : all.between("(", ")")).source();
  }

  private Tex value(Step step) {
    if (step instanceof Step.Radical radical) {
      return surd(radical.base(), radical.scale(), radical.radicand());
    }
    return step instanceof Step.Linked linked
        ? surd(linked.base(), linked.scale(), linked.to().radicand())
        : fraction(((Step.Given) step).value());
  }

  /** Over one denominator: (a + b)/2. */
  private Tex fraction(Quotient value) {
    Polynomial below = denominator(value);
    Polynomial above = value.times(Quotient.of(below)).numerator();
    boolean turned = !hasTerm(above, 1) && hasTerm(below, -1);
    return over(shorter(turned ? above.negate() : above), turned ? below.negate() : below);
  }

  private static boolean hasTerm(Polynomial f, int sign) {
    return f.terms().stream().anyMatch(term -> term.coefficient().signum() == sign);
  }

  /** (A ± B √D)/C. */
  private Tex surd(Quotient base, Quotient scale, Polynomial radicand) {
    Polynomial below = denominator(base);
    below = below.times(denominator(scale.times(Quotient.of(below))));
    Polynomial factor = scale.times(Quotient.of(below)).numerator();
    boolean minus = factor.content().signum() < 0;
    Tex root = times(minus ? factor.negate() : factor, radicand);
    String sign = minus ? "\\mp " : "\\pm ";
    if (base.isZero()) {
      Tex size = over(root, below);
      return Tex.of(sign + size.source(), Tex.Binding.SUM, List.of(size));
    }
    Tex first = shorter(base.times(Quotient.of(below)).numerator());
    return over(
        Tex.of(first.source() + " " + sign + root.source(), Tex.Binding.SUM, List.of(first, root)),
        below);
  }

  /** B √D, with i for the root of −1. */
  private Tex times(Polynomial factor, Polynomial radicand) {
    List<Tex> factors = new ArrayList<>();
    if (!factor.equals(Polynomial.ONE)) {
      factors.add(shorter(factor));
    }
    boolean imaginary =
        unitIsFree && radicand.isConstant() && radicand.leadingNumber().signum() < 0;
    if (imaginary) {
      factors.add(Tex.atom("i"));
    }
    Polynomial inside = imaginary ? radicand.negate() : radicand;
    if (!inside.equals(Polynomial.ONE)) {
      factors.add(Tex.atom("\\sqrt{" + shorter(inside).source() + "}"));
    }
    return Tex.product(factors);
  }

  private Tex over(Tex above, Polynomial below) {
    return below.equals(Polynomial.ONE) ? above : above.over(shorter(below));
  }

  /** With the number that makes the coefficients above it whole. */
  private static Polynomial denominator(Quotient value) {
    return value.denominator().times(Rational.of(value.numerator().denominator()));
  }

  /** Multiplied out or factored, whichever is shorter, and with a positive term first. */
  private Tex shorter(Polynomial f) {
    List<Term> terms = new ArrayList<>(f.terms());
    if (terms.size() > 1
        && terms.get(0).coefficient().signum() < 0
        && terms.get(terms.size() - 1).coefficient().signum() > 0) {
      Collections.reverse(terms);
    }
    terms.stream()
        .filter(term -> term.coefficient().signum() > 0)
        .findFirst()
        .ifPresent(term -> Collections.rotate(terms.subList(0, terms.indexOf(term) + 1), 1));
    if (terms.size() < 2) {
      return scalar(Quotient.of(f));
    }
    Tex expanded = new TermsTex(values::number).sum(terms);
    Tex factored = values.tex(new Value.Factored(f.factor()));
    return factored.width() + 2 < expanded.width() ? factored : expanded;
  }

  private Tex scalar(Quotient value) {
    return values.tex(ValueOps.of(value));
  }
}
