package eliminant.internal.compute.model;

import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One thing that a block did. Every value stands beside the expression that gave it. */
public sealed interface Entry {
  /** The operands that the entry holds, in the order written. */
  default List<Operand> operands() {
    List<Operand> operands = new ArrayList<>();
    map(
        operand -> {
          operands.add(operand);
          return operand;
        },
        expr -> expr);
    return operands;
  }

  /** The expressions that the entry holds, with or without a value. */
  default List<Expr> exprs() {
    List<Expr> exprs = new ArrayList<>();
    mapExprs(
        expr -> {
          exprs.add(expr);
          return expr;
        });
    return exprs;
  }

  /** The same entry, with each operand changed, and each expression that has no value beside it. */
  Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs);

  default Entry mapExprs(UnaryOperator<Expr> change) {
    return map(operand -> new Operand(change.apply(operand.expr()), operand.value()), change);
  }

  /** An expression and its value. */
  record Operand(Expr expr, Value value) {}

  /** An entry that gives a name its meaning. */
  sealed interface Naming extends Entry {
    String name();

    /** What a later entry must share with this one to replace it. */
    String key();
  }

  /** An entry that {@code check} or {@code refute} made. */
  sealed interface AnyClaim extends Entry {
    Claim.Kind kind();
  }

  /** {@code name = expr}. */
  record Definition(String name, Operand operand) implements Naming {
    @Override
    public String key() {
      return name;
    }

    /** Whether the block ranges over this name. The value is then that of one case. */
    public boolean isRange() {
      return operand.expr() instanceof Expr.Each;
    }

    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Definition(name, operands.apply(operand));
    }
  }

  /** {@code T(n) = e}; with indices, a family such as <code>f_{k}(x) = e</code>. */
  record Function(String name, List<String> indices, List<String> parameters, Expr body)
      implements Naming {
    /** Functions of one name are told apart by their numbers of indices and of parameters. */
    public static String key(String name, int indices, int parameters) {
      return name + "/" + indices + "/" + parameters;
    }

    @Override
    public String key() {
      return key(name, indices.size(), parameters.size());
    }

    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Function(name, indices, parameters, exprs.apply(body));
    }
  }

  /**
   * One call of a function of the table.
   *
   * @param evidence the independent check that the output passed; null in a stored record that
   *     names none, until it is audited
   * @param parameters the letters that the function took as general, which the page must name
   */
  record Step(
      String function,
      List<Operand> inputs,
      Value output,
      @Nullable Evidence evidence,
      List<Symbol> parameters)
      implements Entry {
    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Step(
          function, inputs.stream().map(operands).toList(), output, evidence, parameters);
    }
  }

  /** {@code show expr}. */
  record Show(Operand operand) implements Entry {
    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Show(operands.apply(operand));
    }
  }

  /** A {@code check} whose sides are equal, or a {@code refute} whose sides are not. */
  record Claim(Kind kind, Operand left, Operand right) implements AnyClaim {
    /** The statement that made the claim. */
    public enum Kind {
      CHECK,
      REFUTE;

      public String keyword() {
        return this == CHECK ? "check" : "refute";
      }
    }

    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Claim(kind, operands.apply(left), operands.apply(right));
    }
  }

  /**
   * A claim with {@code for}, with {@code given} or of order. It keeps no values: an audit decides
   * it again.
   */
  record Assertion(
      Claim.Kind kind,
      Expr left,
      Comparison relation,
      Expr right,
      List<Expr.Counter> counters,
      @Nullable Expr given)
      implements AnyClaim {
    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Assertion(
          kind,
          exprs.apply(left),
          relation,
          exprs.apply(right),
          Exprs.mapLists(counters, exprs),
          given == null ? null : exprs.apply(given));
    }
  }

  /** A table from a JavaScript block; a heading is plain text, with TeX between dollar signs. */
  record Table(List<String> headings, List<List<Operand>> rows) implements Entry {
    @Override
    public Entry map(UnaryOperator<Operand> operands, UnaryOperator<Expr> exprs) {
      return new Table(
          headings, rows.stream().map(row -> row.stream().map(operands).toList()).toList());
    }
  }
}
