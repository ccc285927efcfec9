package eliminant.internal.compute.display.layout;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.LineContent.Equation;
import eliminant.internal.compute.display.LineContent.Refutation;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.tex.CaseTex;
import eliminant.internal.compute.display.tex.ExprTex;
import eliminant.internal.compute.display.tex.ValueForms;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.functions.Functions;
import eliminant.internal.compute.functions.OrderedValue;
import eliminant.internal.compute.functions.Origins;
import eliminant.internal.compute.model.Arithmetic;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Operands;
import eliminant.internal.compute.model.Proportion;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lays out the definitions, results and claims of a transcript, a line or more for each. */
final class StatementLayout {
  /** A side of a claim is followed by its value if the TeX of that is no longer than this. */
  private static final int BRIEF = 24;

  private final Transcript transcript;
  private final NavigableSet<Integer> displayed;
  private final Marking marking;
  private final Environment environment;
  private final CaseLayout cases;
  private final Origins origins;
  final ExprTex expressions;
  private final @Nullable Framing framing;

  /** For the entries at the given positions; without a framing, plots are written as formulas. */
  StatementLayout(
      Transcript transcript,
      NavigableSet<Integer> displayed,
      Marking marking,
      @Nullable Framing framing) {
    this.transcript = transcript;
    this.displayed = displayed;
    this.marking = marking;
    this.expressions = new ExprTex(transcript);
    this.framing = framing;
    this.environment = Environment.of(transcript.entries());
    this.cases = new CaseLayout(transcript, environment, new CaseTex(expressions));
    this.origins = new Origins(environment);
  }

  /** The lines of the entry at a position. The positions are to be given in order. */
  List<Line> lines(int i) {
    Entry entry = transcript.entries().get(i);
    if (isShownWithItsDefinition(i)) {
      return List.of();
    }
    if (entry instanceof Entry.Function function) {
      return List.of(
          new Line(LineSign.DEFINITION, new Equation(cases.expressions().write(function)), null));
    }
    if (entry instanceof Entry.Assertion claim) {
      return List.of(cases.claim(claim, i, marking.claim(i)));
    }
    if (environment.varies(i)) {
      return varying(entry, i);
    }
    if (entry instanceof Entry.Definition definition) {
      return definition(definition, i);
    }
    if (entry instanceof Entry.Show show) {
      EqualityChain head = EqualityChain.of().then(expressions.write(show.operand().expr()));
      return result(LineSign.NONE, head, show.operand());
    }
    if (entry instanceof Entry.Claim claim) {
      return List.of(claim.kind() == Entry.Claim.Kind.CHECK ? check(claim, i) : refute(claim, i));
    }
    return List.of(TableLayout.line((Entry.Table) entry));
  }

  /** An entry that depends on the block's range. Only a result is given a value, with its case. */
  private List<Line> varying(Entry entry, int i) {
    if (entry instanceof Entry.Definition definition) {
      if (definition.isRange()) {
        return List.of(cases.range(definition, i));
      }
      String tex =
          LetterTex.name(definition.name())
              + " = "
              + cases.expressions().writeOrDots(definition.operand().expr());
      return List.of(
          new Line(
              expressions.define(definition.name(), i)
                  ? LineSign.DEFINITION
                  : LineSign.REDEFINITION,
              new Equation(tex),
              null));
    }
    if (entry instanceof Entry.Claim claim) {
      var general =
          new Entry.Assertion(
              claim.kind(),
              claim.left().expr(),
              Comparison.EQUAL,
              claim.right().expr(),
              List.of(),
              null);
      return List.of(cases.claim(general, i, marking.claim(i)));
    }
    Line heading = new Line(LineSign.NONE, new Equation(cases.recordedCase()), null);
    if (!(entry instanceof Entry.Show show)) {
      return List.of(heading, TableLayout.line((Entry.Table) entry));
    }
    String head =
        cases.recordedCase()
            + "\\allowbreak\\quad "
            + cases.expressions().writeOrDots(show.operand().expr());
    List<Line> lines = result(LineSign.NONE, EqualityChain.of(head), show.operand());
    // A figure has no line before it in which to name its case.
    return show.operand().value() instanceof Value.Plot && framing != null
        ? Stream.concat(Stream.of(heading), lines.stream()).toList()
        : lines;
  }

  /** Whether the entry shows the name that the line before it defined. */
  private boolean isShownWithItsDefinition(@Nullable Integer i) {
    return i != null
        && !environment.varies(i)
        && transcript.entries().get(i) instanceof Entry.Show show
        && show.operand().expr() instanceof Expr.Ref ref
        && ref.entry() >= transcript.inherited()
        && transcript.entries().get(ref.entry()) instanceof Entry.Definition
        && Integer.valueOf(ref.entry()).equals(displayed.lower(i));
  }

  private List<Line> definition(Entry.Definition definition, int i) {
    LineSign kind =
        expressions.define(definition.name(), i) ? LineSign.DEFINITION : LineSign.REDEFINITION;
    Entry.Operand operand = definition.operand();
    Optional<String> written = expressions.write(operand.expr());
    EqualityChain name = EqualityChain.of(LetterTex.name(definition.name()));
    if (isCircular(definition) && written.isPresent()) {
      name = EqualityChain.of(name.tex() + " := " + written.get());
      written = Optional.empty();
    } else if (written.filter(name::says).isPresent()) {
      // R1 = H.R, whose sides are both written R_1, would say nothing without its value.
      return result(kind, name, operand);
    }
    EqualityChain chain = name.then(written);
    if (isShownWithItsDefinition(displayed.higher(i))
        || (written.isEmpty() && !isCircular(definition))) {
      return result(kind, chain, operand);
    }
    return List.of(new Line(kind, new Equation(chain.tex()), null));
  }

