package eliminant.internal.compute.model;

import eliminant.algebra.Symbol;
import eliminant.internal.verify.Evidence;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thing that a block did. Every value stands beside the expression that gave it. */
public sealed interface Entry {
  /** The operands that the entry holds, in the order written. */
  default List<Operand> operands() {
    if (this instanceof Definition definition) {
      return List.of(definition.operand());
    }
    if (this instanceof Step step) {
      return step.inputs();
    }
    if (this instanceof Show show) {
      return List.of(show.operand());
    }
    if (this instanceof Claim claim) {
      return List.of(claim.left(), claim.right());
    }
    return ((Table) this).rows().stream().flatMap(List::stream).toList();
  }

  /** An expression and its value. */
  record Operand(Expr expr, Value value) {}

  /** {@code name = expr}. */
  record Definition(String name, Operand operand) implements Entry {}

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
      implements Entry {}

  /** {@code show expr}. */
  record Show(Operand operand) implements Entry {}

  /** A {@code check} whose sides are equal, or a {@code refute} whose sides are not. */
  record Claim(Kind kind, Operand left, Operand right) implements Entry {
    /** The statement that made the claim. */
    public enum Kind {
      CHECK,
      REFUTE
    }
  }

  /** A table from a JavaScript block; a heading is plain text, with TeX between dollar signs. */
  record Table(List<String> headings, List<List<Operand>> rows) implements Entry {}
}
