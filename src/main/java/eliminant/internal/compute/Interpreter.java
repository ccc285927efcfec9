package eliminant.internal.compute;

import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.Entry.Claim.Kind;
import eliminant.internal.compute.Entry.Operand;
import eliminant.internal.compute.syntax.Node;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Reader;
import eliminant.internal.compute.syntax.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Runs the statements of a script, going on after a fault.
 *
 * <p>A statement that needs a name whose definition failed is passed over in silence: whatever it
 * said would only repeat that fault.
 */
final class Interpreter {
  private final String typed;
  private final Recorder recorder;
  private final Findings findings;
  private final Evaluator evaluator;
  private final Set<String> spoiled = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  Interpreter(String typed, Recorder recorder, Findings findings) {
    this.typed = typed;
    this.recorder = recorder;
    this.findings = findings;
    this.evaluator = new Evaluator(recorder, List.of());
  }

  void runScript() {
    Reader.script(typed).forEach(this::run);
  }

  /** Runs the text as though {@code show} stood before it. */
  void showExpression() {
    try {
      Node node = Reader.expression(typed);
      run(new Statement.Show(node.span(), node));
    } catch (Problem problem) {
      findings.error(problem);
    }
  }

  private void run(Statement statement) {
    findings.reach(statement.span());
    if (statement instanceof Statement.Definition definition) {
      if (attempt(statement, List.of(definition.value()))) {
        spoiled.remove(definition.name());
      } else {
        spoiled.add(definition.name());
      }
    } else if (statement instanceof Statement.Show show) {
      attempt(statement, List.of(show.value()));
    } else if (statement instanceof Statement.Claim claim) {
      attempt(statement, List.of(claim.left(), claim.right()));
    } else if (statement instanceof Statement.Unreadable unreadable) {
      findings.error(unreadable.problem());
      Optional.ofNullable(unreadable.spoiled()).ifPresent(spoiled::add);
    }
  }

  /** Evaluates the expressions of a statement and records it; says whether all went well. */
  private boolean attempt(Statement statement, List<Node> nodes) {
    Resolver resolver = new Resolver(typed, recorder.ledger(), spoiled, nodes);
    resolver.problems().forEach(findings::error);
    if (!resolver.canRun()) {
      return false;
    }
    List<Problem> warnings = Confusions.among(resolver.names(), recorder.ledger());
    try {
      record(statement, nodes.stream().map(evaluator::evaluate).toList());
    } catch (Problem problem) {
      findings.error(problem);
      return false;
    } catch (FalseClaim wrong) {
      String hint =
          warnings.stream()
              .findFirst()
              .map(Problem::getMessage)
              .or(() -> Confusions.outlived(resolver.names(), recorder.ledger()))
              .or(wrong::hint)
              .orElse(null);
      String message = String.valueOf(wrong.getMessage());
      findings.error(new Problem(statement.span(), message, wrong.details(), hint));
      return false;
    } catch (AlgebraException refusal) {
      findings.error(Evaluator.problem(statement.span(), refusal));
      return false;
    }
    warnings.stream().filter(w -> warned.add(w.getMessage())).forEach(findings::warning);
    return true;
  }

  private void record(Statement statement, List<Operand> operands) {
    if (statement instanceof Statement.Definition definition) {
      recorder.define(definition.name(), operands.get(0));
    } else if (statement instanceof Statement.Claim claim) {
      recorder.claim(claim.equal() ? Kind.CHECK : Kind.REFUTE, operands.get(0), operands.get(1));
    } else {
      recorder.show(operands.get(0));
    }
  }
}
