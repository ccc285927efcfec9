package eliminant.internal.compute.js;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Rational;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Calls;
import eliminant.internal.compute.interpreter.DetailedRefusal;
import eliminant.internal.compute.interpreter.Evaluator;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.interpreter.Resolver;
import eliminant.internal.compute.model.Entry.Operand;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.SizeLimits;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.compute.syntax.ExprSyntax;
import eliminant.internal.compute.syntax.Problem;
import eliminant.internal.compute.syntax.ScriptReader;
import eliminant.internal.compute.syntax.StatementSyntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.graalvm.polyglot.Value;

/** Takes what a JavaScript block hands over into the algebra, and hands values back. */
final class JsOperands {
  /** Every whole number up to this one is a JavaScript number of its own. */
  static final long SAFE_INTEGER = (1L << 53) - 1;

  private static final int LARGEST_PART = 2000;
  private static final int DEEPEST_PART = 100;

  private final Recorder recorder;
  private final Consumer<AlgebraException> faults;
  private final Consumer<Problem> warnings;
  private final IdentityHashMap<Expr, Operand> named = new IdentityHashMap<>();
  private int parts;

  JsOperands(Recorder recorder, Consumer<AlgebraException> faults, Consumer<Problem> warnings) {
    this.warnings = warnings;
    this.recorder = recorder;
    this.faults = faults;
  }

  JsHandle handle(Operand operand) {
    return JsHandle.of(operand, this);
  }

  JsHandle call(Builtin function, Value... arguments) {
    function.signature().require(arguments.length);
    try {
      return handle(recorder.call(function, Arrays.stream(arguments).map(this::part).toList()));
    } catch (Calls.Unverified unverified) {
      faults.accept(unverified);
      throw unverified;
    }
  }

  /** A value, an array, a safe integer, a BigInt, or a string in the notation. */
  Operand whole(Value given) {
    return convert(given, 0);
  }

  /** The same, to be written inside a larger expression. */
  Operand part(Value given) {
    return part(whole(given));
  }

  /**
   * The operand, under a name of its own if it has grown too large to write out again.
   *
   * <p>A loop can double an expression at each turn, or nest it ten thousand deep.
   */
  Operand part(Operand operand) {
    if (room(operand.expr(), LARGEST_PART, DEEPEST_PART) >= 0) {
      return operand;
    }
    return named.computeIfAbsent(operand.expr(), unused -> recorder.define(freshName(), operand));
  }

  /** How many nodes are left after writing the expression; negative if it does not fit. */
  private int room(Expr expr, int nodes, int levels) {
    int left = levels > 0 ? nodes - 1 : -1;
    for (Expr inner : recorder.environment().writtenIn(expr)) {
      if (left < 0) {
        break;
      }
      left = room(inner, left, levels - 1);
    }
    return left;
  }

  private String freshName() {
    String name = "part" + ++parts;
    return recorder.environment().names().contains(name) ? freshName() : name;
  }

  private Operand convert(Value given, int depth) {
    Limits.checkpoint();
    Optional<JsHandle> handle = JsHandle.in(given);
    if (handle.isPresent()) {
      return depth == 0 ? handle.get().operand() : part(handle.get().operand());
    }
    if (given.isString()) {
      return read(given.asString(), List.of());
    }
    if (given.isNumber()) {
      return number(given);
    }
    if (given.hasArrayElements()) {
      SizeLimits.checkNesting(depth + 1);
      List<Operand> items = new ArrayList<>();
      for (Value element : elements(given, "a list")) {
        items.add(convert(element, depth + 1));
      }
      return Operands.sequence(items);
    }
    if (isRecord(given)) {
      SizeLimits.checkNesting(depth + 1);
      List<String> names = new ArrayList<>();
      List<Operand> fields = new ArrayList<>();
      for (String key : given.getMemberKeys()) {
        names.add(
            ScriptReader.name(key)
                .filter(name -> !names.contains(name))
                .orElseThrow(
                    () ->
                        new AlgebraException(
                            "\""
                                + ValuePhrases.clip(key)
                                + "\" cannot name a field of this record")));
        fields.add(convert(given.getMember(key), depth + 1));
      }
      return Operands.fields(names, fields);
    }
    throw new AlgebraException(
        kind(given) + " cannot be used as a value",
        "give a value, an array, a whole number, or a string such as \"x^2 - 1/2\"");
  }

  /** Whether it is a plain object that has some property. */
  private static boolean isRecord(Value given) {
    Value type = given.getMetaObject();
    return type != null
        && type.getMetaSimpleName().equals("Object")
        && !given.getMemberKeys().isEmpty();
  }

  private static String kind(Value given) {
    if (given.isNull() || given.isBoolean()) {
      return given.toString();
    }
    return given.canExecute() ? "a function" : "an object";
  }

  private static Operand number(Value given) {
    boolean big = given.getMetaObject().getMetaSimpleName().equals("bigint");
    if (!big && !(given.asDouble() % 1 == 0 && Math.abs(given.asDouble()) <= SAFE_INTEGER)) {
      throw new AlgebraException(
          "the JavaScript number " + given + " is not known to be exact",
          "write a fraction as a string, \"1/3\", and a large whole number as a BigInt, 10n ** 20n");
    }
    Rational number =
        big ? Rational.of(given.asBigInteger()) : Rational.of((long) given.asDouble());
    Operand size = Operands.constant(number.abs());
    return number.signum() < 0 ? Operands.negation(size) : size;
  }

  /** Evaluates a string in the notation, in which the holes stand for the given operands. */
  Operand read(String text, List<Operand> holes) {
    try {
      ExprSyntax node = ScriptReader.expression(text, recorder.environment());
      require(new Resolver(text, recorder.environment(), Set.of(), List.of(node)));
      return new Evaluator(recorder, holes).evaluate(node);
    } catch (Problem problem) {
      AlgebraException refusal = DetailedRefusal.inString(text, problem);
      if (problem.getCause() instanceof Calls.Unverified) {
        faults.accept(refusal);
      }
      throw refusal;
    }
  }

  /** Records the claim that a string states. */
  void claim(String text, List<Operand> holes) {
    try {
      StatementSyntax.Claim claim = ScriptReader.claim(text, recorder.environment());
      require(new Resolver(text, recorder.environment(), Set.of(), claim));
      new Evaluator(recorder, holes).claim(claim);
    } catch (Problem problem) {
      throw DetailedRefusal.inString(text, problem);
    }
  }

  private void require(Resolver resolver) {
    for (Problem problem : resolver.problems()) {
      throw problem;
    }
    resolver.warnings().forEach(warnings);
  }

  static List<Value> elements(Value array, String role) {
    if (!array.hasArrayElements()) {
      throw new AlgebraException(role + " must be an array");
    }
    SizeLimits.checkItems(array.getArraySize());
    return LongStream.range(0, array.getArraySize()).mapToObj(array::getArrayElement).toList();
  }
}
