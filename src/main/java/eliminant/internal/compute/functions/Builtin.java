package eliminant.internal.compute.functions;

import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.CallTex;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.engine.systems.Ordering;
import eliminant.internal.verify.Evidence;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of a function of the language. Its routines for Singular and SymPy are in the
 * resource {@code export/functions/NAME.txt}.
 *
 * <p>The methods that return {@code this} complete a declaration, and are called only there.
 */
public final class Builtin {
  /** Checks a result against the arguments, without the method that made it. */
  @FunctionalInterface
  interface Checker {
    /** The check that the result passed; throws a {@code Rejection} if it did not. */
    Evidence check(Arguments in, Argument result);
  }

  /** What the manual says: a sentence or two of AsciiDoc, and a call that needs no definition. */
  public record Help(String text, String example) {}

  /** How the manual names the method and the check, in AsciiDoc. */
  public record Algorithms(String method, String check) {}

  /**
   * An entry for the key below a block: the TeX of the notation, and its meaning in words and
   * $TeX$.
   */
  public record Key(String tex, String meaning) {}

  private final Signature signature;
  private final Function<Arguments, Value> method;
  private final Checker checker;
  private final Set<Trait> traits = new HashSet<>();
  private Function<Arguments, List<Symbol>> parameters = in -> List.of();
  private boolean general;
  private Function<CallTex, Tex> notation = CallTex::byName;
  private Help help = new Help("", "");
  private @Nullable Algorithms algorithms;
  private @Nullable Key key;
  private @Nullable Function<Arguments, Ordering> ordering;

  private Builtin(String signature, Function<Arguments, Value> method, Checker checker) {
    this.signature = new Signature(signature);
    this.method = method;
    this.checker = checker;
  }

  /** A function whose every result must pass the checker before it is used. */
  static Builtin checked(String signature, Function<Arguments, Value> method, Checker checker) {
    return new Builtin(signature, method, checker);
  }

  Builtin help(String text, String example) {
    help = new Help(text, example);
    return this;
  }

  public Help help() {
    return help;
  }

  Builtin algorithms(String method, String check) {
    algorithms = new Algorithms(method, check);
    return this;
  }

  public Optional<Algorithms> algorithms() {
    return Optional.ofNullable(algorithms);
  }

  Builtin key(String tex, String meaning) {
    key = new Key(tex, meaning);
    return this;
  }

  public Optional<Key> key() {
    return Optional.ofNullable(key);
  }

  /** Without this, a call is written with the function's name. */
  Builtin written(Function<CallTex, Tex> writer) {
    notation = writer;
    return this;
  }

  public Tex notation(CallTex call) {
    return notation.apply(call);
  }

  /** The polynomials of its result are printed in this order, each leading term first. */
  Builtin ordered(Function<Arguments, Ordering> order) {
    ordering = order;
    return this;
  }

  public Optional<Ordering> ordering(Arguments in) {
    return Optional.ofNullable(ordering).map(order -> order.apply(in));
  }

  Builtin with(Trait trait) {
    traits.add(trait);
    return this;
  }

  public boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** The result may not hold for special values of these letters. */
  Builtin takingAsGeneral(Function<Arguments, List<Symbol>> letters) {
    general = true;
    parameters = letters;
    return this;
  }

  /** The result needs the leading coefficients that have these letters to be non-zero. */
  Builtin takingAsNonZero(Function<Arguments, List<Symbol>> letters) {
    parameters = letters;
    return this;
  }

  /** Whether its {@link #parameters} are taken as general, and not just as keeping the degrees. */
  boolean takesAsGeneral() {
    return general;
  }

  public Signature signature() {
    return signature;
  }

  public String name() {
    return signature.name();
  }

  public Value compute(Arguments in) {
    return method.apply(in);
  }

  /** The check that the output passes; throws a {@code Rejection} if it does not. */
  public Evidence check(Arguments in, Value output) {
    return checker.check(in, Argument.result(name(), output));
  }

  public List<Symbol> parameters(Arguments in) {
    return List.copyOf(parameters.apply(in));
  }
}
