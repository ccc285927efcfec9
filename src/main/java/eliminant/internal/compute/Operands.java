package eliminant.internal.compute;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.Entry.Operand;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The operators, on expressions and their values at once.
 *
 * <p>Both languages and the audit build every operand here, so they agree on what one means.
 */
final class Operands {
  private Operands() {}

  static Operand constant(Rational number) {
    return new Operand(new Expr.Constant(number), Values.of(Quotient.of(number)));
  }

  static Operand indeterminate(Symbol symbol) {
    return new Operand(new Expr.Indeterminate(symbol), Values.of(Quotient.of(symbol)));
  }

  static Operand text(String text) {
    return new Operand(new Expr.Text(text), new Value.Text(text));
  }

  static Operand negation(Operand operand) {
    return new Operand(new Expr.Negation(operand.expr()), Arithmetic.negate(operand.value()));
  }

  static Operand sum(List<Operand> terms) {
    return new Operand(new Expr.Sum(exprs(terms)), Arithmetic.sum(values(terms)));
  }

  static Operand product(List<Operand> factors) {
    Value product = values(factors).stream().reduce(Arithmetic::times).orElseThrow();
    return new Operand(new Expr.Product(exprs(factors)), product);
  }

  static Operand division(Operand dividend, Operand divisor) {
    return new Operand(
        new Expr.Division(dividend.expr(), divisor.expr()),
        Arithmetic.divide(dividend.value(), divisor.value()));
  }

  static Operand power(Operand base, Operand exponent) {
    return new Operand(
        new Expr.Power(base.expr(), exponent.expr()),
        Arithmetic.power(base.value(), exponent.value()));
  }

  static Operand sequence(List<Operand> items) {
    return new Operand(
        new Expr.Sequence(exprs(items)), Bounds.checked(new Value.Sequence(values(items))));
  }

  static Operand fields(List<String> names, List<Operand> parts) {
    Map<String, Expr> exprs = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      exprs.put(names.get(i), parts.get(i).expr());
    }
    return new Operand(
        new Expr.Fields(Collections.unmodifiableMap(exprs)),
        Bounds.checked(Values.fields(names, values(parts))));
  }

  static Operand index(Operand target, List<Operand> indices) {
    Value item = target.value();
    for (Operand index : indices) {
      item = Arithmetic.item(item, index.value());
    }
    return new Operand(new Expr.Index(target.expr(), exprs(indices)), item);
  }

  static Operand field(Operand target, String name) {
    return new Operand(new Expr.Field(target.expr(), name), Arithmetic.field(target.value(), name));
  }

  static List<Value> values(List<Operand> operands) {
    return operands.stream().map(Operand::value).toList();
  }

  private static List<Expr> exprs(List<Operand> operands) {
    return operands.stream().map(Operand::expr).toList();
  }
}
