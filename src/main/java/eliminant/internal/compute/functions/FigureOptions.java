package eliminant.internal.compute.functions;

import eliminant.algebra.Quotient;
import eliminant.algebra.Rational;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Surds;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.model.ValuePhrases;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Spelling;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The third argument of {@code plot}. It decides only what is drawn, so it is no part of the plot's
 * value, and a page reads it from the call.
 *
 * @param window the ends of the range of each unknown; none if it is left to the tool
 * @param segments the two ends of each
 */
public record FigureOptions(
    List<Spot> window, Map<String, Spot> points, List<List<Spot>> segments) {
  public static final FigureOptions NONE = new FigureOptions(List.of(), Map.of(), List.of());

  private static final List<String> FIELDS = List.of("window", "points", "segments");

  /** A coordinate must be far from the ends of the range of a double. */
  private static final double FARTHEST = 1e40;

  /**
   * Ten digits of an intersection place it in a window this narrow, against its distance from 0.
   */
  private static final double NARROWEST = 1e-7;

  /** The binary places to which a square root is taken. */
  private static final int PLACES = 256;

  /** A point of the plane, or the ends of a range: two exact numbers, and the nearest doubles. */
  public record Spot(List<Value> exact, double x, double y) {}

  /** The options of a call that has been run or audited. */
  public static FigureOptions of(Entry.Step step) {
    return of(new Arguments(Functions.of(step), Operands.values(step.inputs())));
  }

  static FigureOptions of(Arguments in) {
    if (!in.has(2)) {
      return NONE;
    }
    Map<String, Argument> given =
        fields(in.get(2), "{window: [[-2, 8], [-5, 5]], points: {A: [1, 1]}}");
    for (String name : given.keySet()) {
      if (!FIELDS.contains(name)) {
        throw in.get(2)
            .refusal(
                "a figure has no field " + ValuePhrases.clip(name),
                Spelling.hint(name, FIELDS, "it may have " + Count.and(FIELDS)));
      }
    }
    Map<String, Spot> points = new LinkedHashMap<>();
    Optional.ofNullable(given.get("points"))
        .ifPresent(
            all ->
                fields(all, "{A: [1, 1], B: [0, 2]}")
                    .forEach(
                        (name, at) -> points.put(name, spot(called(at, "the point " + name)))));
    return new FigureOptions(
        Optional.ofNullable(given.get("window")).map(FigureOptions::ranges).orElse(List.of()),
        points,
        Optional.ofNullable(given.get("segments"))
            .map(all -> segments(all, points))
            .orElse(List.of()));
  }

  private static Argument called(Argument given, String role) {
    return new Argument(given.value(), role, given.position());
  }

  private static Map<String, Argument> fields(Argument given, String example) {
    if (!(given.value() instanceof Value.Fields record)) {
      throw given.refusal(
          given.role() + " must be a record, not " + ValuePhrases.describe(given.value()),
          "write " + example);
    }
    Map<String, Argument> fields = new LinkedHashMap<>();
    record
        .parts()
        .forEach((name, part) -> fields.put(name, new Argument(part, name, given.position())));
    return fields;
  }

  private static List<Spot> ranges(Argument window) {
    if (ValueOps.partsOf(window.value()).size() != 2
        || !window.isList()
        || !window.items().stream().allMatch(FigureOptions::isPair)) {
      throw window.refusal(
          "a window is the ranges of the two unknowns", "write window: [[-2, 8], [-5, 5]]");
    }
    List<Spot> ranges =
        window.items().stream().map(range -> spot(called(range, "the window"))).toList();
    for (Spot range : ranges) {
      if (range.y() - range.x() <= Math.max(1 / FARTHEST, NARROWEST * Math.abs(range.x()))) {
        String written = ValuePhrases.clip(PlainNotation.of(new Value.Sequence(range.exact())));
        throw range.x() < range.y()
            ? window.refusal(
                "the range " + written + " is too narrow to draw",
                "move the curves nearer to the origin with subs")
            : window.refusal(
                "the range " + written + " of the window is empty", "write its lower end first");
      }
    }
    return ranges;
  }

  /** A list of more than two points is a broken line. */
  private static List<List<Spot>> segments(Argument all, Map<String, Spot> named) {
    List<List<Spot>> segments = new ArrayList<>();
    for (Argument line : all.items()) {
      if (!line.isList()
          || line.items().size() < 2
          || line.items().stream().allMatch(end -> !end.isList() && name(end).isEmpty())) {
        throw all.refusal(
            "a segment is a list of its two ends", "write segments: [[A, B], [[0, 0], [1, 2]]]");
      }
      List<Spot> corners = line.items().stream().map(end -> end(end, named)).toList();
      for (int i = 1; i < corners.size(); i++) {
        segments.add(corners.subList(i - 1, i + 1));
      }
    }
    return segments;
  }

  private static Optional<String> name(Argument end) {
    return ValueOps.asScalar(end.value()).flatMap(Quotient::asSymbol).map(Symbol::toString);
  }

  private static Spot end(Argument end, Map<String, Spot> named) {
    return name(end)
        .map(
            name ->
                Optional.ofNullable(named.get(name))
                    .orElseThrow(
                        () ->
                            end.refusal(
                                "the figure has no point " + name,
                                "add it, as in points: {" + name + ": [1, 1]}")))
        .orElseGet(() -> spot(called(end, "the end of a segment")));
  }

  private static boolean isPair(Argument given) {
    return given.isList() && given.items().size() == 2;
  }

  private static Spot spot(Argument given) {
    if (!isPair(given)) {
      throw given.mustBe("a list of two numbers");
    }
    List<Argument> both = given.items();
    return new Spot(ValueOps.partsOf(given.value()), real(both.get(0)), real(both.get(1)));
  }

  private static double real(Argument number) {
    double near =
        nearest(
            Surds.real(number.value())
                .map(terms -> Surds.approximate(terms, PLACES))
                .orElseThrow(() -> number.mustBe("a real number")));
    if (Math.abs(near) > FARTHEST) {
      throw number.refusal(ValuePhrases.describe(number.value()) + " is too large to draw", null);
    }
    return near;
  }

  /** A number as a double. */
  public static double nearest(Rational value) {
    return new BigDecimal(value.numerator())
        .divide(new BigDecimal(value.denominator()), MathContext.DECIMAL64)
        .doubleValue();
  }
}
