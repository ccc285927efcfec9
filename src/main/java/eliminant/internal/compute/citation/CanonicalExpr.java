package eliminant.internal.compute.citation;

import static eliminant.internal.compute.citation.CanonicalSyntax.form;
import static eliminant.internal.compute.citation.CanonicalSyntax.quoted;

import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An expression as a number times factors, so that {@code -x/2} and {@code -0.5x} are one.
 *
 * <p>Terms are sorted. Factors keep their order, since matrices do not commute.
 */
final class CanonicalExpr {
  private Rational number = Rational.ONE;
  private final List<String> factors = new ArrayList<>();

  private CanonicalExpr(Expr expr) {
    multiplyBy(expr);
  }

  static String of(Expr expr) {
    return new CanonicalExpr(expr).text();
  }

  private String text() {
    return form(number.toString(), factors.stream());
  }

  private void multiplyBy(Expr expr) {
    if (expr instanceof Expr.Constant constant) {
      number = number.times(constant.value());
    } else if (expr instanceof Expr.Negation negation) {
      number = number.negate();
      multiplyBy(negation.operand());
    } else if (expr instanceof Expr.Product product) {
      product.factors().forEach(this::multiplyBy);
    } else if (expr instanceof Expr.Division division) {
      multiplyBy(division.dividend());
      CanonicalExpr divisor = new CanonicalExpr(division.divisor());
      if (divisor.factors.isEmpty() && !divisor.number.isZero()) {
        number = number.dividedBy(divisor.number);
      } else {
        factors.add(form("inverse", divisor.text()));
      }
    } else {
      factors.add(factor(expr));
    }
  }

  private static String factor(Expr expr) {
    if (expr instanceof Expr.Indeterminate letter) {
      return letter.symbol().toString();
    } else if (expr instanceof Expr.Ref ref) {
      return form("ref", Integer.toString(ref.entry()));
    } else if (expr instanceof Expr.Sum sum) {
      return form("sum", each(sum.terms()).sorted());
    } else if (expr instanceof Expr.Power power) {
      return form("power", of(power.base()), of(power.exponent()));
    } else if (expr instanceof Expr.Equation equation) {
      return form("equation", of(equation.left()), of(equation.right()));
    } else if (expr instanceof Expr.Sequence list) {
      return form("list", each(list.items()));
    } else if (expr instanceof Expr.Fields record) {
      return CanonicalSyntax.record(record.parts(), CanonicalExpr::of);
    } else if (expr instanceof Expr.Index index) {
      return form("index", Stream.concat(Stream.of(of(index.target())), each(index.indices())));
    } else if (expr instanceof Expr.Field field) {
      return form("field", of(field.target()), quoted(field.name()));
    }
    return form("text", quoted(((Expr.Text) expr).text()));
  }

  /** Eager, so that the frames of a stream do not pile up on each level of a deep expression. */
  private static Stream<String> each(List<Expr> exprs) {
    List<String> texts = new ArrayList<>();
    for (Expr expr : exprs) {
      texts.add(of(expr));
    }
    return texts.stream();
  }
}