  /** Whether the name is also a letter of its own value, as in {@code x = x + 1}. */
  private static boolean isCircular(Entry.Definition definition) {
    Value value = definition.operand().value();
    Optional<Symbol> letter = Symbol.parse(definition.name());
    return letter.isPresent()
        && ValueOps.isScalar(value)
        && ValueOps.symbolsIn(value).contains(letter.get());
  }

  /** The lines of a value; the first has the given sign, unless it has earned a mark. */
  private List<Line> result(LineSign sign, EqualityChain head, Entry.Operand operand) {
    Value value = operand.value();
    List<String> parts = expressions.parts(operand);
    // Of a plot only the intersections are checked, so the figure as a whole has no mark.
    LineSign first =
        value instanceof Value.Plot ? LineSign.NONE : marking.result(operand).orElse(sign);
    Optional<OrderedValue> ordered = OrderedValue.of(operand, transcript.entries());
    if (ordered.isPresent()) {
      return List.of(BasisLayout.line(first, head, ordered.get()));
    }
    if (!(value instanceof Value.Fields) || parts.isEmpty() || head.isEmpty()) {
      return List.of(line(first, head, operand, parts));
    }
    List<Line> lines = new ArrayList<>();
    lines.add(new Line(first, new Equation(head.tex() + "\\,\\colon"), null));
    List<String> fields = Arithmetic.fieldNames(value);
    for (int k = 0; k < fields.size(); k++) {
      lines.add(
          line(
              LineSign.NONE,
              EqualityChain.of(parts.get(k)),
              Operands.field(operand, fields.get(k)),
              List.of()));
    }
    return lines;
  }

  /** A value in the form that suits it, after what it is equal to; a plot may name its curves. */
  private Line line(LineSign sign, EqualityChain head, Entry.Operand operand, List<String> curves) {
    Value value = operand.value();
    if (value instanceof Value.Plot && framing != null) {
      return new Line(sign, figure(operand, curves, framing), null);
    }
    if (value instanceof Value.Solved solved) {
      return SolutionsLayout.line(sign, head, solved, equations(origins.call(operand)));
    }
    var writer = new ValueTex(ValueTex.Room.LINE);
    String tex = writer.write(value);
    Optional<List<List<Value>>> rows = ValueOps.rows(value);
    return rows.isPresent()
        ? MatrixLayout.line(sign, head.without(tex), value, rows.get())
        : new Line(sign, new Equation(head.then(tex).tex()), CopyTexts.of(value, writer.whole()));
  }

  private LineContent.Figure figure(Entry.Operand plot, List<String> written, Framing framing) {
    List<Entry> entries = transcript.entries();
    boolean family =
        ValueForms.call(plot.expr(), entries)
            .filter(call -> ValueForms.isComprehension(call.inputs().get(0).expr(), entries))
            .isPresent();
    Entry.Step call = origins.call(plot);
    return new PlotLayout(call, PlotItem.of(call, family, written, origins.domain()))
        .figure(framing);
  }

  private List<Quotient> equations(Entry.Step call) {
    return origins.domain().arguments(Functions.of(call), call.inputs()).equations(0);
  }

  private Line check(Entry.Claim claim, int i) {
    String left = side(claim.left());
    String right = side(claim.right());
    String tex = left + " = " + right;
    Optional<String> value = brief(claim.left().value());
    if (value.isPresent() && !EqualityChain.of(left, right).says(value.get())) {
      tex += " = " + value.get();
    }
    return new Line(marking.claim(i), new Equation(tex), null);
  }

  private Line refute(Entry.Claim claim, int i) {
    Value left = claim.left().value();
    Value right = claim.right().value();
    String tex = valued(claim.left()) + " \\ne " + valued(claim.right());
    String likeness =
        Proportion.between(left, right)
            .map(clause -> Character.toUpperCase(clause.charAt(0)) + clause.substring(1) + ".")
            .orElse("")
            .replace('-', '−');
    Value difference = Difference.of(left, right).orElse(null);
    if (difference == null) {
      return new Line(marking.claim(i), new Refutation(tex, likeness, ""), null);
    }
    var writer = new ValueTex(ValueTex.Room.LINE);
    var content = new Refutation(tex, likeness, writer.write(difference));
    return new Line(marking.claim(i), content, CopyTexts.of(difference, writer.whole()));
  }

  private String valued(Entry.Operand side) {
    return EqualityChain.of(side(side)).then(brief(side.value())).tex();
  }

  private String side(Entry.Operand operand) {
    return expressions
        .write(operand.expr())
        .orElseGet(() -> new ValueTex(ValueTex.Room.LINE).write(operand.value()));
  }

  /** The value, if it is a short number or a short list of numbers. */
  private static Optional<String> brief(Value value) {
    List<Value> items = value instanceof Value.Sequence list ? list.items() : List.of(value);
    if (!items.stream().allMatch(item -> ValueForms.number(item).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(new ValueTex(ValueTex.Room.CELL).write(value))
        .filter(tex -> tex.length() <= BRIEF);
  }
}
