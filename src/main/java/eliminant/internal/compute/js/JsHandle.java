package eliminant.internal.compute.js;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Rational;
import eliminant.internal.compute.functions.Signature;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.SolutionFields;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.proxy.ProxyArray;
import org.graalvm.polyglot.proxy.ProxyExecutable;
import org.graalvm.polyglot.proxy.ProxyObject;
import org.jspecify.annotations.Nullable;

/** A value as JavaScript holds it. It carries the expression that made it, for the transcript. */
class JsHandle implements ProxyObject {
  /** A list is an array too, which can be indexed and looped over. */
  private static final class Items extends JsHandle implements ProxyArray {
    private Items(Operand operand, JsOperands operands) {
      super(operand, operands);
    }

    @Override
    public Object get(long index) {
      if (index < 0 || index >= getSize()) {
        throw new ArrayIndexOutOfBoundsException();
      }
      return super.at(List.of(Operands.constant(Rational.of(index))));
    }

    @Override
    public void set(long index, Value item) {
      throw unchangeable();
    }

    @Override
    public long getSize() {
      return ValueOps.partsOf(operand().value()).size();
    }
  }

  private final Operand operand;
  private final JsOperands operands;

  private JsHandle(Operand operand, JsOperands operands) {
    this.operand = operand;
    this.operands = operands;
  }

  static JsHandle of(Operand operand, JsOperands operands) {
    return operand.value() instanceof eliminant.internal.compute.model.Value.Sequence
        ? new Items(operand, operands)
        : new JsHandle(operand, operands);
  }

  /** The handle, if that is what JavaScript has passed. */
  static Optional<JsHandle> in(Value given) {
    return given.isProxyObject() && given.asProxyObject() instanceof JsHandle handle
        ? Optional.of(handle)
        : Optional.empty();
  }

  Operand operand() {
    return operand;
  }

  @Override
  public @Nullable Object getMember(String key) {
    return isField(key) ? operands.handle(Operands.field(self(), key)) : method(key);
  }

  @Override
  public Object getMemberKeys() {
    // Scripts that loop over the keys of solutions rely on finding the counts alone.
    boolean solved = operand.value() instanceof eliminant.internal.compute.model.Value.Solved;
    return ProxyArray.fromArray(
        (solved ? SolutionFields.COUNTS : Arithmetic.fieldNames(operand.value())).toArray());
  }

  @Override
  public boolean hasMember(String key) {
    return isField(key) || method(key) != null;
  }

  @Override
  public void putMember(String key, Value member) {
    throw unchangeable();
  }

  /** JavaScript quotes this in its own messages, which must not vary from run to run. */
  @Override
  public String toString() {
    return "a value";
  }

  private boolean isField(String key) {
    return Arithmetic.fieldNames(operand.value()).contains(key);
  }

  private @Nullable ProxyExecutable method(String name) {
    return switch (name) {
      case "plus" -> binary(name, this::plus);
      case "minus" -> binary(name, other -> plus(Operands.negation(other)));
      case "times" -> binary(name, this::times);
      case "div" -> binary(name, other -> Operands.division(self(), other));
      case "pow" -> binary(name, other -> Operands.power(self(), other));
      case "neg" -> unused -> operands.handle(Operands.negation(self()));
      case "at" -> indices -> at(Arrays.stream(indices).map(operands::part).toList());
      case "equals" -> this::isEqual;
      case "toNumber" -> unused -> toNumber();
      case "text" -> unused -> PlainNotation.of(operand.value());
      case "toString" -> unused -> bracketed();
      case "valueOf" -> JsHandle::refuseOperator;
      default -> null;
    };
  }

  private ProxyExecutable binary(String name, Function<Operand, Operand> operation) {
    return arguments -> {
      new Signature(name + "(other)").require(arguments.length);
      return operands.handle(operation.apply(operands.part(arguments[0])));
    };
  }

  private Operand self() {
    return operands.part(operand);
  }

  /** A chain of calls is written as one sum, and not as a nest of brackets. */
  private Operand plus(Operand term) {
    Operand left = self();
    Operand sum = Operands.sum(List.of(left, term));
    return left.expr() instanceof Expr.Sum earlier
        ? new Operand(new Expr.Sum(followedBy(earlier.terms(), term)), sum.value())
        : sum;
  }

  private Operand times(Operand factor) {
    Operand left = self();
    Operand product = Operands.product(List.of(left, factor));
    return left.expr() instanceof Expr.Product earlier
        ? new Operand(new Expr.Product(followedBy(earlier.factors(), factor)), product.value())
        : product;
  }

  private static List<Expr> followedBy(List<Expr> earlier, Operand last) {
    return Stream.concat(earlier.stream(), Stream.of(last.expr())).toList();
  }

  private JsHandle at(List<Operand> indices) {
    if (indices.isEmpty()) {
      throw new AlgebraException("the index is missing", "write at(i) or at(i, j)");
    }
    return operands.handle(Operands.index(self(), indices));
  }

  private boolean isEqual(Value... arguments) {
    new Signature("equals(other)").require(arguments.length);
    return ValueOps.equal(operand.value(), operands.whole(arguments[0]).value());
  }

  private long toNumber() {
    return ValueOps.asWhole(operand.value())
        .filter(whole -> whole.abs().compareTo(BigInteger.valueOf(JsOperands.SAFE_INTEGER)) <= 0)
        .orElseThrow(
            () ->
                new AlgebraException(
                    "toNumber needs a whole number below 2^53, not "
                        + ValuePhrases.describe(operand.value()),
                    "keep it as a value; a larger whole number is BigInt(v.text())"))
        .longValue();
  }

  /** Text that is put into a longer string of the notation must hold together there. */
  private String bracketed() {
    String text = PlainNotation.of(operand.value());
    boolean scalar =
        ValueOps.isScalar(operand.value())
            || operand.value() instanceof eliminant.internal.compute.model.Value.Surd;
    return scalar && !text.matches("[\\w']+") ? "(" + text + ")" : text;
  }

  private static Object refuseOperator(Value... unused) {
    throw new AlgebraException(
        "JavaScript's operators do not work on values",
        "write f.plus(g) or expr`${f} + ${g}`; for a whole number, n.toNumber()");
  }

  private static AlgebraException unchangeable() {
    return new AlgebraException("a value cannot be changed", "build a new one from an array");
  }
}
