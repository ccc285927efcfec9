package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The square roots in some values, each with a letter to stand for it. Arithmetic is done on the
 * letters, and the result is reduced by their equations.
 *
 * <p>The numbers under the roots are split into coprime factors, none a square. Their roots and
 * that of −1 are then independent, so they span a field, and need no factoring. The root of an
 * expression has either sign: a value is zero only if it is so for both, and can be divided by only
 * if it is zero for neither.
 */
public final class Roots {
  /** A letter and its square, which has only the letters of earlier roots. */
  public record Root(Symbol letter, Quotient square, Value radicand) {
    public boolean isOfNumber() {
      return ValueOps.asWhole(radicand).isPresent();
    }

    public Quotient relation() {
      return Quotient.of(letter).pow(2).minus(square);
    }
  }

  private final List<Root> roots = new ArrayList<>();
  private final Set<Symbol> taken = new HashSet<>();

  public Roots(List<Value> values) {
    Set<BigInteger> numbers = new HashSet<>();
    Set<Value> radicands = new HashSet<>();
    values.forEach(value -> collect(value, numbers, radicands));
    taken.addAll(ValueOps.symbolsIn(new Value.Sequence(values)));
    Surds.coprimeBase(numbers)
        .forEach(number -> add(ValueOps.of(Quotient.of(Rational.of(number)))));
    // A radicand is written longer than those inside it.
    radicands.stream()
        .map(radicand -> Map.entry(PlainNotation.of(radicand), radicand))
        .sorted(
            Comparator.comparing((Map.Entry<String, Value> named) -> named.getKey().length())
                .thenComparing(Map.Entry::getKey))
        .forEach(named -> add(named.getValue()));
  }

  private static void collect(Value value, Set<BigInteger> numbers, Set<Value> radicands) {
    ValueOps.partsOf(value).forEach(part -> collect(part, numbers, radicands));
    if (value instanceof Value.Surd surd) {
      for (Value.Surd.Term term : surd.terms()) {
        numbers.add(term.number());
        term.radicands().stream()
            .filter(radicands::add)
            .forEach(inner -> collect(inner, numbers, radicands));
      }
    }
  }

  private void add(Value radicand) {
    Symbol letter = Symbol.fresh(taken);
    taken.add(letter);
    roots.add(new Root(letter, scalar(radicand), radicand));
  }

  public static boolean occurIn(List<Value> values) {
    for (Value value : values) {
      if (value instanceof Value.Surd || occurIn(ValueOps.partsOf(value))) {
        return true;
      }
    }
    return false;
  }

  /** Applies an operation that commutes with putting values in place of letters. */
  static Value through(List<Value> values, Function<List<Value>, Value> operation) {
    Roots roots = new Roots(values);
    return roots.lower(operation.apply(values.stream().map(roots::lift).toList()));
  }

  public List<Root> all() {
    return roots;
  }

  /** The value, with letters in place of its roots. */
  public Value lift(Value value) {
    return ValueOps.mapLeaves(
        value, leaf -> leaf instanceof Value.Surd ? ValueOps.of(scalar(leaf)) : leaf);
  }

  private Quotient scalar(Value value) {
    return value instanceof Value.Surd surd
        ? Quotient.sum(surd.terms().stream().map(this::scalar).toList())
        : ValueOps.asScalar(value).orElseThrow();
  }

  private Quotient scalar(Value.Surd.Term term) {
    Quotient product = term.coefficient();
    BigInteger rest = term.number();
    for (Root root : roots) {
      Limits.checkpoint();
      int times = term.radicands().contains(root.radicand()) ? 1 : 0;
      BigInteger base = ValueOps.asWhole(root.radicand()).orElse(BigInteger.ZERO);
      for (;
          base.signum() < 0
              ? rest.signum() < 0
              : base.signum() > 0 && rest.remainder(base).signum() == 0;
          times++) {
        rest = rest.divide(base);
      }
      if (times > 0) {
        product =
            product
                .times(root.square().pow(times / 2))
                .times(Quotient.of(root.letter()).pow(times % 2));
      }
    }
    return product;
  }

  /** The way back, to a value with no root in a denominator; refuses one that is not defined. */
  public Value lower(Value value) {
    return ValueOps.mapLeaves(
        value,
        leaf ->
            leaf instanceof Value.Equation equation
                ? Arithmetic.equate(lower(equation.left()), lower(equation.right()))
                : leaf instanceof Value.Scalar scalar ? lower(scalar.value()) : leaf);
  }

