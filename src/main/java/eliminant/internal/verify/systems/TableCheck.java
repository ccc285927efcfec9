package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Point;
import eliminant.internal.verify.Rejection;
import eliminant.internal.verify.scalars.Scalars;
import eliminant.internal.verify.scalars.Univariate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the table of a {@link Solutions} against its families: one row for each root, with every
 * digit right, every exact entry exact, and so the right rows marked as real.
 */
final class TableCheck {
  private static final int FIRST_BITS = 32;

  /** One solution: its family, and a box around each unknown. */
  private record Root(int family, RootBoxes.Solution solution) {}

  /** An unknown, and a rational number that it is said to equal. */
  private record Value(int unknown, Rational q) {}

  private final Solutions claim;

  /** For each exact entry, at least the number of related pairs; all but surely that number. */
  private final Map<Coincidence, Long> coincidences = new LinkedHashMap<>();

  /** The same for entries that are wholly rational: the number of solutions with that value. */
  private final Map<Value, Long> values = new LinkedHashMap<>();

  /** Rejects a table that does not have so many rows, or is malformed. */
  TableCheck(Solutions claim, int rows) {
    this.claim = claim;
    Rejection.unless(claim.points().size() == rows, "its table needs one row for each solution");
    for (Point point : claim.points()) {
      Rejection.unless(
          point.coordinates().size() == claim.unknowns().size(), "a row does not fit the unknowns");
      Rejection.unless(
          point.real() == point.coordinates().stream().allMatch(z -> z.im().value().isZero()),
          "a row is wrongly marked as real or not real");
      for (int v = 0; v < claim.unknowns().size(); v++) {
        note(v, point.coordinates().get(v), point.real());
      }
    }
  }

  /** A real row needs no algebra for its imaginary parts, since its root is shown to be real. */
  private void note(int unknown, Coordinate z, boolean realRow) {
    Rejection.unless(
        Cell.isWellFormed(z.re()) && Cell.isWellFormed(z.im()),
        "an entry of its table is malformed");
    if (z.re().exact() && z.im().value().isZero()) {
      values.put(new Value(unknown, z.re().value()), Long.MAX_VALUE);
      return;
    }
    if (z.re().exact()) {
      coincidences.put(new Coincidence(unknown, /* real= */ true, z.re().value()), Long.MAX_VALUE);
    }
    if (z.im().exact() && !realRow) {
      coincidences.put(
          new Coincidence(unknown, /* real= */ false, z.im().value().abs()), Long.MAX_VALUE);
    }
  }

  /** Does the algebra that the exact entries need. A sample may count too many, never too few. */
  void countCoincidences(Ring ring) {
    Map<Integer, Map<Integer, Univariate>> finalEquations = new HashMap<>();
    for (Value value : values.keySet()) {
      lower(values, value, count(ring.field(), value));
    }
    for (Coincidence relation : coincidences.keySet()) {
      Map<Integer, Univariate> equation =
          finalEquations.computeIfAbsent(
              relation.unknown(),
              v -> ring.characteristic(ring.matrix(claim.unknowns().get(v))).byMultiplicity());
      lower(coincidences, relation, relation.count(equation));
    }
  }

  private synchronized <K> void lower(Map<K, Long> counts, K key, long count) {
    counts.merge(key, count, Math::min);
  }

  private long count(Scalars field, Value value) {
    long count = 0;
    for (Family family : claim.families()) {
      Polynomial difference =
          family.numerators().get(value.unknown()).minus(family.denominator().times(value.q()));
      count +=
          Univariate.of(field, family.equation(), claim.parameter())
              .gcd(Univariate.of(field, difference, claim.parameter()))
              .degree();
    }
    return count;
  }

