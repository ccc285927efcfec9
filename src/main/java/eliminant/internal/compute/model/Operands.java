package eliminant.internal.compute.model;

import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry.Operand;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * The operators, on expressions and their values at once.
 *
 * <p>Both languages and the audit build every operand here, so they agree on what one means.
 */
public final class Operands {
  private Operands() {}

  public static Operand constant(Rational number) {
    return new Operand(new Expr.Constant(number), ValueOps.of(Quotient.of(number)));
  }

  public static Operand indeterminate(Symbol symbol) {
    return new Operand(new Expr.Indeterminate(symbol), ValueOps.of(Quotient.of(symbol)));
  }

  public static Operand text(String text) {
    return new Operand(new Expr.Text(text), new Value.Text(text));
  }

  public static Operand negation(Operand operand) {
    return new Operand(new Expr.Negation(operand.expr()), Arithmetic.negate(operand.value()));
  }

  public static Operand sum(List<Operand> terms) {
    return new Operand(new Expr.Sum(exprs(terms)), Arithmetic.sum(values(terms)));
  }

  public static Operand product(List<Operand> factors) {
    Value product = values(factors).stream().reduce(Arithmetic::times).orElseThrow();
    return new Operand(new Expr.Product(exprs(factors)), product);
  }

  public static Operand division(Operand dividend, Operand divisor) {
    return new Operand(
        new Expr.Division(dividend.expr(), divisor.expr()),
        Arithmetic.divide(dividend.value(), divisor.value()));
  }

  public static Operand power(Operand base, Operand exponent) {
    return new Operand(
        new Expr.Power(base.expr(), exponent.expr()),
        Arithmetic.power(base.value(), exponent.value()));
  }

  public static Operand equation(Operand left, Operand right) {
    return new Operand(
        new Expr.Equation(left.expr(), right.expr()),
        Arithmetic.equate(left.value(), right.value()));
  }

  public static Operand sequence(List<Operand> items) {
    return new Operand(
        new Expr.Sequence(exprs(items)), SizeLimits.checked(new Value.Sequence(values(items))));
  }

  /** The whole numbers from one to another, written out. */
  public static Operand range(Value from, Value to) {
    BigInteger first = Arithmetic.whole(from, "an end of a range");
    BigInteger count =
        Arithmetic.whole(to, "an end of a range")
            .subtract(first)
            .add(BigInteger.ONE)
            .max(BigInteger.ZERO);
    SizeLimits.checkItems(count.bitLength() < Long.SIZE ? count.longValue() : Long.MAX_VALUE);
    List<Operand> items = new ArrayList<>();
    for (int i = 0; i < count.intValue(); i++) {
      Limits.checkpoint();
      items.add(constant(Rational.of(first.add(BigInteger.valueOf(i)))));
    }
    return sequence(List.copyOf(items));
  }

  public static Operand fields(List<String> names, List<Operand> parts) {
    return new Operand(
        Exprs.fields(names, exprs(parts)),
        SizeLimits.checked(ValueOps.fields(names, values(parts))));
  }

  public static Operand index(Operand target, List<Operand> indices) {
    Value item = target.value();
    for (Operand index : indices) {
      item = Arithmetic.item(item, index.value());
    }
    return new Operand(new Expr.Index(target.expr(), exprs(indices)), item);
  }

  public static Operand field(Operand target, String name) {
    return new Operand(new Expr.Field(target.expr(), name), Arithmetic.field(target.value(), name));
  }

  public static List<Value> values(List<Operand> operands) {
    return operands.stream().map(Operand::value).toList();
  }

  private static List<Expr> exprs(List<Operand> operands) {
    return operands.stream().map(Operand::expr).toList();
  }
}
