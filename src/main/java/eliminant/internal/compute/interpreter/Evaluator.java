package eliminant.internal.compute.interpreter;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Argument;
import eliminant.internal.compute.functions.Failure;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.compute.syntax.StatementSyntax;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;

/**
 * Turns what the {@link Resolver} has passed into expressions of the transcript. A call that no
 * counter or parameter governs is made at once, and recorded as a step.
 */
public final class Evaluator {
  private final Recorder recorder;
  private final List<Operand> holes;
  private final IdentityHashMap<Expr, ExprSyntax> written = new IdentityHashMap<>();
  private final List<String> locals = new ArrayList<>();
  private boolean inBody;

  public Evaluator(Recorder recorder, List<Operand> holes) {
    this.recorder = recorder;
    this.holes = holes;
  }

  /** The operand; a refusal is thrown as a {@link Problem} at the smallest part to blame. */
  public Operand evaluate(ExprSyntax node) {
    try {
      return operands(List.of(node)).get(0);
    } catch (AlgebraException refusal) {
      throw placed(Failure.of(refusal), node.span());
    }
  }

  List<Operand> operands(List<ExprSyntax> nodes) {
    List<Operand> operands = new ArrayList<>();
    for (Expr expr : all(nodes)) {
      operands.add(recorder.evaluate(expr, holes));
    }
    return List.copyOf(operands);
  }

  /** An expression that is worked out later, with values for the given names. */
  Expr body(List<ExprSyntax.Name> parameters, ExprSyntax node) {
    parameters.forEach(parameter -> locals.add(parameter.name()));
    inBody = true;
    return of(node);
  }

  /** Records a claim, and throws if it does not hold. */
  public void claim(StatementSyntax.Claim claim) {
    if (claim.relation() == Comparison.EQUAL
        && claim.counters().isEmpty()
        && claim.given() == null) {
      List<Operand> sides = operands(List.of(claim.left(), claim.right()));
      recorder.claim(claim.kind(), sides.get(0), sides.get(1));
    } else {
      recorder.claim(assertion(claim));
    }
  }

  private Entry.Assertion assertion(StatementSyntax.Claim claim) {
    List<Expr.Counter> counters = bind(claim.counters());
    Expr left = of(claim.left());
    Expr right = of(claim.right());
    ExprSyntax given = claim.given();
    return new Entry.Assertion(
        claim.kind(), left, claim.relation(), right, counters, given == null ? null : of(given));
  }

  private List<Expr.Counter> bind(List<ExprSyntax.Counter> counters) {
    List<Expr.Counter> bound = new ArrayList<>();
    for (ExprSyntax.Counter counter : counters) {
      bound.add(new Expr.Counter(counter.name().name(), of(counter.list())));
      locals.add(counter.name().name());
    }
    return List.copyOf(bound);
  }

  private List<Expr> all(List<ExprSyntax> nodes) {
    List<Expr> exprs = new ArrayList<>();
    for (ExprSyntax node : nodes) {
      exprs.add(of(node));
    }
    return List.copyOf(exprs);
  }

  private Expr of(ExprSyntax node) {
    Limits.checkpoint();
    Expr expr;
    if (node instanceof ExprSyntax.Call call) {
      expr = call(call);
    } else if (node instanceof ExprSyntax.Comprehension family) {
      List<Expr.Counter> counters = bind(family.counters());
      expr = new Expr.Comprehension(of(family.item()), counters);
      counters.forEach(counter -> locals.remove(counter.name()));
    } else {
      expr = combine(node, all(node.children()));
    }
    written.putIfAbsent(expr, node);
    return expr;
  }

