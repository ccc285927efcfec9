package eliminant.internal.compute.display.layout;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.algebra.Symbol;
import eliminant.elimination.Solver;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.plot.Point;
import eliminant.internal.compute.display.plot.Scene;
import eliminant.internal.compute.display.solutions.Branch;
import eliminant.internal.compute.display.solutions.ClosedForms;
import eliminant.internal.compute.display.tex.StepTex;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.Tex;
import eliminant.internal.support.fault.Count;
import eliminant.internal.verify.systems.SolutionsChecker;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds where each two curves of a plot meet, and says which curves meet where. */
final class Meetings {
  /** Pairs are solved only among so many curves, and only if their degrees allow so many points. */
  private static final int MOST_CURVES = 8;

  private static final int MOST_SOLUTIONS = 64;

  /** More points than this are only counted. */
  private static final int MOST_LISTED = 4;

  /** Longer TeX is no way to refer to a curve or a point within a sentence. */
  private static final int LONGEST_NAME = 36;

  private static final int LONGEST_POINT = 90;
  private static final int DIGITS = 4;

  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth");

  private final Value.Plot plot;
  private final List<PlotItem> items;
  private final List<Symbol> axes;

  /** The name of each named point, by the TeX of its coordinates. */
  private final Map<String, String> names;

  private final List<Point> crossings = new ArrayList<>();
  private final List<List<TextRun>> pairs = new ArrayList<>();

  Meetings(Value.Plot plot, List<PlotItem> items, Map<String, String> names) {
    this.plot = plot;
    this.items = items;
    this.names = names;
    this.axes = List.of(plot.x(), plot.y());
    List<Integer> curves =
        IntStream.range(0, items.size()).filter(i -> !items.get(i).isFamily()).boxed().toList();
    if (plot.curves().size() > 2 && items.size() <= MOST_CURVES) {
      for (int i : curves) {
        curves.stream().filter(j -> j > i).forEach(j -> solve(i, j));
      }
    }
  }

  static List<Solutions.Point> real(Solutions solutions) {
    return solutions.points().stream().filter(Solutions.Point::real).toList();
  }

  /** The real points of two curves that are not on all. */
  List<Point> crossings() {
    return crossings;
  }

  /** A sentence for each two curves that meet elsewhere than all do. */
  List<List<TextRun>> pairs() {
    return pairs;
  }

  private void solve(int i, int j) {
    Scene.Curve a = items.get(i).curves().get(0);
    Scene.Curve b = items.get(j).curves().get(0);
    List<TextRun> sentence = new ArrayList<>(both(i, j));
    if (!a.f().gcd(b.f()).isConstant()) {
      sentence.add(TextRun.words(" have a component in common."));
      pairs.add(sentence);
    } else if (a.f().degree(axes) * b.f().degree(axes) <= MOST_SOLUTIONS) {
      Polynomial below =
          Stream.concat(a.excluded().stream(), b.excluded().stream())
              .reduce(Polynomial.ONE, Polynomial::times);
      List<Quotient> system =
          Stream.of(a, b)
              .map(curve -> Quotient.of(curve.f(), Domain.without(below, curve.f())))
              .toList();
      Solutions found = Solver.solve(system, axes);
      SolutionsChecker.check(system, axes, found);
      int count = real(found).size();
      if (count > real(plot.intersections()).size()) {
        List<Point> common = real(plot.intersections()).stream().map(Point::of).toList();
        real(found).stream()
            .map(Point::of)
            .filter(point -> !common.contains(point))
            .forEach(crossings::add);
        sentence.add(
            TextRun.words(
                count > MOST_LISTED ? " meet in " + Count.of(count, "real point") : " meet at "));
        sentence.addAll(listed(found));
        sentence.add(TextRun.words("."));
        pairs.add(sentence);
      }
    }
  }

