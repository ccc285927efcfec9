package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Literals;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Works out expressions, for scripts and for the audit alike, and unrolls them as it goes.
 *
 * <p>Each operand that it gives has a plain expression. That may refer to entries that belong to no
 * transcript: the calls and the values that were {@linkplain #kept kept} on the way.
 */
public final class Derivation implements Expr.Visitor<Operand> {
  /** The position of the first kept entry, beyond those of any transcript. */
  public static final int KEPT = 1 << 30;

  private final Environment environment;
  private final Calls calls;
  private final List<Entry> kept = new ArrayList<>();
  private final Map<Integer, Entry> unrolled = new HashMap<>();
  private final IdentityHashMap<Expr, Operand> known = new IdentityHashMap<>();
  private final Scope scope = new Scope(this);
  private Work work;

  /** The calls that it makes are noted in the work. */
  public Derivation(Environment environment, Calls calls, Work work) {
    this.environment = environment;
    this.calls = calls;
    this.work = work;
  }

  /** Spares it working out an operand again. */
  public void know(Operand operand) {
    if (Exprs.isPlain(operand.expr())) {
      known.put(operand.expr(), operand);
    }
  }

  /** The unrolled expression and its value; a refusal is thrown as a {@link Failure}. */
  public Operand of(Expr expr) {
    Limits.checkpoint();
    try {
      Operand operand = known.get(expr);
      return operand != null ? operand : expr.accept(this);
    } catch (AlgebraException refusal) {
      throw Failure.of(refusal).within(expr);
    }
  }

  List<Operand> all(List<Expr> exprs) {
    List<Operand> operands = new ArrayList<>();
    for (Expr expr : exprs) {
      operands.add(of(expr));
    }
    return List.copyOf(operands);
  }

  public Scope scope() {
    return scope;
  }

  Environment environment() {
    return environment;
  }

  public List<Entry> kept() {
    return kept;
  }

  /** Keeps an entry, and gives the reference to it. */
  public Expr keep(Entry entry) {
    kept.add(entry);
    return new Expr.Ref(KEPT + kept.size() - 1);
  }

  /** The entry at a position, with plain expressions. */
  Entry entry(int position) {
    if (position >= KEPT) {
      return kept.get(position - KEPT);
    }
    Entry entry = unrolled.get(position);
    if (entry == null) {
      entry = environment.entries().get(position).map(this::plain, expr -> expr);
      unrolled.put(position, entry);
    }
    return entry;
  }

  /** An operand of an entry, unrolled. Its calls have been counted for that entry. */
  public Operand plain(Operand operand) {
    if (operand.expr() instanceof Expr.Each) {
      return new Operand(Literals.of(operand.value()), operand.value());
    }
    Work counted = work;
    work = new Work();
    Operand plain = Exprs.isPlain(operand.expr()) ? operand : scope.outside(operand.expr());
    work = counted;
    return plain;
  }

  /** Computes and checks a call. */
  public Calls.Result compute(Builtin function, List<Operand> inputs) {
    return noted(function, inputs, call -> calls.computed(function, call));
  }

  /** Checks the output of a call, and throws a {@code Rejection} if it is wrong. */
  public Calls.Result confirm(Builtin function, List<Operand> inputs, Value output) {
    return noted(function, inputs, call -> Calls.checked(function, call, output));
  }

  private Calls.Result noted(
      Builtin function, List<Operand> inputs, Function<Calls.Call, Calls.Result> way) {
    try {
      Arguments in = new Domain(this).arguments(function, inputs);
      Calls.Call call = new Calls.Call(function.name(), Operands.values(inputs), in.cancelled());
      Calls.Result result = way.apply(call);
      work.note(call, result);
      return result;
    } catch (Argument.Refusal wrong) {
      throw Failure.of(wrong).atPart(wrong.position());
    }
  }

  /** Computes and checks a call, and keeps it as a step. */
  public Operand call(String name, List<Operand> inputs) {
    Builtin function = Functions.named(name).orElseThrow();
    Entry.Step step = compute(function, inputs).step(function, inputs);
    return new Operand(keep(step), step.output());
  }

  /** The operation, with its second operand to blame for a refusal if so told. */
  private static Operand blaming(boolean second, Supplier<Operand> operation) {
    try {
      return operation.get();
    } catch (AlgebraException refusal) {
      throw Failure.of(refusal).atPart(second ? 1 : -1);
    }
  }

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
    return ref.entry() < KEPT
        ? environment.reference(ref.entry())
        : new Operand(ref, Environment.valueOf(entry(ref.entry())));
  }

  @Override
  public Operand visit(Expr.Negation negation) {
    return Operands.negation(of(negation.operand()));
  }

  @Override
  public Operand visit(Expr.Sum sum) {
    return Operands.sum(all(sum.terms()));
  }

  @Override
  public Operand visit(Expr.Product product) {
    return Operands.product(all(product.factors()));
  }

  @Override
  public Operand visit(Expr.Division division) {
    Operand dividend = of(division.dividend());
    Operand divisor = of(division.divisor());
    boolean zero = ValueOps.asScalar(divisor.value()).filter(Quotient::isZero).isPresent();
    return blaming(zero, () -> Operands.division(dividend, divisor));
  }

  @Override
  public Operand visit(Expr.Power power) {
    Operand base = of(power.base());
    Operand exponent = of(power.exponent());
    return blaming(
        ValueOps.asWhole(exponent.value()).isEmpty(), () -> Operands.power(base, exponent));
  }

  @Override
  public Operand visit(Expr.Equation equation) {
    return Operands.equation(of(equation.left()), of(equation.right()));
  }

  @Override
  public Operand visit(Expr.Sequence list) {
    return Operands.sequence(all(list.items()));
  }

  @Override
  public Operand visit(Expr.Fields record) {
    return Operands.fields(List.copyOf(record.parts().keySet()), all(Exprs.children(record)));
  }

  @Override
  public Operand visit(Expr.Index index) {
    return Operands.index(of(index.target()), all(index.indices()));
  }

  @Override
  public Operand visit(Expr.Field field) {
    return Operands.field(of(field.target()), field.name());
  }

  @Override
  public Operand visit(Expr.Text text) {
    return Operands.text(text.text());
  }

  @Override
  public Operand visit(Expr.Local local) {
    return scope.valueOf(local.name());
  }

  @Override
  public Operand visit(Expr.Range range) {
    return Operands.range(of(range.from()).value(), of(range.to()).value());
  }

  @Override
  public Operand visit(Expr.Comprehension family) {
    List<Operand> items = new ArrayList<>();
    scope.forEach(
        family.counters(),
        () -> {
          SizeLimits.checkItems(items.size() + 1L);
          return items.add(of(family.item()));
        });
    return Operands.sequence(List.copyOf(items));
  }

  @Override
  public Operand visit(Expr.Call call) {
    return call(call.function(), all(call.arguments()));
  }

  @Override
  public Operand visit(Expr.Apply apply) {
    return scope.apply(apply);
  }

  /** The list of all the values. */
  @Override
  public Operand visit(Expr.Each each) {
    return of(each.list());
  }
}
