package eliminant.internal.compute.citation;

import static eliminant.internal.compute.citation.CanonicalSyntax.form;
import static eliminant.internal.compute.citation.CanonicalSyntax.quoted;

import eliminant.algebra.Rational;
import eliminant.internal.compute.model.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * An expression as a number times factors, so that {@code -x/2} and {@code -0.5x} are one.
 *
 * <p>Terms are sorted. Factors keep their order, since matrices do not commute. Each visit
 * multiplies this form by the expression.
 */
final class CanonicalExpr implements Expr.Visitor<CanonicalExpr> {
  private Rational number = Rational.ONE;
  private final List<String> factors = new ArrayList<>();

  private CanonicalExpr() {}

  static String of(Expr expr) {
    return expr.accept(new CanonicalExpr()).text();
  }

  static String counters(List<Expr.Counter> counters) {
    return form(
        "counters",
        counters.stream().map(counter -> form(quoted(counter.name()), of(counter.list()))));
  }

  private String text() {
    return form(number.toString(), factors.stream());
  }

  private CanonicalExpr times(String factor) {
    factors.add(factor);
    return this;
  }

  @Override
  public CanonicalExpr visit(Expr.Constant constant) {
    number = number.times(constant.value());
    return this;
  }

  @Override
  public CanonicalExpr visit(Expr.Indeterminate letter) {
    return times(letter.symbol().toString());
  }

  @Override
  public CanonicalExpr visit(Expr.Ref ref) {
    return times(form("ref", Integer.toString(ref.entry())));
  }

  @Override
  public CanonicalExpr visit(Expr.Negation negation) {
    number = number.negate();
    return negation.operand().accept(this);
  }

  @Override
  public CanonicalExpr visit(Expr.Sum sum) {
    return times(form("sum", each(sum.terms()).sorted()));
  }

  @Override
  public CanonicalExpr visit(Expr.Product product) {
    product.factors().forEach(factor -> factor.accept(this));
    return this;
  }

  @Override
  public CanonicalExpr visit(Expr.Division division) {
    division.dividend().accept(this);
    CanonicalExpr divisor = division.divisor().accept(new CanonicalExpr());
    if (!divisor.factors.isEmpty() || divisor.number.isZero()) {
      return times(form("inverse", divisor.text()));
    }
    number = number.dividedBy(divisor.number);
    return this;
  }

  @Override
  public CanonicalExpr visit(Expr.Power power) {
    return times(form("power", of(power.base()), of(power.exponent())));
  }

  @Override
  public CanonicalExpr visit(Expr.Equation equation) {
    return times(form("equation", of(equation.left()), of(equation.right())));
  }

  @Override
  public CanonicalExpr visit(Expr.Sequence list) {
    return times(form("list", each(list.items())));
  }

  @Override
  public CanonicalExpr visit(Expr.Fields record) {
    return times(CanonicalSyntax.record(record.parts(), CanonicalExpr::of));
  }

  @Override
  public CanonicalExpr visit(Expr.Index index) {
    return times(
        form("index", Stream.concat(Stream.of(of(index.target())), each(index.indices()))));
  }

  @Override
  public CanonicalExpr visit(Expr.Field field) {
    return times(form("field", of(field.target()), quoted(field.name())));
  }

  @Override
  public CanonicalExpr visit(Expr.Local local) {
    return times(form("local", quoted(local.name())));
  }

  @Override
  public CanonicalExpr visit(Expr.Range range) {
    return times(form("range", of(range.from()), of(range.to())));
  }

  @Override
  public CanonicalExpr visit(Expr.Comprehension family) {
    return times(form("for", of(family.item()), counters(family.counters())));
  }

  @Override
  public CanonicalExpr visit(Expr.Call call) {
    return times(form("call", quoted(call.function()), form("arguments", each(call.arguments()))));
  }

  @Override
  public CanonicalExpr visit(Expr.Apply apply) {
    return times(
        form(
            "apply",
            quoted(apply.name()),
            form("indices", each(apply.indices())),
            form("arguments", each(apply.arguments())),
            form("meanings", each(apply.meanings()).sorted())));
  }

  @Override
  public CanonicalExpr visit(Expr.Each each) {
    return times(form("each", of(each.list())));
  }

  @Override
  public CanonicalExpr visit(Expr.Text text) {
    return times(form("text", quoted(text.text())));
  }

  /** Eager, so that the frames of a stream do not pile up on each level of a deep expression. */
  private static Stream<String> each(List<Expr> exprs) {
    List<String> texts = new ArrayList<>();
    for (Expr expr : exprs) {
      texts.add(of(expr));
    }
    return texts.stream();
  }
}
