package eliminant.internal.compute.functions;

import eliminant.algebra.Limits;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Works out the value of a recorded expression, refusing one that no script could have made. */
public final class Derivation {
  /**
   * Each level that the parser counts holds at most a list, an equation, a sum, a sign, a product
   * and a power.
   */
  private static final int DEEPEST = 7 * ScriptReader.NESTING;

  private final Environment environment;

  public Derivation(Environment environment) {
    this.environment = environment;
  }

  public Operand of(Expr expr) {
    return of(expr, 0);
  }

  private Operand of(Expr expr, int depth) {
    Limits.checkpoint();
    if (depth > DEEPEST) {
      throw new Rejection("an expression is nested too deeply");
    }
    List<Operand> parts = new ArrayList<>();
    for (Expr child : Exprs.children(expr)) {
      parts.add(of(child, depth + 1));
    }
    return combine(expr, parts);
  }

  private Operand combine(Expr expr, List<Operand> parts) {
    return expr.accept(
        new Expr.Visitor<Operand>() {
          @Override
          public Operand visit(Expr.Constant constant) {
            return Operands.constant(constant.value());
          }

          @Override
          public Operand visit(Expr.Indeterminate letter) {
            return Operands.indeterminate(letter.symbol());
          }

          @Override
          public Operand visit(Expr.Ref ref) {
            return environment.reference(ref.entry());
          }

          @Override
          public Operand visit(Expr.Negation unused) {
            return Operands.negation(parts.get(0));
          }

          @Override
          public Operand visit(Expr.Sum unused) {
            return Operands.sum(several(parts));
          }

          @Override
          public Operand visit(Expr.Product unused) {
            return Operands.product(several(parts));
          }

          @Override
          public Operand visit(Expr.Division unused) {
            return Operands.division(parts.get(0), parts.get(1));
          }

          @Override
          public Operand visit(Expr.Power unused) {
            return Operands.power(parts.get(0), parts.get(1));
          }

          @Override
          public Operand visit(Expr.Equation unused) {
            return Operands.equation(parts.get(0), parts.get(1));
          }

          @Override
          public Operand visit(Expr.Sequence unused) {
            return Operands.sequence(parts);
          }

          @Override
          public Operand visit(Expr.Fields record) {
            record.parts().keySet().forEach(Derivation::requireName);
            return Operands.fields(List.copyOf(record.parts().keySet()), parts);
          }

          @Override
          public Operand visit(Expr.Index unused) {
            return Operands.index(parts.get(0), several(parts).subList(1, parts.size()));
          }

          @Override
          public Operand visit(Expr.Field field) {
            requireName(field.name());
            return Operands.field(parts.get(0), field.name());
          }

          @Override
          public Operand visit(Expr.Text text) {
            throw new Rejection("text is allowed only in a table");
          }
        });
  }

  private static List<Operand> several(List<Operand> parts) {
    if (parts.size() < 2) {
      throw new Rejection("an operation has too few operands");
    }
    return parts;
  }

  /** Names are copied into pages and exported scripts, so nothing else may pass for one. */
  public static void requireName(String name) {
    if (!ScriptReader.name(name).equals(Optional.of(name))) {
      throw new Rejection("a name is not valid in the language");
    }
  }
}
