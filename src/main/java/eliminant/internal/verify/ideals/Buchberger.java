package eliminant.internal.verify.ideals;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A Gröbner basis by Buchberger's algorithm: the pairs of least sugar first, with the criteria of
 * Gebauer and Möller.
 *
 * <p>Remainders are linear. So in a sample, a batch of pairs reduces to zero, all but surely, if a
 * random combination does.
 */
public final class Buchberger {
  /** The sugar is the degree that the polynomial would have if the inputs were homogeneous. */
  private record Element(Sparse polynomial, int sugar) {}

  /** Two elements, by their positions; or one input, as its first, where the second is negative. */
  private record Pair(int first, int second, int lcm, int sugar) {
    boolean isInput() {
      return second < 0;
    }
  }

  private final OrderedRing ring;
  private final MonomialIndex index;
  private final Reducer reducer;
  private final List<Element> elements = new ArrayList<>();

  /** The positions of the elements whose leading monomials no other's divides. */
  private final List<Integer> minimal = new ArrayList<>();

  private final PriorityQueue<Pair> pairs;

  Buchberger(OrderedRing ring, List<Sparse> generators) {
    this.ring = ring;
    index = ring.index;
    reducer = new Reducer(ring);
    List<Sparse> inputs = generators.stream().filter(f -> !f.isZero()).toList();
    pairs =
        new PriorityQueue<>(
            Comparator.comparingInt(Pair::sugar)
                .thenComparing(Pair::lcm, index::compare)
                .thenComparingInt(Pair::second)
                .thenComparingInt(Pair::first));
    for (int i = 0; i < inputs.size(); i++) {
      // In lex, an input of high degree may be what keeps the remainders of earlier pairs small.
      int sugar = index.isLex() ? 0 : degree(inputs.get(i));
      pairs.add(new Pair(i, -1, inputs.get(i).lead(), sugar));
    }
    complete(inputs);
  }

  private void complete(List<Sparse> inputs) {
    // Most pairs come to nothing, and in long runs: the batches grow while they do.
    int size = 1;
    while (!pairs.isEmpty() && !holdsOne()) {
      List<Pair> batch = take(size);
      Pair last = batch.get(batch.size() - 1);
      Sparse rest = last.isInput() ? remainder(inputs.get(last.first())) : remainderOfSum(batch);
      if (rest.isZero()) {
        size = Math.min(2 * size, ring.field.batch());
      } else {
        // With the new element, the others give the last one, whose lcm is the highest.
        pairs.addAll(batch.subList(0, batch.size() - 1));
        adopt(new Element(ring.monic(rest), Math.max(last.sugar(), degree(rest))));
        size = Math.max(1, size / 2);
      }
    }
  }

  /** What is left of f when no leading monomial divides a term: its normal form. */
  public Sparse remainder(Sparse f) {
    reducer.add(f);
    return reducer.remainder();
  }

  /** Whether the polynomial is in the ideal. */
  boolean contains(Polynomial f) {
    for (int lead : leads()) {
      for (int v = 0; v < ring.letters.size(); v++) {
        int power = index.exponent(lead, v);
        if (power > 0 && power == index.degree(lead) && f.degree(ring.letters.get(v)) > 4 * power) {
          return byHorner(f, v).isZero();
        }
      }
    }
    return remainder(ring.of(f)).isZero();
  }

  /**
   * The remainder of a multiple of f, of high degree in a letter; a plain division would meet far
   * more terms.
   */
  private Sparse byHorner(Polynomial f, int letter) {
    List<Polynomial> parts =
        f.times(Rational.of(f.denominator())).coefficients(ring.letters.get(letter));
    Sparse rest = ring.of(Polynomial.ZERO);
    for (int k = parts.size() - 1; k >= 0; k--) {
      reducer.add(ring.times(rest, letter));
      rest = remainder(ring.of(parts.get(k)));
    }
    return rest;
  }

  /** Whether the ideal is the whole ring, so that there is no solution. */
  boolean holdsOne() {
    return minimal.size() == 1 && index.degree(lead(minimal.get(0))) == 0;
  }

  /** The members of a minimal basis that have no eliminated letter, taken to another ring. */
  List<Sparse> membersIn(OrderedRing other) {
    return minimal.stream()
        .filter(position -> !index.hasEliminatedLetter(lead(position)))
        .map(position -> other.of(polynomial(position), ring))
        .toList();
  }

  /** The leading monomials of a minimal basis. */
  public List<Integer> leads() {
    return minimal.stream().map(this::lead).toList();
  }

  /** Whether the monomial leads a polynomial of the ideal. */
  public boolean reaches(int monomial) {
    return minimal.stream().anyMatch(position -> index.divides(lead(position), monomial));
  }

  /** The next input, or else the next pairs of one sugar, ascending. */
  private List<Pair> take(int most) {
    Pair first = pairs.remove();
    List<Pair> batch = new ArrayList<>(List.of(first));
    while (batch.size() < most
        && !first.isInput()
        && !pairs.isEmpty()
        && !pairs.element().isInput()
        && pairs.element().sugar() == first.sugar()) {
      batch.add(pairs.remove());
    }
    return batch;
  }

  private Sparse remainderOfSum(List<Pair> batch) {
    long weight = batch.size() > 1 ? ring.field.weight() : 0;
    long factor = ring.field.one();
    for (Pair pair : batch) {
      reducer.addDifference(
          factor, polynomial(pair.first()), polynomial(pair.second()), pair.lcm());
      factor = ring.field.times(factor, weight);
    }
    return reducer.remainder();
  }

  private void adopt(Element element) {
    int fresh = elements.size();
    elements.add(element);
    reducer.addDivisor(element.polynomial());
    int lead = lead(fresh);
    pairs.removeIf(
        pair ->
            !pair.isInput()
                && index.divides(lead, pair.lcm())
                && index.lcm(lead(pair.first()), lead) != pair.lcm()
                && index.lcm(lead(pair.second()), lead) != pair.lcm());
    List<Pair> candidates = new ArrayList<>(minimal.stream().map(old -> pair(old, fresh)).toList());
    // A pair is needless if the lcm of one before it divides its own, or if its leads are coprime.
    candidates.sort(
        Comparator.comparingInt((Pair pair) -> index.degree(pair.lcm()))
            .thenComparing(pair -> !isCoprime(pair))
            .thenComparingInt(Pair::sugar));
    List<Pair> needed = new ArrayList<>();
    for (Pair pair : candidates) {
      Limits.checkpoint();
      if (needed.stream().noneMatch(other -> index.divides(other.lcm(), pair.lcm()))) {
        needed.add(pair);
      }
    }
    needed.stream().filter(pair -> !isCoprime(pair)).forEach(pairs::add);
    minimal.removeIf(old -> index.divides(lead, lead(old)));
    minimal.add(fresh);
  }

  private Pair pair(int first, int second) {
    int lcm = index.lcm(lead(first), lead(second));
    return new Pair(
        first, second, lcm, index.degree(lcm) + Math.max(excess(first), excess(second)));
  }

  private int excess(int position) {
    return elements.get(position).sugar() - index.degree(lead(position));
  }

  private boolean isCoprime(Pair pair) {
    return index.degree(pair.lcm())
        == index.degree(lead(pair.first())) + index.degree(lead(pair.second()));
  }

  private int degree(Sparse f) {
    return Arrays.stream(f.monomials()).map(index::degree).max().orElse(0);
  }

  private Sparse polynomial(int position) {
    return elements.get(position).polynomial();
  }

  private int lead(int position) {
    return polynomial(position).lead();
  }
}