  /** Raises the precision until the table is proved or refuted; the families must be right. */
  void confirm() {
    if (claim.points().isEmpty()) {
      return;
    }
    int places =
        claim.points().stream()
            .flatMap(point -> point.coordinates().stream())
            .mapToInt(z -> Math.max(z.re().places(), z.im().places()))
            .max()
            .orElseThrow();
    int first = FIRST_BITS + 4 * places;
    List<RootBoxes> families =
        IntStream.range(0, claim.families().size()).mapToObj(k -> new RootBoxes(claim, k)).toList();
    for (int bits = first; bits <= mostBits(first); bits *= 2) {
      List<Root> roots = new ArrayList<>();
      for (int k = 0; k < families.size(); k++) {
        for (RootBoxes.Solution solution : families.get(k).at(bits)) {
          roots.add(new Root(k, solution));
        }
      }
      if (roots.size() == claim.points().size() && matches(roots, bits)) {
        return;
      }
    }
    throw new Rejection("its table could not be confirmed at any precision");
  }

  /** Far more than roots need to come apart. A rational entry passed off as cut never decides. */
  private long mostBits(int first) {
    long length = 0;
    for (Polynomial f : claim.families().stream().flatMap(SolutionsChecker::parts).toList()) {
      for (int i = 0; i < f.termCount(); i++) {
        length += f.numerator(i).bitLength() + f.denominator().bitLength();
      }
    }
    return Math.min(1 << 21, 64L * first + 20 * length);
  }

  /**
   * Whether rows and roots pair off beyond doubt; rejects a row or root with no possible partner.
   */
  private boolean matches(List<Root> roots, int bits) {
    List<List<Cell>> rows = claim.points().stream().map(point -> cells(point, bits)).toList();
    boolean[] reached = new boolean[roots.size()];
    Set<Integer> partners = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      Limits.checkpoint();
      boolean possible = false;
      int partner = -1;
      for (int k = 0; k < roots.size(); k++) {
        if (roots.get(k).family() == claim.points().get(i).family()
            && fits(rows.get(i), roots.get(k), /* surely= */ false)) {
          possible = true;
          reached[k] = true;
          boolean real = roots.get(k).solution().real() || !claim.points().get(i).real();
          partner = real && fits(rows.get(i), roots.get(k), /* surely= */ true) ? k : partner;
        }
      }
      Rejection.unless(possible, "row " + (i + 1) + " of its table is not a solution");
      partners.add(partner);
    }
    Rejection.unless(
        IntStream.range(0, reached.length).allMatch(k -> reached[k]),
        "a solution is missing from its table");
    return partners.size() == rows.size()
        && !partners.contains(-1)
        && valuesAreTrue(roots, bits)
        && coincidencesAreTrue(roots);
  }

  private static List<Cell> cells(Point point, int bits) {
    List<Cell> cells = new ArrayList<>();
    for (Coordinate z : point.coordinates()) {
      cells.addAll(List.of(Cell.of(z.re(), bits), Cell.of(z.im(), bits)));
    }
    return cells;
  }

  private static boolean fits(List<Cell> row, Root root, boolean surely) {
    for (int i = 0; i < row.size(); i++) {
      Box box = root.solution().boxes().get(i / 2);
      Interval value = i % 2 == 0 ? box.re() : box.im();
      if (!(surely ? row.get(i).confirms(value) : row.get(i).meets(value))) {
        return false;
      }
    }
    return true;
  }

  /** If no more boxes hold a value than there are solutions with it, each of those has it. */
  private boolean valuesAreTrue(List<Root> roots, int bits) {
    return values.entrySet().stream()
        .allMatch(
            entry -> {
              Box q = Box.of(entry.getKey().q(), Rational.ZERO, bits);
              int unknown = entry.getKey().unknown();
              return roots.stream()
                      .filter(root -> root.solution().boxes().get(unknown).meets(q))
                      .count()
                  == entry.getValue();
            });
  }

  private boolean coincidencesAreTrue(List<Root> roots) {
    List<Integer> multiplicities =
        roots.stream().map(root -> claim.families().get(root.family()).multiplicity()).toList();
    return coincidences.entrySet().stream()
        .allMatch(
            entry -> {
              Coincidence relation = entry.getKey();
              List<Box> values =
                  roots.stream()
                      .map(root -> root.solution().boxes().get(relation.unknown()))
                      .toList();
              return relation.countNear(values, multiplicities) == entry.getValue();
            });
  }
}
