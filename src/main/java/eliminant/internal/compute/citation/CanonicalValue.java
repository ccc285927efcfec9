package eliminant.internal.compute.citation;

import static eliminant.internal.compute.citation.CanonicalSyntax.form;

import eliminant.algebra.Factorization;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.algebra.Term;
import eliminant.internal.compute.model.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A value in a form that owes nothing to the order of terms, or the signs, chosen for display. */
final class CanonicalValue {
  private CanonicalValue() {}

  static String of(Value value) {
    return value.accept(
        new Value.Visitor<String>() {
          @Override
          public String visit(Value.Scalar scalar) {
            return scalar(scalar.value());
          }

          @Override
          public String visit(Value.Surd surd) {
            return form(
                "surd",
                surd.terms().stream()
                    .map(
                        term ->
                            form(
                                term.number().toString(),
                                scalar(term.coefficient()),
                                form(
                                    "radicands",
                                    term.radicands().stream().map(CanonicalValue::of).sorted())))
                    .sorted());
          }

          @Override
          public String visit(Value.Factored factored) {
            return factored(factored.factors());
          }

          @Override
          public String visit(Value.Equation equation) {
            return form("equation", scalar(equation.left()), scalar(equation.right()));
          }

          @Override
          public String visit(Value.Sequence list) {
            List<String> items = new ArrayList<>();
            for (Value item : list.items()) {
              items.add(of(item));
            }
            return form("list", items.stream());
          }

          @Override
          public String visit(Value.Fields record) {
            return CanonicalSyntax.record(record.parts(), CanonicalValue::of);
          }

          @Override
          public String visit(Value.Solved solved) {
            return solutions(solved.solutions());
          }

          @Override
          public String visit(Value.Plot plot) {
            String curves = form("curves", plot.curves().stream().map(CanonicalValue::scalar));
            return form(
                "plot",
                curves,
                plot.x().toString(),
                plot.y().toString(),
                solutions(plot.intersections()));
          }

          @Override
          public String visit(Value.Text text) {
            return form("text", CanonicalSyntax.quoted(text.text()));
          }
        });
  }

  private static String scalar(Quotient value) {
    Rational scale = first(value.denominator());
    return form("scalar", over(value.numerator(), scale), over(value.denominator(), scale));
  }

  private static String factored(Factorization factorization) {
    Rational unit = factorization.unit();
    List<String> powers = new ArrayList<>();
    for (Factorization.Factor factor : factorization.factors()) {
      Rational scale = first(factor.base());
      unit = unit.times(scale.pow(factor.exponent()));
      powers.add(form(Integer.toString(factor.exponent()), over(factor.base(), scale)));
    }
    return form("factored", Stream.concat(Stream.of(unit.toString()), powers.stream().sorted()));
  }

  /** The points are left out: they follow from the families, to however many digits. */
  private static String solutions(Solutions solutions) {
    return form(
        "solutions",
        form("unknowns", solutions.unknowns().stream().map(Symbol::toString)),
        form("form", solutions.form().stream().map(Rational::toString)),
        solutions.parameter().toString(),
        form("families", solutions.families().stream().map(CanonicalValue::family).sorted()));
  }

  private static String family(Solutions.Family family) {
    Rational scale = first(family.denominator());
    return form(
        Integer.toString(family.multiplicity()),
        over(family.equation(), first(family.equation())),
        form("numerators", family.numerators().stream().map(above -> over(above, scale))),
        over(family.denominator(), scale));
  }

  private static String over(Polynomial f, Rational scale) {
    return form(
        "polynomial",
        terms(f).entrySet().stream()
            .map(term -> "(" + term.getValue().dividedBy(scale) + term.getKey() + ")"));
  }

  /** The coefficient of the first term of a polynomial that is not zero. */
  private static Rational first(Polynomial f) {
    SortedMap<String, Rational> terms = terms(f);
    return Objects.requireNonNull(terms.get(terms.firstKey()));
  }

  private static SortedMap<String, Rational> terms(Polynomial f) {
    SortedMap<String, Rational> terms = new TreeMap<>();
    for (Term term : f.terms()) {
      String[] powers = new String[term.powers().size()];
      Arrays.setAll(
          powers, i -> " " + term.powers().get(i).symbol() + "^" + term.powers().get(i).exponent());
      Arrays.sort(powers);
      terms.put(String.join("", powers), term.coefficient());
    }
    return terms;
  }
}