  private List<TextRun> both(int i, int j) {
    return items.stream()
            .allMatch(item -> item.isFamily() || item.legend().length() <= LONGEST_NAME)
        ? List.of(
            TextRun.tex(items.get(i).legend()),
            TextRun.words(" and "),
            TextRun.tex(items.get(j).legend()))
        : List.of(TextRun.words("The " + ORDINALS.get(i) + " curve and the " + ORDINALS.get(j)));
  }

  /**
   * The sentence on the points common to all the curves; empty if there is nothing to say.
   *
   * @param drawn how many of them are in the window
   */
  List<TextRun> ofAll(int drawn, boolean listing) {
    Solutions solutions = plot.intersections();
    int real = real(solutions).size();
    boolean two = plot.curves().size() == 2;
    if (real == 0 && !two) {
      boolean said = items.size() > 2 && items.stream().noneMatch(PlotItem::isFamily);
      return said ? List.of(TextRun.words("No real point lies on all the curves.")) : List.of();
    }
    List<TextRun> points = listing ? listed(solutions) : List.of();
    int others = solutions.distinct() - real;
    List<TextRun> sentence = new ArrayList<>();
    sentence.add(
        TextRun.words(
            (two ? "The curves meet in " : "All the curves meet in ")
                + (real == 0 ? "no real point" : Count.of(real, "real point"))
                + (real == drawn ? "" : " (" + Count.of(real - drawn) + " beyond the figure)")
                + (points.isEmpty() ? "" : ", ")));
    sentence.addAll(points);
    sentence.add(
        TextRun.words(
            others == 0
                ? "."
                : (real == 0 ? ", but in " : ", and in ") + others + " with complex coordinates."));
    return sentence;
  }

  /** The real points, joined by commas and "and"; none if they are too many. */
  private List<TextRun> listed(Solutions solutions) {
    List<Solutions.Point> real = real(solutions);
    if (real.isEmpty() || real.size() > MOST_LISTED) {
      return List.of();
    }
    List<Branch> exact =
        ClosedForms.of(solutions, List.of()).branches().stream()
            .filter(branch -> branch.isExplicit() && !branch.isImaginary())
            .toList();
    StepTex writer = new StepTex(axes);
    List<String> points = exact.stream().map(branch -> writer.point(branch, axes)).toList();
    if (exact.stream().mapToInt(Branch::count).sum() < real.size()
        || points.stream().anyMatch(tex -> tex.length() > LONGEST_POINT)) {
      points = real.stream().map(Meetings::decimals).toList();
    }
    Stream<String> named =
        points.stream()
            .filter(names::containsKey)
            .map(tex -> names.getOrDefault(tex, tex))
            .sorted();
    points = Stream.concat(named, points.stream().filter(tex -> !names.containsKey(tex))).toList();
    List<TextRun> runs = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      if (i > 0) {
        runs.add(TextRun.words(i == points.size() - 1 ? " and " : ", "));
      }
      runs.add(TextRun.tex(points.get(i)));
    }
    return runs;
  }

  private static String decimals(Solutions.Point point) {
    return StepTex.tuple(point.coordinates().stream().map(z -> decimal(z.re())).toList());
  }

  /** A short fraction, or else the first digits, cut off as those of the table are. */
  private static Tex decimal(Solutions.Part part) {
    Rational value = part.value();
    if (part.exact() && value.toString().length() <= 2 * DIGITS) {
      return Tex.atom(
          ValueTex.inFull(ValueOps.of(Quotient.of(value))).replace("\\frac", "\\tfrac"));
    }
    BigDecimal above = new BigDecimal(value.numerator());
    BigDecimal below = new BigDecimal(value.denominator());
    BigDecimal rough = above.divide(below, new MathContext(1, RoundingMode.DOWN));
    BigDecimal cut =
        above.divide(
            below, Math.max(1, rough.scale() - rough.precision() + DIGITS), RoundingMode.DOWN);
    boolean whole = part.exact() && cut.multiply(below).compareTo(above) == 0;
    return Tex.atom(
        whole ? cut.stripTrailingZeros().toPlainString() : cut.toPlainString() + "{\\ldots}");
  }
}
