package eliminant.internal.compute.model;

import eliminant.algebra.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Walks over expressions. */
public final class Exprs {
  private Exprs() {}

  /** The expressions directly inside one, in the order written. */
  public static List<Expr> children(Expr expr) {
    // These are most of a long polynomial, and need not be built again.
    if (expr instanceof Expr.Sum sum) {
      return sum.terms();
    } else if (expr instanceof Expr.Product product) {
      return product.factors();
    }
    List<Expr> children = new ArrayList<>(2);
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
          public Expr visit(Expr.Local local) {
            return expr;
          }

          @Override
          public Expr visit(Expr.Range range) {
            return new Expr.Range(change.apply(range.from()), change.apply(range.to()));
          }

          @Override
          public Expr visit(Expr.Comprehension family) {
            return new Expr.Comprehension(
                change.apply(family.item()), mapLists(family.counters(), change));
          }

          @Override
          public Expr visit(Expr.Call call) {
            return new Expr.Call(call.function(), map(call.arguments(), change));
          }

          @Override
          public Expr visit(Expr.Apply apply) {
            return new Expr.Apply(
                apply.name(),
                map(apply.indices(), change),
                map(apply.arguments(), change),
                map(apply.meanings(), change));
          }

          @Override
          public Expr visit(Expr.Each each) {
            return new Expr.Each(change.apply(each.list()));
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

  static List<Expr.Counter> mapLists(List<Expr.Counter> counters, UnaryOperator<Expr> change) {
    return counters.stream()
        .map(counter -> new Expr.Counter(counter.name(), change.apply(counter.list())))
        .toList();
  }

  /** Whether the expression, or one inside it, passes the test. References are not followed. */
  public static boolean anyPart(Expr expr, Predicate<Expr> test) {
    Deque<Expr> open = new ArrayDeque<>(List.of(expr));
    while (!open.isEmpty()) {
      Limits.checkpoint();
      if (test.test(open.element())) {
        return true;
      }
      open.addAll(children(open.pop()));
    }
    return false;
  }

  /** Whether there is nothing in the expression to unroll. */
  public static boolean isPlain(Expr expr) {
    return !anyPart(
        expr,
        part ->
            part instanceof Expr.Range
                || part instanceof Expr.Comprehension
                || part instanceof Expr.Call
                || part instanceof Expr.Apply
                || part instanceof Expr.Each);
  }

  /** A record with the given names and parts, in that order. */
  public static Expr fields(List<String> names, List<Expr> parts) {
    Map<String, Expr> named = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      named.put(names.get(i), parts.get(i));
    }
    return new Expr.Fields(Collections.unmodifiableMap(named));
  }
}
