package eliminant.internal.compute.audit;

import static eliminant.internal.compute.Scripts.run;
import static eliminant.internal.compute.Scripts.sound;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.Told;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Claim.Kind;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Entry.Step;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.verify.Evidence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class AuditTest {
  private static final Operand ONE = Operands.constant(Rational.ONE);
  private static final Operand X = Operands.indeterminate(Symbol.of("x"));

  private static String flaw(Entry... entries) {
    var transcript = new Transcript(List.of(entries), 0);
    // The deepest expression that is allowed needs the worker's stack.
    Executor deep = work -> new Thread(null, work, "audit", 32 << 20).start();
    Audit.Verdict verdict =
        CompletableFuture.supplyAsync(() -> Audit.check(transcript, Scripts.AMPLE), deep).join();
    return assertInstanceOf(Audit.Flawed.class, verdict).message();
  }

  private static Entry show(Expr expr) {
    return new Entry.Show(new Operand(expr, ONE.value()));
  }

  private static Step step(String call) {
    return (Step) sound(run("show " + call)).entries().get(0);
  }

  @TestFactory
  Stream<DynamicTest> everyFunctionsResultIsReallyChecked() {
    Transcript all = sound(run(Scripts.everyFunction()));
    List<Step> steps = Scripts.entries(all, Step.class);
    assertEquals(
        Functions.all().stream().map(Builtin::name).sorted().toList(),
        steps.stream().map(Step::function).distinct().sorted().toList());
    return steps.stream().map(s -> dynamicTest(s.function(), () -> refusesOtherOutputs(all, s)));
  }

  /** The step is given a wrong output of its own kind, and then the output of each other step. */
  private static void refusesOtherOutputs(Transcript all, Step step) {
    List<Value> outputs = new ArrayList<>(List.of(altered(step.output()), new Value.Text("1")));
    Scripts.entries(all, Step.class).stream()
        .map(Step::output)
        .filter(other -> !other.equals(step.output()))
        .forEach(outputs::add);
    for (Value output : outputs) {
      int at = all.entries().indexOf(step);
      List<Entry> entries = new ArrayList<>(all.entries().subList(0, at));
      entries.add(
          new Step(step.function(), step.inputs(), output, step.evidence(), step.parameters()));
      String flaw = flaw(entries.toArray(Entry[]::new));
      assertTrue(flaw.startsWith("entry " + at + " (" + step.function() + ") is wrong"), flaw);
    }
  }

  private static Value altered(Value value) {
    if (value instanceof Value.Factored factored) {
      return new Value.Factored(factored.factors().product().negate().factor());
    }
    if (value instanceof Value.Solved || value instanceof Value.Plot) {
      String function = value instanceof Value.Plot ? "plot" : "solve";
      return step(function + "([x^2 + y^2 - 5, x y + 2], [x, y])").output();
    }
    if (value instanceof Value.Surd) {
      return Arithmetic.negate(value);
    }
    if (value instanceof Value.Scalar scalar) {
      return ValueOps.of(scalar.value().plus(Quotient.ONE));
    }
    List<Value> parts = new ArrayList<>(ValueOps.partsOf(value));
    parts.set(0, altered(parts.get(0)));
    return value instanceof Value.Fields
        ? ValueOps.fields(Arithmetic.fieldNames(value), parts)
        : new Value.Sequence(parts);
  }

  @Test
  void aValueMustBeThatOfItsExpression() {
    Operand lie = new Operand(X.expr(), ONE.value());
    String reason = " is wrong: a value does not match its expression";
    assertEquals("entry 0 (the definition of f)" + reason, flaw(new Entry.Definition("f", lie)));
    assertEquals("entry 0 (show)" + reason, flaw(new Entry.Show(lie)));
    assertEquals("entry 0 (check)" + reason, flaw(new Entry.Claim(Kind.CHECK, ONE, lie)));
    assertEquals(
        "entry 0 (table)" + reason, flaw(new Entry.Table(List.of("a"), List.of(List.of(lie)))));
    assertEquals(
        "entry 0 (terms)" + reason,
        flaw(new Step("terms", List.of(lie), ONE.value(), null, List.of())));
  }

  @Test
  void eachClaimIsDecidedAgain() {
    assertEquals(
        "entry 0 (check) is wrong: this check is false", flaw(new Entry.Claim(Kind.CHECK, ONE, X)));
    assertEquals(
        "entry 0 (refute) is wrong: this refutation is false: the two sides are equal",
        flaw(new Entry.Claim(Kind.REFUTE, X, X)));
    assertEquals(
        "entry 0 (refute) is wrong: cannot compare 1 with a list of 1 item",
        flaw(new Entry.Claim(Kind.REFUTE, ONE, Operands.sequence(List.of(ONE)))));
  }

  @Test
  void inheritedEntriesAreCheckedToo() {
    List<Entry> entries = List.of(new Entry.Claim(Kind.CHECK, ONE, X));
    assertInstanceOf(Audit.Flawed.class, Audit.check(new Transcript(entries, 1)));
    assertInstanceOf(Audit.Flawed.class, Audit.check(new Transcript(List.of(), 1)));
    assertInstanceOf(Audit.Flawed.class, Audit.check(new Transcript(List.of(), -1)));
  }

  @Test
  void aReferenceMustBeToAnEarlierValue() {
    for (int position : new int[] {-1, 0, 1, 2}) {
      assertEquals(
          "entry 1 (show) is wrong: it does not refer to an earlier definition or step",
          flaw(new Entry.Show(ONE), show(new Expr.Ref(position)), new Entry.Definition("f", ONE)));
    }
  }

  @Test
  void aNameCannotHideAnEarlierDefinition() {
    assertEquals(
        "entry 2 (show) is wrong: this uses an earlier f, which has since been defined again",
        flaw(new Entry.Definition("f", ONE), new Entry.Definition("f", X), show(new Expr.Ref(0))));
  }

  @Test
  void whatNoScriptCouldMakeIsRefused() {
    Expr deep = ONE.expr();
    for (int i = 0; i < 100_000; i++) {
      deep = new Expr.Negation(deep);
    }
    List<Entry> malformed =
        List.of(
            show(deep),
            show(new Expr.Sum(List.of())),
            show(new Expr.Product(List.of(ONE.expr()))),
            show(new Expr.Index(ONE.expr(), List.of())),
            show(new Expr.Field(new Expr.Fields(Map.of("a b", ONE.expr())), "a b")),
            show(new Expr.Power(X.expr(), new Expr.Constant(Rational.of(1L << 40)))),
            new Entry.Show(Operands.text("1")),
            new Entry.Definition("f; quit", ONE),
            new Entry.Definition("f # g", ONE),
            new Entry.Definition("show", ONE),
            new Entry.Table(List.of("a", "b"), List.of(List.of(ONE))),
            new Step("exec", List.of(ONE), ONE.value(), null, List.of()),
            new Step("det", List.of(), ONE.value(), null, List.of()),
            new Step("det", List.of(ONE), ONE.value(), null, List.of()));
    for (Entry entry : malformed) {
      assertTrue(flaw(entry).contains(") is wrong: "), flaw(entry));
    }
  }

  @Test
  void parametersThatWereLeftOutAreRestored() {
    Step step = step("norm(x, [x^2 - a], [x])");
    Entry silent = new Step("norm", step.inputs(), step.output(), step.evidence(), List.of());
    assertEquals(List.of(Symbol.of("a")), step.parameters());
    assertEquals(
        new Audit.Sound(new Transcript(List.of(step), 0)),
        Audit.check(new Transcript(List.of(silent), 0)));
  }

  @Test
  void recordedEvidenceIsReplacedByWhatIsFound() {
    for (Step step : List.of(step("terms(x)"), step("resultant(x^90 + 2, x^80 + x + 3, x)"))) {
      Evidence forged = Evidence.exact("proved for all degrees");
      Entry boast = new Step(step.function(), step.inputs(), step.output(), forged, List.of());
      assertEquals(
          new Audit.Sound(new Transcript(List.of(step), 0)),
          Audit.check(new Transcript(List.of(boast), 0)));
    }
  }

  @Test
  void anAuditHasATimeLimitAndTellsItsEntry() {
    var transcript = new Transcript(List.of(new Entry.Show(X), new Entry.Show(ONE)), 0);
    assertEquals(
        "7( Reached[entry=0, name=show] Reached[entry=1, name=show] )",
        Told.by(() -> Audit.check(transcript, 7)));
  }
}
