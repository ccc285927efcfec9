package eliminant.internal.engine.roots;

import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.internal.IntegerPolynomial;
import eliminant.internal.engine.modular.Integers;
import eliminant.internal.engine.modular.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The rows of one family of solutions. Each root is refined only as far as its own row needs. */
final class FamilyTable {
  /** With the columns' own margin, this decides ten digits for nearly every root. */
  private static final int FIRST_EXTRA = 32;

  private final RootDiscs roots;
  private final List<Column> columns;
  private final Evaluation below;
  private final List<Evaluation> above;
  private final double cost;

  /** For each root, how many bits its balls are narrower than the columns ask for. */
  private final int[] extras;

  /** For each root, a ball around each unknown. */
  private final List<List<Ball>> balls = new ArrayList<>();

  FamilyTable(Family family) {
    IntegerPolynomial equation = IntegerPolynomial.of(family.equation());
    roots = new RootDiscs(equation);
    columns = FinalEquations.of(family).stream().map(Column::new).toList();
    // With one integer cleared from them all, the quotients are unchanged.
    Rational common =
        Rational.of(
            family.numerators().stream()
                .map(Polynomial::denominator)
                .reduce(family.denominator().denominator(), Integers::lcm));
    below = new Evaluation(IntegerPolynomial.of(family.denominator().times(common)));
    above =
        family.numerators().stream()
            .map(f -> new Evaluation(IntegerPolynomial.of(f.times(common))))
            .toList();
    cost = roots.cost() * (above.size() + 4);
    extras = new int[roots.discs().size()];
    balls.addAll(Workers.map(extras.length, cost, this::narrower));
  }

  /** The coordinates of each solution, with so many significant digits in those that are cut. */
  List<List<Coordinate>> rows(int digits) {
    List<Boolean> real = roots.real();
    while (true) {
      List<List<Optional<Coordinate>>> values =
          Workers.map(
              columns.size(),
              cost / 10,
              v ->
                  columns
                      .get(v)
                      .read(balls.stream().map(row -> row.get(v)).toList(), real, digits));
      int[] undecided =
          IntStream.range(0, real.size())
              .filter(i -> values.stream().anyMatch(column -> column.get(i).isEmpty()))
              .toArray();
      if (undecided.length == 0) {
        return rows(values, real);
      }
      List<List<Ball>> better =
          Workers.map(
              undecided.length, cost * undecided.length / real.size(), k -> narrower(undecided[k]));
      IntStream.range(0, undecided.length).forEach(k -> balls.set(undecided[k], better.get(k)));
    }
  }

  private static List<List<Coordinate>> rows(
      List<List<Optional<Coordinate>>> columns, List<Boolean> real) {
    List<List<Coordinate>> rows = new ArrayList<>();
    for (int i = 0; i < real.size(); i++) {
      int root = i;
      List<Coordinate> row =
          columns.stream().map(column -> column.get(root).orElseThrow()).toList();
      rows.add(row);
      if (!real.get(i)) {
        rows.add(row.stream().map(FamilyTable::conjugate).toList());
      }
    }
    return rows;
  }

  private static Coordinate conjugate(Coordinate z) {
    return new Coordinate(
        z.re(), new Part(z.im().value().negate(), z.im().exact(), z.im().places()));
  }

  /** A ball around each unknown at one root, with about twice as many extra bits as the last. */
  private List<Ball> narrower(int position) {
    int extra = 2 * extras[position] + FIRST_EXTRA;
    Limits.checkBits(extra);
    extras[position] = extra;
    Ball disc = roots.discs().get(position);
    int[] radii = columns.stream().mapToInt(column -> column.radius() - extra).toArray();
    int least = IntStream.of(radii).min().orElseThrow();
    int slope = above.stream().mapToInt(f -> f.slope(disc)).reduce(below.slope(disc), Math::max);
    Ball root = disc;
    for (int slack = 16; ; slack *= 2) {
      Ball estimate = below.accuratelyAt(root.centre(), 2);
      int scale = (estimate.accuracy() > 0 ? estimate.centre().lower() : 0) - slack;
      root = roots.refine(disc, least + scale - Math.max(slope, scale));
      Ball denominator = below.over(root, least + scale);
      List<Ball> row = new ArrayList<>();
      for (int v = 0; v < radii.length && row.size() == v && denominator.accuracy() > 0; v++) {
        Ball value = above.get(v).over(root, radii[v] + scale).dividedBy(denominator);
        if (value.radius() <= radii[v]) {
          row.add(new Ball(value.centre(), radii[v]));
        } else {
          slack = Math.max(slack, (slack + value.radius() - radii[v]) / 2 + 8);
        }
      }
      if (row.size() == radii.length) {
        return row;
      }
    }
  }
}
