package eliminant.internal.compute.display.layout;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Solutions;
import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.LineContent.Cell;
import eliminant.internal.compute.display.LineContent.Family;
import eliminant.internal.compute.display.LineContent.Points;
import eliminant.internal.compute.display.LineContent.SolutionSet;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.SolutionFields;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the solutions of a system: how many, closed forms, a table, and a parametrisation. */
final class SolutionsLayout {
  private static final int MOST_ROWS = 100;

  private SolutionsLayout() {}

  /** For solutions and their equations, as quotients that are set to zero. */
  static Line line(
      LineSign sign, EqualityChain head, Value.Solved value, List<Quotient> equations) {
    Solutions solutions = value.solutions();
    var writer = new ValueTex(ValueTex.Room.LINE);
    boolean allSimple = solutions.count() == solutions.distinct();
    List<Family> families = new ArrayList<>();
    for (Solutions.Family family : solutions.families()) {
      List<String> tex = writer.family(solutions, family);
      String multiplicity = allSimple ? "" : Integer.toString(family.multiplicity());
      families.add(new Family(multiplicity, tex.get(0), tex.subList(1, tex.size())));
    }
    Points points = table(solutions, solutions.points().stream().limit(MOST_ROWS).toList());
    String form =
        families.isEmpty()
            ? ""
            : LetterTex.of(solutions.parameter())
                + " = "
                + ValueTex.inFull(Arithmetic.field(value, "form"));
    var lead = new SolutionsLead(solutions, equations);
    boolean complete =
        lead.isComplete()
            || (points != null && !points.cut() && solutions.points().size() <= MOST_ROWS);
    boolean whole = solutions.points().size() <= MOST_ROWS && writer.whole();
    var set =
        new SolutionSet(
            head.tex(),
            count(solutions),
            lead.answers(),
            lead.notes(),
            lead.isExplicit() && solutions.distinct() == 1 ? null : points,
            lead.isExplicit(),
            complete,
            form,
            families,
            lead.condition());
    return new Line(sign, set, CopyTexts.of(value, whole));
  }

  private static String count(Solutions solutions) {
    int distinct = solutions.distinct();
    if (distinct == 0) {
      return "No solution.";
    }
    String all = Count.of(solutions.count(), "solution");
    if (solutions.count() != distinct) {
      all += " counted with multiplicity, " + Count.of(distinct) + " distinct";
    }
    return all + solutions.real().map(real -> real(real, distinct)).orElse("") + ".";
  }

  private static String real(int real, int distinct) {
    if (distinct == 1) {
      return real == 1 ? ", real" : ", not real";
    }
    return real == distinct ? ", all real" : ", " + (real == 0 ? "none" : Count.of(real)) + " real";
  }

  /** The points, with their multiplicities unless all are simple; null for no points. */
  static @Nullable Points table(Solutions solutions, List<Solutions.Point> points) {
    List<List<Cell>> rows = new ArrayList<>();
    boolean cut = false;
    int columns = solutions.unknowns().size() + (solutions.count() == solutions.distinct() ? 0 : 1);
    for (Solutions.Point point : points) {
      int multiplicity = solutions.families().get(point.family()).multiplicity();
      Stream<TextRun> numbers = point.coordinates().stream().map(z -> TextRun.number(complex(z)));
      rows.add(row(numbers, TextRun.number(Integer.toString(multiplicity))).subList(0, columns));
      cut |= point.coordinates().stream().anyMatch(z -> !z.re().exact() || !z.im().exact());
    }
    Stream<TextRun> unknowns = solutions.unknowns().stream().map(LetterTex::of).map(TextRun::tex);
    List<Cell> headings = row(unknowns, TextRun.words("multiplicity")).subList(0, columns);
    return rows.isEmpty() ? null : new Points(new LineContent.Table(headings, rows), cut);
  }

  private static List<Cell> row(Stream<TextRun> first, TextRun last) {
    return Stream.concat(first, Stream.of(last)).map(run -> new Cell(List.of(run), true)).toList();
  }

  /** "3/2", "1.414213562…", "-1/2 + 0.8660254037… i", "(3/2) i". */
  static String complex(Solutions.Coordinate z) {
    Rational im = z.im().value();
    if (z.im().exact() && im.isZero()) {
      return digits(z.re());
    }
    String size = digits(new Solutions.Part(im.abs(), z.im().exact(), z.im().places()));
    String unit = size.contains("/") ? "(" + size + ")\u202fi" : size + "\u202fi";
    String imaginary = size.equals("1") ? "i" : unit;
    if (z.re().exact() && z.re().value().isZero()) {
      return im.signum() < 0 ? "-" + imaginary : imaginary;
    }
    return digits(z.re()) + (im.signum() < 0 ? " -\u00a0" : " +\u00a0") + imaginary;
  }

  private static String digits(Solutions.Part part) {
    return SolutionFields.digits(part) + (part.exact() ? "" : "…");
  }
}
