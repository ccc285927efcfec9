package eliminant.internal.verify.systems;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.Solutions.Point;
import eliminant.internal.verify.Rejection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the table of a {@link Solutions} against its families: one row for each root, with every
 * digit right, every exact entry exact, and so the right rows marked as real.
 */
final class TableCheck {
  private static final int FIRST_BITS = 128;

  /** One solution: its family, and a box around each unknown. */
  private record Root(int family, List<Box> boxes) {}

  private final Solutions claim;

  /** For each exact entry, at least the number of related pairs; all but surely that number. */
  private final Map<Coincidence, Long> coincidences = new LinkedHashMap<>();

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
        note(v, /* real= */ true, point.coordinates().get(v).re());
        note(v, /* real= */ false, point.coordinates().get(v).im());
      }
    }
  }

  private void note(int unknown, boolean real, Part part) {
    Rejection.unless(Cell.isWellFormed(part), "an entry of its table is malformed");
    if (part.exact()) {
      coincidences.put(new Coincidence(unknown, real, part.value()), Long.MAX_VALUE);
    }
  }

  /** Does the algebra that the exact entries need. A sample may count too many, never too few. */
  <E> void countCoincidences(Ring<E> ring) {
    Map<Integer, Univariate<E>> finalEquations = new HashMap<>();
    coincidences.replaceAll(
        (relation, before) ->
            Math.min(
                before,
                relation.count(
                    finalEquations.computeIfAbsent(
                        relation.unknown(),
                        v -> ring.characteristic(ring.matrix(claim.unknowns().get(v)))))));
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
    List<Weierstrass> finders =
        IntStream.range(0, claim.families().size()).mapToObj(k -> finder(k, first)).toList();
    long most = mostBits(first);
    for (int bits = first; bits <= most; bits *= 2) {
      Optional<List<Root>> roots = enclose(finders, bits);
      if (roots.isPresent() && matches(roots.get())) {
        return;
      }
    }
    throw new Rejection("its table could not be confirmed at any precision");
  }

  /** Far more than roots need to come apart. A rational entry passed off as cut never decides. */
  private long mostBits(int first) {
    long length = claim.families().toString().length();
    return Math.min(1 << 21, 64 * (first + length));
  }

  /** The rows of a family serve as the first guesses at the roots of its equation. */
  private Weierstrass finder(int family, int bits) {
    List<Box> seeds = new ArrayList<>();
    for (Point point : claim.points()) {
      if (point.family() == family) {
        Rational re = Rational.ZERO;
        Rational im = Rational.ZERO;
        for (int v = 0; v < claim.form().size(); v++) {
          re = re.plus(claim.form().get(v).times(point.coordinates().get(v).re().value()));
          im = im.plus(claim.form().get(v).times(point.coordinates().get(v).im().value()));
        }
        seeds.add(Box.of(re, im, bits));
      }
    }
    Polynomial equation = claim.families().get(family).equation();
    Rejection.unless(
        seeds.size() == equation.degree(claim.parameter()), "a row is given to the wrong family");
    return new Weierstrass(equation, claim.parameter(), seeds);
  }

  private Optional<List<Root>> enclose(List<Weierstrass> finders, int bits) {
    List<Root> roots = new ArrayList<>();
    for (int k = 0; k < finders.size(); k++) {
      Family family = claim.families().get(k);
      List<Interval> below =
          Weierstrass.coefficients(family.denominator(), claim.parameter(), bits);
      List<List<Interval>> above =
          family.numerators().stream()
              .map(f -> Weierstrass.coefficients(f, claim.parameter(), bits))
              .toList();
      for (Box t : finders.get(k).at(bits).orElse(List.of())) {
        Box denominator = t.under(below);
        List<Box> boxes =
            above.stream().flatMap(f -> t.under(f).dividedBy(denominator).stream()).toList();
        if (boxes.size() == above.size()) {
          roots.add(new Root(k, boxes));
        }
      }
    }
    return Optional.of(roots).filter(found -> found.size() == claim.points().size());
  }

  /**
   * Whether rows and roots pair off beyond doubt; rejects a row or root with no possible partner.
   */
  private boolean matches(List<Root> roots) {
    List<List<Cell>> rows = claim.points().stream().map(TableCheck::cells).toList();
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
          partner = fits(rows.get(i), roots.get(k), /* surely= */ true) ? k : partner;
        }
      }
      Rejection.unless(possible, "row " + (i + 1) + " of its table is not a solution");
      partners.add(partner);
    }
    Rejection.unless(
        IntStream.range(0, reached.length).allMatch(k -> reached[k]),
        "a solution is missing from its table");
    return partners.size() == rows.size() && !partners.contains(-1) && coincidencesAreTrue(roots);
  }

  private static List<Cell> cells(Point point) {
    List<Cell> cells = new ArrayList<>();
    for (Coordinate z : point.coordinates()) {
      cells.addAll(List.of(Cell.of(z.re()), Cell.of(z.im())));
    }
    return cells;
  }

  private static boolean fits(List<Cell> row, Root root, boolean surely) {
    for (int i = 0; i < row.size(); i++) {
      Box box = root.boxes().get(i / 2);
      Interval value = i % 2 == 0 ? box.re() : box.im();
      if (!(surely ? row.get(i).confirms(value) : row.get(i).meets(value))) {
        return false;
      }
    }
    return true;
  }

  private boolean coincidencesAreTrue(List<Root> roots) {
    List<Integer> multiplicities =
        roots.stream().map(root -> claim.families().get(root.family()).multiplicity()).toList();
    return coincidences.entrySet().stream()
        .allMatch(
            entry -> {
              Coincidence relation = entry.getKey();
              List<Box> values =
                  roots.stream().map(root -> root.boxes().get(relation.unknown())).toList();
              return relation.countNear(values, multiplicities) == entry.getValue();
            });
  }
}
