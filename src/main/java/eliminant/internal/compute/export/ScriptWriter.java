package eliminant.internal.compute.export;

import eliminant.algebra.Polynomial;
import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Domain;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.Trait;
import eliminant.internal.compute.interpreter.Unrolling;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Literals;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the statements that go through a transcript, entry by entry. */
final class ScriptWriter {
  /** The arguments that are lists, but need no brackets for a single item. */
  private static final Set<String> LISTS = Set.of("eqs", "curves", "vars", "indeterminates");

  private static final String ROOTS = "square_roots";

  private final boolean hasRoots;
  private final Dialect dialect;
  private final Transcript transcript;
  private final List<Integer> origins;
  private final ExprWriter exprs;
  private final Domain domain;
  private final List<String> lines = new ArrayList<>();

  /** Names the entry; it is written only if the entry has something to compute. */
  private String announcement = "";

  ScriptWriter(Dialect dialect, Unrolling.Unrolled unrolled) {
    this.dialect = dialect;
    this.transcript = unrolled.transcript();
    this.origins = unrolled.origins();
    this.domain = Domain.of(transcript);
    this.exprs = new ExprWriter(dialect, transcript.entries(), this::add);
    this.hasRoots = !unrolled.roots().isEmpty();
    if (hasRoots) {
      begin(0, "square roots", "each letter that stands for a square root, and its square");
      Stream<Value> pairs =
          unrolled.roots().stream()
              .map(root -> ValueOps.of(List.of(Quotient.of(root.letter()), root.square())));
      add(
          dialect.assignment(
              ROOTS,
              call(
                  "exact", List.of(exprs.write(Literals.of(new Value.Sequence(pairs.toList())))))));
      lines.add("");
    }
    for (int i = 0; i < transcript.entries().size(); i++) {
      entry(transcript.entries().get(i), i);
    }
  }

  String body() {
    return String.join("\n", lines).stripTrailing();
  }

  /** Introduces the letters of the body; Singular wants at least one. */
  String declaration() {
    List<Symbol> letters =
        exprs.letters().isEmpty() ? List.of(Symbol.of("x")) : List.copyOf(exprs.letters());
    return Wrapping.of(dialect.declaration(letters.stream().map(dialect::letter).toList()), "");
  }

  private void entry(Entry entry, int position) {
    if (entry instanceof Entry.Definition definition) {
      Entry.Operand operand = definition.operand();
      begin(position, "definition", definition.name() + " = " + plain(operand));
      String value = operand(operand);
      boolean settled = operand.expr() instanceof Expr.Ref || value.startsWith("same(");
      add(
          dialect.assignment(
              Names.variable(entry, position), settled ? value : "exact(" + value + ")"));
    } else if (entry instanceof Entry.Step step) {
      begin(position, step.function(), PlainNotation.of(new Expr.Ref(position), transcript));
      add(dialect.assignment(Names.variable(entry, position), step(step)));
    } else if (entry instanceof Entry.Show show) {
      begin(position, "show", "show " + plain(show.operand()));
      confirm(show.operand());
    } else if (entry instanceof Entry.Claim claim) {
      String kind = claim.kind().keyword();
      begin(position, kind, kind + " " + plain(claim.left()) + " == " + plain(claim.right()));
      add(dialect.statement(call(kind, List.of(operand(claim.left()), operand(claim.right())))));
    } else if (entry instanceof Entry.Table table) {
      begin(
          position,
          "table",
          "table: each cell that is not a number, a text or a value checked above");
      table.rows().forEach(row -> row.forEach(this::confirm));
    }
    lines.add("");
  }

  private void begin(int position, String kind, String description) {
    lines.add(dialect.indent + dialect.comment + " " + Names.comment(description));
    announcement = dialect.statement("at(\"entry " + origins.get(position) + ", " + kind + "\")");
  }

