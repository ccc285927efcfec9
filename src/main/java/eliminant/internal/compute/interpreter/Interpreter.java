package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.model.Entry.Claim.Kind;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.syntax.StatementSyntax;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/**
 * Runs the statements of a script, going on after a fault.
 *
 * <p>A statement that needs a name whose definition failed is passed over in silence: whatever it
 * said would only repeat that fault.
 */
public final class Interpreter {
  private final String typed;
  private final Recorder recorder;
  private final FaultLog faultLog;
  private final Evaluator evaluator;
  private final Set<String> spoiled = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  /** Each statement, by the position of the first entry that it could make. */
  private final NavigableMap<Integer, Span> statements = new TreeMap<>(Map.of(0, new Span(0, 0)));

  public Interpreter(String typed, Recorder recorder, FaultLog faultLog) {
    this.typed = typed;
    this.recorder = recorder;
    this.faultLog = faultLog;
    this.evaluator = new Evaluator(recorder, List.of());
  }

  public void runScript() {
    ScriptReader.script(typed).forEach(this::run);
  }

  /** Runs the text as though {@code show} stood before it. */
  public void showExpression() {
    try {
      ExprSyntax node = ScriptReader.expression(typed);
      run(new StatementSyntax.Show(node.span(), node));
    } catch (Problem problem) {
      faultLog.error(problem);
    }
  }

  /** The statement that made the entry at a position; the start, for an inherited entry. */
  public Span statementOf(int position) {
    return statements.floorEntry(position).getValue();
  }

  private void run(StatementSyntax statement) {
    faultLog.reach(statement.span());
    statements.put(recorder.environment().entries().size(), statement.span());
    if (statement instanceof StatementSyntax.Definition definition) {
      if (attempt(statement, List.of(definition.value()))) {
        spoiled.remove(definition.name());
      } else {
        spoiled.add(definition.name());
      }
    } else if (statement instanceof StatementSyntax.Show show) {
      attempt(statement, List.of(show.value()));
    } else if (statement instanceof StatementSyntax.Claim claim) {
      attempt(statement, List.of(claim.left(), claim.right()));
    } else if (statement instanceof StatementSyntax.Unreadable unreadable) {
      faultLog.error(unreadable.problem());
      spoiled.addAll(unreadable.spoiled());
    }
  }

  /** Evaluates the expressions of a statement and records it; says whether all went well. */
  private boolean attempt(StatementSyntax statement, List<ExprSyntax> nodes) {
    Resolver resolver = new Resolver(typed, recorder.environment(), spoiled, nodes);
    resolver.problems().forEach(faultLog::error);
    if (!resolver.canRun()) {
      return false;
    }
    List<Problem> warnings = resolver.warnings();
    try {
      record(statement, nodes.stream().map(evaluator::evaluate).toList());
    } catch (Problem problem) {
      faultLog.error(problem);
      return false;
    } catch (FalseClaim wrong) {
      String hint =
          warnings.stream()
              .findFirst()
              .map(warning -> warning.getMessage() + "; " + warning.hint())
              .or(() -> NameWarnings.outlived(resolver.names(), recorder.environment()))
              .or(wrong::hint)
              .orElse(null);
      String message = String.valueOf(wrong.getMessage());
      faultLog.error(new Problem(statement.span(), message, wrong.details(), hint));
      return false;
    } catch (AlgebraException refusal) {
      faultLog.error(Evaluator.problem(statement.span(), refusal));
      return false;
    }
    warnings.stream().filter(w -> warned.add(w.getMessage())).forEach(faultLog::warning);
    return true;
  }

  private void record(StatementSyntax statement, List<Operand> operands) {
    if (statement instanceof StatementSyntax.Definition definition) {
      recorder.define(definition.name(), operands.get(0));
    } else if (statement instanceof StatementSyntax.Claim claim) {
      recorder.claim(claim.equal() ? Kind.CHECK : Kind.REFUTE, operands.get(0), operands.get(1));
    } else {
      recorder.show(operands.get(0));
    }
  }
}