  private Expr combine(ExprSyntax node, List<Expr> parts) {
    if (node instanceof ExprSyntax.Literal literal) {
      return new Expr.Constant(literal.value());
    }
    if (node instanceof ExprSyntax.Name name) {
      return name(name.name());
    }
    if (node instanceof ExprSyntax.Hole hole) {
      if (hole.position() >= holes.size()) {
        throw new Problem(hole.span(), "the character U+FFFC is not part of the notation", null);
      }
      return holes.get(hole.position()).expr();
    }
    if (node instanceof ExprSyntax.Negation) {
      return new Expr.Negation(parts.get(0));
    }
    if (node instanceof ExprSyntax.Sum) {
      return new Expr.Sum(parts);
    }
    if (node instanceof ExprSyntax.Product) {
      return new Expr.Product(parts);
    }
    if (node instanceof ExprSyntax.Division) {
      return new Expr.Division(parts.get(0), parts.get(1));
    }
    if (node instanceof ExprSyntax.Power) {
      return new Expr.Power(parts.get(0), parts.get(1));
    }
    if (node instanceof ExprSyntax.Equation) {
      return new Expr.Equation(parts.get(0), parts.get(1));
    }
    if (node instanceof ExprSyntax.Range) {
      return new Expr.Range(parts.get(0), parts.get(1));
    }
    if (node instanceof ExprSyntax.Sequence) {
      return new Expr.Sequence(parts);
    }
    if (node instanceof ExprSyntax.Fields record) {
      return Exprs.fields(record.names(), parts);
    }
    if (node instanceof ExprSyntax.Index) {
      return new Expr.Index(parts.get(0), parts.subList(1, parts.size()));
    }
    if (node instanceof ExprSyntax.Field field) {
      return new Expr.Field(parts.get(0), field.field().name());
    }
    return parts.get(0); // A group.
  }

  private Expr name(String name) {
    if (locals.contains(name)) {
      return new Expr.Local(name);
    }
    return recorder
        .environment()
        .lookUp(name)
        .map(Operand::expr)
        .orElseGet(
            () ->
                Expr.Text.WORDS.contains(name)
                    ? new Expr.Text(name)
                    : new Expr.Indeterminate(Symbol.of(name)));
  }

  /** An author's function comes before a built-in one, so that a new one changes no script. */
  private Expr call(ExprSyntax.Call call) {
    String name = call.function().name();
    List<Expr> meanings = recorder.environment().meanings(name, call.indices(), call.arguments());
    if (call.indices() > 0 || !meanings.isEmpty()) {
      List<Expr> parts = all(call.children());
      return new Expr.Apply(
          name,
          parts.subList(0, call.indices()),
          parts.subList(call.indices(), parts.size()),
          meanings);
    }
    if (inBody || !locals.isEmpty()) {
      return new Expr.Call(name, all(call.children()));
    }
    List<Operand> inputs = operands(call.children());
    try {
      return recorder.call(Functions.named(name).orElseThrow(), inputs).expr();
    } catch (AlgebraException refusal) {
      Expr blamed = new Expr.Call(name, List.of());
      written.put(blamed, call);
      throw Failure.of(refusal).within(blamed);
    }
  }

  /**
   * The failure at the smallest part to blame that was written here, or else at the given place.
   */
  Problem placed(Failure failure, Span otherwise) {
    ExprSyntax node =
        failure.trail().stream()
            .filter(written::containsKey)
            .findFirst()
            .map(written::get)
            .orElse(null);
    if (node == null || !written.containsKey(failure.trail().get(0))) {
      return problem(node == null ? otherwise : node.span(), failure);
    }
    if (failure.part() < 0) {
      return problem(
          node instanceof ExprSyntax.Field field ? field.field().span() : node.span(), failure);
    }
    ExprSyntax part =
        failure.part() < node.children().size() ? node.children().get(failure.part()) : node;
    boolean wantsLetter =
        failure.refusal() instanceof Argument.Refusal wrong && wrong.wantsLetter();
    return definedLetter(part)
        .filter(any -> wantsLetter)
        .map(
            name ->
                new Problem(
                    name.span(),
                    failure.getMessage(),
                    name.name() + " was given a value earlier: use another name there"))
        .orElseGet(() -> problem(part.span(), failure));
  }

  /** The letter, alone or in a list, that would have done had it not been given a value. */
  private Optional<ExprSyntax.Name> definedLetter(ExprSyntax node) {
    if (node instanceof ExprSyntax.Name name && Symbol.parse(name.name()).isPresent()) {
      return recorder
          .environment()
          .lookUp(name.name())
          .filter(known -> ValueOps.asScalar(known.value()).flatMap(Quotient::asSymbol).isEmpty())
          .map(unused -> name);
    }
    return node instanceof ExprSyntax.Sequence
        ? node.children().stream().flatMap(item -> definedLetter(item).stream()).findFirst()
        : Optional.empty();
  }

  /** A refusal, given its place. The refusal stays as the cause. */
  public static Problem problem(Span span, AlgebraException refusal) {
    Failure failure = Failure.of(refusal);
    List<String> details = new ArrayList<>(failure.details());
    if (failure.refusal() instanceof DetailedRefusal detailed) {
      details.addAll(detailed.details());
    }
    Problem problem = new Problem(span, failure.getMessage(), details, refusal.hint().orElse(null));
    problem.initCause(failure.refusal());
    return problem;
  }
}
