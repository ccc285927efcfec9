package eliminant.internal.compute.model;

import eliminant.algebra.AlgebraException;
import eliminant.algebra.Limits;
import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Solutions;
import eliminant.algebra.Solutions.Coordinate;
import eliminant.algebra.Solutions.Family;
import eliminant.algebra.Solutions.Part;
import eliminant.algebra.Solutions.Point;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The solutions of a system as a record: what is printed is what can be read as fields. */
public final class SolutionFields {
  /** The fields that are numbers. */
  public static final List<String> COUNTS = List.of("count", "distinct", "real");

  static final List<String> NAMES =
      List.of("count", "distinct", "real", "unknowns", "parameter", "form", "families", "points");

  private final Solutions solutions;
  private final Function<Part, Value> number;

  private SolutionFields(Solutions solutions, Function<Part, Value> number) {
    this.solutions = solutions;
    this.number = number;
  }

  /** The record of all the fields that these solutions have. */
  public static Value record(Solutions solutions) {
    return new SolutionFields(solutions, SolutionFields::exact).all();
  }

  /** The record in the notation, with decimals for the numbers that are cut short. */
  static String text(Solutions solutions) {
    return PlainNotation.of(
        new SolutionFields(solutions, part -> new Value.Text(digits(part))).all());
  }

  /** The field with one of the {@link #NAMES}; refuses one that needs numbers for parameters. */
  static Value field(Solutions solutions, String name) {
    SolutionFields fields = new SolutionFields(solutions, SolutionFields::exact);
    if (!fields.has(name)) {
      throw new AlgebraException(
          (name.equals("real") ? "the number of real solutions" : "the table of solutions")
              + " depends on the parameters",
          "give them values with subs first");
    }
    return fields.get(name);
  }

  private Value all() {
    List<String> names = NAMES.stream().filter(this::has).toList();
    return ValueOps.fields(names, names.stream().map(this::get).toList());
  }

  private boolean has(String name) {
    return solutions.real().isPresent() || !(name.equals("real") || name.equals("points"));
  }

  private Value get(String name) {
    return switch (name) {
      case "count" -> ValueOps.of(solutions.count());
      case "distinct" -> ValueOps.of(solutions.distinct());
      case "real" -> ValueOps.of(solutions.real().orElseThrow());
      case "unknowns" -> ValueOps.of(solutions.unknowns().stream().map(Quotient::of).toList());
      case "parameter" -> ValueOps.of(Quotient.of(solutions.parameter()));
      case "form" -> ValueOps.of(Quotient.of(form()));
      case "families" -> list(solutions.families(), SolutionFields::family);
      default -> list(solutions.points(), this::point);
    };
  }

  private Polynomial form() {
    List<Polynomial> terms = new ArrayList<>();
    for (int i = 0; i < solutions.unknowns().size(); i++) {
      terms.add(Polynomial.of(solutions.unknowns().get(i)).times(solutions.form().get(i)));
    }
    return Polynomial.sum(terms);
  }

  private static Value family(Family family) {
    return ValueOps.fields(
        List.of("multiplicity", "equation", "coordinates"),
        List.of(
            ValueOps.of(family.multiplicity()),
            ValueOps.of(Quotient.of(family.equation())),
            ValueOps.of(family.coordinates())));
  }

  private Value point(Point point) {
    Map<String, Value> parts = new LinkedHashMap<>();
    parts.put("multiplicity", ValueOps.of(solutions.families().get(point.family()).multiplicity()));
    put(parts, "re", point.coordinates().stream().map(Coordinate::re).toList());
    if (!point.real()) {
      put(parts, "im", point.coordinates().stream().map(Coordinate::im).toList());
    }
    return ValueOps.fields(List.copyOf(parts.keySet()), List.copyOf(parts.values()));
  }

  /** A decimal is an exact number of the language, so its field's name says that it is cut. */
  private void put(Map<String, Value> parts, String name, List<Part> numbers) {
    parts.put(
        numbers.stream().allMatch(Part::exact) ? name : name + "_digits", list(numbers, number));
  }

  private static Value exact(Part part) {
    return ValueOps.of(Quotient.of(part.value()));
  }

  /** An exact number as it is, and any other as the decimal that it was cut to. */
  public static String digits(Part part) {
    Limits.checkpoint();
    if (part.exact()) {
      return part.value().toString();
    }
    return new BigDecimal(part.value().numerator())
        .divide(new BigDecimal(part.value().denominator()), part.places(), RoundingMode.DOWN)
        .toPlainString();
  }

  private static <T> Value list(List<T> items, Function<T, Value> value) {
    return new Value.Sequence(items.stream().map(value).toList());
  }
}
