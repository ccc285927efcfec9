package eliminant.internal.compute.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;

/** Walks over expressions. */
public final class Exprs {
  private Exprs() {}

  /** The expressions directly inside one, in the order written. */
  public static List<Expr> children(Expr expr) {
    List<Expr> children = new ArrayList<>();
    mapChildren(
        expr,
        child -> {
          children.add(child);
          return child;
        });
    return children;
  }

  /** The same expression, with each reference moved to another entry. */
  public static Expr renumber(Expr expr, IntUnaryOperator moved) {
    return expr instanceof Expr.Ref ref
        ? new Expr.Ref(moved.applyAsInt(ref.entry()))
        : mapChildren(expr, child -> renumber(child, moved));
  }

  private static Expr mapChildren(Expr expr, UnaryOperator<Expr> change) {
    if (expr instanceof Expr.Negation negation) {
      return new Expr.Negation(change.apply(negation.operand()));
    }
    if (expr instanceof Expr.Sum sum) {
      return new Expr.Sum(map(sum.terms(), change));
    }
    if (expr instanceof Expr.Product product) {
      return new Expr.Product(map(product.factors(), change));
    }
    if (expr instanceof Expr.Division division) {
      return new Expr.Division(change.apply(division.dividend()), change.apply(division.divisor()));
    }
    if (expr instanceof Expr.Power power) {
      return new Expr.Power(change.apply(power.base()), change.apply(power.exponent()));
    }
    if (expr instanceof Expr.Equation equation) {
      return new Expr.Equation(change.apply(equation.left()), change.apply(equation.right()));
    }
    if (expr instanceof Expr.Sequence list) {
      return new Expr.Sequence(map(list.items(), change));
    }
    if (expr instanceof Expr.Fields record) {
      Map<String, Expr> parts = new LinkedHashMap<>();
      record.parts().forEach((name, part) -> parts.put(name, change.apply(part)));
      return new Expr.Fields(Collections.unmodifiableMap(parts));
    }
    if (expr instanceof Expr.Index index) {
      return new Expr.Index(change.apply(index.target()), map(index.indices(), change));
    }
    if (expr instanceof Expr.Field field) {
      return new Expr.Field(change.apply(field.target()), field.name());
    }
    return expr;
  }

  private static List<Expr> map(List<Expr> exprs, UnaryOperator<Expr> change) {
    return exprs.stream().map(change).toList();
  }
}