  private Value lower(Quotient value) {
    Quotient reduced =
        reduce(
            reduce(Quotient.of(value.numerator()))
                .times(inverse(Quotient.of(value.denominator()))));
    List<Value.Surd.Term> terms = new ArrayList<>();
    split(new Value.Surd.Term(reduced, BigInteger.ONE, List.of()), 0, terms);
    terms.sort(
        Comparator.comparing((Value.Surd.Term term) -> term.radicands().size())
            .thenComparing(term -> term.number().signum() < 0)
            .thenComparing(term -> term.number().abs()));
    return reduced.symbols().stream().noneMatch(this::isRoot)
        ? ValueOps.of(reduced)
        : new Value.Surd(List.copyOf(terms));
  }

  public boolean isRoot(Symbol letter) {
    return roots.stream().anyMatch(root -> root.letter().equals(letter));
  }

  /** Takes the letters of the roots, from the given one on, out of a term's coefficient. */
  private void split(Value.Surd.Term term, int from, List<Value.Surd.Term> terms) {
    if (term.coefficient().isZero()) {
      return;
    }
    if (from == roots.size()) {
      terms.add(term);
      return;
    }
    Root root = roots.get(from);
    Optional<BigInteger> number = ValueOps.asWhole(root.radicand());
    split(
        new Value.Surd.Term(
            term.coefficient().coefficient(root.letter(), 0), term.number(), term.radicands()),
        from + 1,
        terms);
    split(
        new Value.Surd.Term(
            term.coefficient().coefficient(root.letter(), 1),
            term.number().multiply(number.orElse(BigInteger.ONE)),
            number.isPresent()
                ? term.radicands()
                : Stream.concat(term.radicands().stream(), Stream.of(root.radicand())).toList()),
        from + 1,
        terms);
  }

  /** A polynomial in the roots, with each square replaced. */
  private Quotient reduce(Quotient value) {
    Quotient result = value;
    for (int i = roots.size() - 1; i >= 0; i--) {
      Root root = roots.get(i);
      if (result.degree(root.letter()) > 1) {
        List<Quotient> coefficients = result.coefficients(root.letter());
        Quotient[] halves = {Quotient.ZERO, Quotient.ZERO};
        for (int k = coefficients.size() - 1; k >= 0; k--) {
          Limits.checkpoint();
          halves[k % 2] = halves[k % 2].times(root.square()).plus(coefficients.get(k));
        }
        result = Quotient.fromCoefficients(List.of(halves), root.letter());
      }
    }
    return result;
  }

  /** Multiplies by conjugates until the chosen roots are gone, and tells of each conjugate. */
  private Quotient norm(Quotient value, Predicate<Root> chosen, Consumer<Quotient> conjugates) {
    Quotient result = reduce(value);
    for (int i = roots.size() - 1; i >= 0; i--) {
      Symbol letter = roots.get(i).letter();
      if (chosen.test(roots.get(i)) && result.degree(letter) > 0) {
        Quotient conjugate = result.substitute(Map.of(letter, Quotient.of(letter).negate()));
        conjugates.accept(conjugate);
        result = reduce(result.times(conjugate));
      }
    }
    return result;
  }

  /** A scalar that is zero just where the given one is zero for some signs of its roots. */
  public static Value overSigns(Value scalar) {
    Roots roots = new Roots(List.of(scalar));
    return roots.lower(
        roots.norm(roots.scalar(scalar), root -> !root.isOfNumber(), conjugate -> {}));
  }

  private Quotient inverse(Quotient value) {
    List<Quotient> conjugates = new ArrayList<>();
    Quotient norm = norm(value, root -> true, conjugates::add);
    if (norm.isZero()) {
      throw new AlgebraException(
          conjugates.isEmpty()
              ? "division by zero"
              : "this divides by zero for one sign of a square root");
    }
    return conjugates.stream().reduce(Quotient.ONE, (a, b) -> reduce(a.times(b))).dividedBy(norm);
  }

  /** The refusal of a claim that holds for one sign and not for the other. */
  public static AlgebraException dependsOnSign() {
    return new AlgebraException(
        "this claim depends on the sign of a square root",
        "the root of an expression stands for both signs; compare the squares, or name the root and state it with given");
  }
}
