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
    return expr.accept(
        new Expr.Visitor<Expr>() {
          @Override
          public Expr visit(Expr.Constant constant) {
            return expr;
          }

          @Override
          public Expr visit(Expr.Indeterminate indeterminate) {
            return expr;
          }

          @Override
          public Expr visit(Expr.Ref ref) {
            return expr;
          }

          @Override
          public Expr visit(Expr.Negation negation) {
            return new Expr.Negation(change.apply(negation.operand()));
          }

          @Override
          public Expr visit(Expr.Sum sum) {
            return new Expr.Sum(map(sum.terms(), change));
          }

          @Override
          public Expr visit(Expr.Product product) {
            return new Expr.Product(map(product.factors(), change));
          }

          @Override
          public Expr visit(Expr.Division division) {
            return new Expr.Division(
                change.apply(division.dividend()), change.apply(division.divisor()));
          }

          @Override
          public Expr visit(Expr.Power power) {
            return new Expr.Power(change.apply(power.base()), change.apply(power.exponent()));
          }

          @Override
          public Expr visit(Expr.Equation equation) {
            return new Expr.Equation(change.apply(equation.left()), change.apply(equation.right()));
          }

          @Override
          public Expr visit(Expr.Sequence list) {
            return new Expr.Sequence(map(list.items(), change));
          }

          @Override
          public Expr visit(Expr.Fields record) {
            Map<String, Expr> parts = new LinkedHashMap<>();
            record.parts().forEach((name, part) -> parts.put(name, change.apply(part)));
            return new Expr.Fields(Collections.unmodifiableMap(parts));
          }

          @Override
          public Expr visit(Expr.Index index) {
            return new Expr.Index(change.apply(index.target()), map(index.indices(), change));
          }

          @Override
          public Expr visit(Expr.Field field) {
            return new Expr.Field(change.apply(field.target()), field.name());
          }

          @Override
          public Expr visit(Expr.Text text) {
            return expr;
          }
        });
  }

  private static List<Expr> map(List<Expr> exprs, UnaryOperator<Expr> change) {
    return exprs.stream().map(change).toList();
  }
}
