package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.functions.Failure;
import eliminant.internal.compute.functions.Work;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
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

  private final Set<String> spoiled = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  /** Each statement, by the position of the first entry that it could make. */
  private final NavigableMap<Integer, Span> statements = new TreeMap<>(Map.of(0, new Span(0, 0)));

  public Interpreter(String typed, Recorder recorder, FaultLog faultLog) {
    this.typed = typed;
    this.recorder = recorder;
    this.faultLog = faultLog;
  }

  public void runScript() {
    ScriptReader.script(typed, recorder.environment()).forEach(this::run);
    Cases.finish(recorder, this::statementOf, faultLog);
  }

  /** Gives the same transcript, but proves nothing of the cases between the first and the last. */
  public void transcribeScript() {
    ScriptReader.script(typed, recorder.environment()).forEach(this::run);
    Cases.finish(recorder, this::statementOf, faultLog, false);
  }

  /** Runs the text as though {@code show} stood before it. */
  public void showExpression() {
    try {
      ExprSyntax node = ScriptReader.expression(typed, recorder.environment());
      Environment names = recorder.environment();
      if (run(new StatementSyntax.Show(node.span(), node))
          && names.varies(names.entries().size() - 1)) {
        throw new Problem(
            node.span(),
            "this has a value for each case of the block's range",
            "running text can show only what does not depend on the range");
      }
    } catch (Problem problem) {
      faultLog.error(problem);
    }
  }

  /** The statement that made the entry at a position; the start, for an inherited entry. */
  public Span statementOf(int position) {
    return statements.floorEntry(position).getValue();
  }

  /** Says whether all went well. */
  private boolean run(StatementSyntax statement) {
    faultLog.reach(statement.span());
    statements.put(recorder.environment().entries().size(), statement.span());
    if (statement instanceof StatementSyntax.Unreadable unreadable) {
      faultLog.error(unreadable.problem());
      spoiled.addAll(unreadable.spoiled());
      return false;
    }
    boolean recorded = attempt(statement);
    String name =
        statement instanceof StatementSyntax.Definition definition
            ? definition.name()
            : statement instanceof StatementSyntax.Function function ? function.name() : null;
    if (name != null && recorded) {
      spoiled.remove(name);
    } else if (name != null) {
      spoiled.add(name);
    }
    return recorded;
  }

  private boolean attempt(StatementSyntax statement) {
    Resolver resolver = new Resolver(typed, recorder.environment(), spoiled, statement);
    resolver.problems().forEach(faultLog::error);
    if (!resolver.canRun()) {
      return false;
    }
    List<Problem> warnings = resolver.warnings();
    Evaluator evaluator = new Evaluator(recorder, List.of());
    try {
      record(statement, evaluator);
    } catch (Problem problem) {
      faultLog.error(problem);
      return false;
    } catch (AlgebraException refusal) {
      Failure failure = Cases.named(refusal, recorder.environment());
      Problem problem = evaluator.placed(failure, statement.span());
      String hint =
          warnings.stream()
              .findFirst()
              .map(warning -> warning.getMessage() + "; " + warning.hint())
              .or(() -> NameWarnings.outlived(resolver.names(), recorder.environment()))
              .filter(any -> failure.refusal() instanceof FalseClaim)
              .orElse(problem.hint());
      faultLog.error(new Problem(problem.span(), problem.getMessage(), problem.details(), hint));
      return false;
    }
    warnings.stream().filter(w -> warned.add(w.getMessage())).forEach(faultLog::warning);
    return true;
  }

  private void record(StatementSyntax statement, Evaluator evaluator) {
    if (statement instanceof StatementSyntax.Definition definition) {
      recorder.define(definition.name(), evaluator.operands(List.of(definition.value())).get(0));
    } else if (statement instanceof StatementSyntax.Function function) {
      Expr body = evaluator.body(function.locals(), function.body());
      recorder.add(
          new Entry.Function(
              function.name(), names(function.indices()), names(function.parameters()), body),
          new Work());
    } else if (statement instanceof StatementSyntax.Show show) {
      recorder.show(evaluator.operands(List.of(show.value())).get(0));
    } else if (statement instanceof StatementSyntax.Claim claim) {
      evaluator.claim(claim);
    }
  }

  private static List<String> names(List<ExprSyntax.Name> names) {
    return names.stream().map(ExprSyntax.Name::name).toList();
  }
}