  private String step(Entry.Step step) {
    List<String> arguments = new ArrayList<>();
    Builtin function = Functions.of(step);
    List<String> names = function.signature().require(step.inputs().size());
    for (Entry.Operand input : step.inputs()) {
      String name = names.get(arguments.size());
      boolean lone = LISTS.contains(name) && !(input.value() instanceof Value.Sequence);
      List<String> items = new ArrayList<>(List.of(operand(input)));
      // A lone curve has no intersections for a denominator to take away.
      if (Domain.isEquations(name)
          && !(step.output() instanceof Value.Plot plot && plot.curves().size() < 2)) {
        domain.cancelled(input).forEach(denominator -> items.add(excluding(denominator)));
      }
      arguments.add(lone || items.size() > 1 ? dialect.list(items) : items.get(0));
    }
    if (function.has(Trait.KNOWS_ROOTS)) {
      arguments.add(hasRoots ? ROOTS : dialect.list(List.of()));
    }
    String routine = Exports.routine(step.function());
    if (hasRoots && function.has(Trait.DIFFERENTIATES)) {
      routine = "chain_rule";
      arguments.add(0, ROOTS);
    }
    String output = exprs.write(Literals.of(step.output()));
    // Where a result has more than one right form, the routine tests the published one.
    if (step.output() instanceof Value.Solved solved) {
      arguments.addAll(List.of(output, exprs.write(Literals.places(solved.solutions()))));
      return call(routine, arguments);
    } else if (step.output() instanceof Value.Plot plot) {
      // A figure says only what to draw.
      arguments.subList(2, arguments.size()).clear();
      arguments.addAll(List.of(output, exprs.write(Literals.places(plot.intersections()))));
      return call(routine, arguments);
    } else if (function.has(Trait.TESTED_WHEN_EXPORTED)) {
      arguments.add(output);
      return call(routine, arguments);
    } else if (step.output() instanceof Value.Factored factored) {
      arguments.add(exprs.write(Literals.factors(factored)));
    }
    String comparison = function.has(Trait.SIGNED_BY_CONVENTION) ? "same_but_sign" : "same";
    return call(comparison, List.of(simplified(call(routine, arguments)), output));
  }

  /** The equation 1/d = 1/d. The other system cancels d where it was written, as Eliminant does. */
  private String excluding(Polynomial denominator) {
    Quotient inverse = Quotient.of(Polynomial.ONE, denominator);
    return exprs.write(Literals.of(new Value.Equation(inverse, inverse)));
  }

  /** The expression, compared with its published value unless there is nothing to compute. */
  private String operand(Entry.Operand operand) {
    String computed = exprs.write(operand.expr());
    if (isLookup(operand.expr())) {
      return computed;
    }
    String published = exprs.write(Literals.of(operand.value()));
    return computed.equals(published)
        ? computed
        : call("same", List.of(simplified(computed), published));
  }

  private String simplified(String code) {
    return hasRoots ? call("simplified", List.of(code, ROOTS)) : code;
  }

  private static boolean isLookup(Expr expr) {
    return expr instanceof Expr.Sequence list
        ? list.items().stream().allMatch(ScriptWriter::isLookup)
        : expr instanceof Expr.Ref
            || expr instanceof Expr.Constant
            || expr instanceof Expr.Indeterminate;
  }

  private void confirm(Entry.Operand operand) {
    String code = operand(operand);
    if (code.startsWith("same(")) {
      // Singular would print a value that is not assigned.
      add(dialect.statement("check" + code.substring("same".length())));
    }
  }

  private String plain(Entry.Operand operand) {
    return PlainNotation.of(operand.expr(), transcript);
  }

  private static String call(String routine, List<String> arguments) {
    return routine + "(" + String.join(", ", arguments) + ")";
  }

  private void add(String statement) {
    if (!announcement.isEmpty()) {
      lines.add(dialect.indent + announcement);
      announcement = "";
    }
    lines.add(Wrapping.of(statement, dialect.indent));
  }
}
