package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Point;
import eliminant.internal.engine.modular.Workers;
import eliminant.internal.verify.Rejection;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Encloses the solutions of one family. The rows of the table serve only as first guesses. */
final class RootBoxes {
  /** A box around one root of the equation, and one around each unknown there. */
  record Solution(Box root, List<Box> boxes) {
    boolean real() {
      return root.equals(root.conjugate());
    }

    Solution conjugate() {
      return new Solution(root.conjugate(), boxes.stream().map(Box::conjugate).toList());
    }
  }

  /** A row that is exact throughout is taken as a guess with this many bits after the point. */
  private static final int EXACT_BITS = 64;

  private final Horner equation;
  private final IntervalNewton newton;
  private final Horner below;
  private final List<Horner> above;
  private final List<Box> seeds = new ArrayList<>();

  /** No entry of the table, nor 1, reaches 2 to this power. */
  private int largest = 1;

  RootBoxes(Solutions claim, int position) {
    Family family = claim.families().get(position);
    equation = Horner.of(family.equation(), family.equation().denominator());
    newton = new IntervalNewton(equation);
    BigInteger common =
        Stream.concat(Stream.of(family.denominator()), family.numerators().stream())
            .map(Polynomial::denominator)
            .reduce(BigInteger.ONE, (a, b) -> a.multiply(Rational.of(a, b).denominator()));
    below = Horner.of(family.denominator(), common);
    above = family.numerators().stream().map(f -> Horner.of(f, common)).toList();
    for (Point point : claim.points()) {
      if (point.family() == position) {
        seeds.add(seed(claim.form(), point.coordinates()));
      }
    }
    Rejection.unless(seeds.size() == equation.degree(), "a row is assigned to the wrong family");
  }

  /** The value of the form in a row, in units of about its error. */
  private Box seed(List<Rational> form, List<Coordinate> row) {
    Rational re = Rational.ZERO;
    Rational im = Rational.ZERO;
    int bits = Integer.MAX_VALUE;
    for (int v = 0; v < form.size(); v++) {
      Coordinate z = row.get(v);
      largest = Math.max(largest, Box.of(z.re().value(), z.im().value(), 0).size());
      re = re.plus(form.get(v).times(z.re().value()));
      im = im.plus(form.get(v).times(z.im().value()));
      for (Solutions.Part part : List.of(z.re(), z.im())) {
        if (!part.exact() && !form.get(v).isZero()) {
          bits =
              Math.min(
                  bits,
                  (int) (part.places() * 3.32)
                      - Interval.of(form.get(v), 0).magnitude().bitLength());
        }
      }
    }
    if (bits == Integer.MAX_VALUE) {
      bits = EXACT_BITS + 2 * Math.max(re.denominator().bitLength(), im.denominator().bitLength());
    }
    Box upper = Box.of(re, im.abs(), Math.max(0, bits)).corner();
    return im.signum() < 0 ? upper.conjugate() : upper;
  }

  /** All the solutions, with their unknowns in these units; none if more bits are needed. */
  List<Solution> at(int bits) {
    List<Solution> solutions =
        areApart(seeds.stream().map(z -> z.widened(BigInteger.ONE)).toList())
            ? from(seeds, bits)
            : List.of();
    return solutions.isEmpty()
        ? from(new Weierstrass(equation, bits).improve(seeds), bits)
        : solutions;
  }

  private List<Solution> from(List<Box> guesses, int bits) {
    // Of two conjugate guesses, one is enough.
    Set<Box> all = new HashSet<>(guesses);
    List<Box> needed =
        guesses.stream()
            .filter(z -> z.im().low().signum() >= 0 || !all.contains(z.conjugate()))
            .toList();
    double cost = (200 + Math.pow(bits / 16.0, 2)) * guesses.size() * guesses.size() * above.size();
    List<Optional<Solution>> found =
        Workers.map(needed.size(), cost, i -> solution(needed.get(i), bits));
    List<Solution> solutions = new ArrayList<>();
    for (int i = 0; i < needed.size() && found.get(i).isPresent(); i++) {
      Box guess = needed.get(i);
      solutions.add(found.get(i).get());
      if (guess.im().low().signum() > 0 && all.contains(guess.conjugate())) {
        solutions.add(found.get(i).get().conjugate());
      }
    }
    return solutions.size() == equation.degree()
            && areApart(solutions.stream().map(Solution::root).toList())
        ? solutions
        : List.of();
  }

  private static boolean areApart(List<Box> boxes) {
    int finest = boxes.stream().mapToInt(Box::bits).max().orElseThrow();
    List<Box> roots = boxes.stream().map(box -> box.inBits(finest)).toList();
    for (int i = 0; i < roots.size(); i++) {
      Limits.checkpoint();
      for (int j = 0; j < i; j++) {
        if (roots.get(i).meets(roots.get(j))) {
          return false;
        }
      }
    }
    return true;
  }

  private Optional<Solution> solution(Box guess, int bits) {
    OptionalInt found = below.size(guess, bits * equation.degree());
    if (found.isEmpty()) {
      return Optional.empty();
    }
    // Errors in these units move no quotient by a unit of the result.
    int fine = bits + largest - found.getAsInt() + 6;
    int slope = above.stream().mapToInt(f -> f.slope(guess)).reduce(below.slope(guess), Math::max);
    return newton
        .from(guess, Math.max(bits, fine + slope + 10))
        .flatMap(
            root -> {
              Box denominator = below.at(root, fine);
              List<Box> boxes =
                  above.stream()
                      .flatMap(f -> f.at(root, fine).dividedBy(denominator, bits).stream())
                      .toList();
              return Optional.of(new Solution(root, boxes))
                  .filter(s -> boxes.size() == above.size());
            });
  }
}
