package eliminant.internal.compute.functions;

import eliminant.internal.compute.model.Entry;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The declarations of all functions, which serve both languages, the audit and the manual. */
public final class Functions {
  /**
   * The functions that the manual lists together, in the part of its generated file with this tag.
   */
  public record Table(String tag, List<Builtin> functions) {}

  private static final List<Table> TABLES =
      List.of(
          new Table("polynomials", PolynomialFunctions.all()),
          new Table("operations", OperationFunctions.all()),
          new Table("counting", CountingFunctions.all()),
          new Table("factors", FactorFunctions.all()),
          new Table("lists", ListFunctions.all()),
          new Table("roots", RootFunctions.all()),
          new Table("matrices", MatrixFunctions.all()),
          new Table("resultants", ResultantFunctions.all()),
          new Table("systems", SystemFunctions.all()),
          new Table("ideals", IdealFunctions.all()),
          new Table("plots", PlotFunction.all()));

  private static final List<Builtin> ALL =
      TABLES.stream().flatMap(table -> table.functions().stream()).toList();

  private static final Map<String, Builtin> BY_NAME =
      ALL.stream().collect(Collectors.toMap(Builtin::name, function -> function));

  private Functions() {}

  public static List<Table> tables() {
    return TABLES;
  }

  /** Every function, in a fixed order. */
  public static List<Builtin> all() {
    return ALL;
  }

  public static Optional<Builtin> named(String name) {
    return Optional.ofNullable(BY_NAME.get(name));
  }

  /** The function of a step that has been run or audited. */
  public static Builtin of(Entry.Step step) {
    return named(step.function()).orElseThrow();
  }
}
