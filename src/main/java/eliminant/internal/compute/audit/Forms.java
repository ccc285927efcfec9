package eliminant.internal.compute.audit;

import eliminant.algebra.Limits;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.verify.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Refuses an entry that no script could have made. Parts of it may never be worked out, but all are
 * shown.
 */
record Forms(Environment environment) {
  /**
   * Each level that the parser counts holds at most a list, an equation, a range, a sum, a sign, a
   * product and a power.
   */
  private static final int DEEPEST = 7 * ScriptReader.NESTING;

  void require(Entry entry) {
    if (entry instanceof Entry.Naming naming) {
      requireName(naming.name());
    }
    if (entry instanceof Entry.Function function) {
      List<String> names =
          Stream.concat(function.indices().stream(), function.parameters().stream()).toList();
      Rejection.unless(!names.isEmpty(), "a function has no parameters");
      requireDistinct(names);
    } else if (entry instanceof Entry.Assertion claim) {
      requireCounters(claim.counters());
    } else if (entry instanceof Entry.Table table) {
      Rejection.unless(
          table.rows().stream().allMatch(row -> row.size() == table.headings().size()),
          "a row does not have one cell for each heading");
    }
    for (Expr expr : entry.exprs()) {
      if (expr instanceof Expr.Each each && entry instanceof Entry.Definition) {
        SizeLimits.checkNesting(environment.ranges().size() + 1);
        require(each.list(), 0);
      } else if (!(expr instanceof Expr.Text && entry instanceof Entry.Table)) {
        require(expr, 0);
      }
    }
  }

  private void require(Expr expr, int depth) {
    Limits.checkpoint();
    Rejection.unless(depth <= DEEPEST, "an expression is nested too deeply");
    Rejection.unless(!(expr instanceof Expr.Each), "a range must be a whole definition");
    List<Expr> children = Exprs.children(expr);
    if (expr instanceof Expr.Sum || expr instanceof Expr.Product || expr instanceof Expr.Index) {
      Rejection.unless(children.size() >= 2, "an operation has too few operands");
    } else if (expr instanceof Expr.Ref ref) {
      environment.reference(ref.entry());
    } else if (expr instanceof Expr.Text text) {
      Rejection.unless(Expr.Text.WORDS.contains(text.text()), "text is allowed only in a table");
    } else if (expr instanceof Expr.Fields record) {
      record.parts().keySet().forEach(Forms::requireName);
    } else if (expr instanceof Expr.Field field) {
      requireName(field.name());
    } else if (expr instanceof Expr.Local local) {
      requireName(local.name());
    } else if (expr instanceof Expr.Comprehension family) {
      Rejection.unless(!family.counters().isEmpty(), "a comprehension has no counter");
      requireCounters(family.counters());
    } else if (expr instanceof Expr.Call call) {
      function(call.function()).signature().require(children.size());
    } else if (expr instanceof Expr.Apply apply) {
      requireName(apply.name());
      Rejection.unless(
          apply.meanings().stream().allMatch(this::isName),
          "it does not refer to an earlier definition or function");
      children = children.subList(0, children.size() - apply.meanings().size());
    }
    for (Expr child : children) {
      require(child, depth + 1);
    }
  }

  private boolean isName(Expr expr) {
    return expr instanceof Expr.Ref ref
        && ref.entry() >= 0
        && ref.entry() < environment.entries().size()
        && environment.entries().get(ref.entry()) instanceof Entry.Naming;
  }

  static Builtin function(String name) {
    return Functions.named(name).orElseThrow(() -> new Rejection("there is no such function"));
  }

  private static void requireCounters(List<Expr.Counter> counters) {
    SizeLimits.checkNesting(counters.size());
    requireDistinct(counters.stream().map(Expr.Counter::name).toList());
  }

  private static void requireDistinct(List<String> names) {
    names.forEach(Forms::requireName);
    Rejection.unless(Set.copyOf(names).size() == names.size(), "a name is listed twice");
  }

  /** Names are copied into pages and exported scripts, so nothing else may pass for one. */
  private static void requireName(String name) {
    Rejection.unless(
        ScriptReader.name(name).equals(Optional.of(name)), "a name is not valid in the language");
  }
}
