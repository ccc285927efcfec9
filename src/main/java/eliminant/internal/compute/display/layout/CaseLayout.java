package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.LineContent;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.tex.CaseTex;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.notation.LetterTex;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays out the entries that stand for several cases, and so are shown without values. */
record CaseLayout(Transcript transcript, Environment environment, CaseTex expressions) {
  Line range(Entry.Definition range, int position) {
    expressions.writer().define(range.name(), position);
    Expr list = ((Expr.Each) range.operand().expr()).list();
    return line(LineSign.RANGE, expressions.write(List.of(new Expr.Counter(range.name(), list))));
  }

  /** A claim with its cases and its hypotheses. A refutation names the case that bears it out. */
  Line claim(Entry.Assertion claim, int position, LineSign sign) {
    boolean check = claim.kind() == Entry.Claim.Kind.CHECK;
    Comparison relation = claim.relation();
    String tex =
        expressions.writeOrDots(claim.left())
            + " "
            + (check ? relation.tex() : relation.oppositeTex())
            + " "
            + expressions.writeOrDots(claim.right());
    Expr given = claim.given();
    if (given != null) {
      tex += words(check ? "given" : "at some solution of") + expressions.equations(given);
    }
    List<Value> witness = transcript.findingsAt(position).witness();
    List<Expr.Counter> counters = claim.counters();
    if (!check
        && !counters.isEmpty()
        && witness.size() == counters.size()
        && !environment.varies(position)) {
      tex += words("for") + values(counters.stream().map(Expr.Counter::name).toList(), witness);
    } else if (!counters.isEmpty()) {
      tex += words(check ? "for" : "for some") + expressions.write(counters);
    }
    return line(sign, tex);
  }

  /** Names the case whose values the transcript has. */
  String recordedCase() {
    List<Entry.Definition> ranges =
        environment.ranges().stream()
            .map(transcript.entries()::get)
            .map(Entry.Definition.class::cast)
            .toList();
    String at =
        values(
            ranges.stream().map(Entry.Definition::name).toList(),
            ranges.stream().map(Environment::valueOf).toList());
    return "\\text{For }" + at + "\\colon";
  }

  private static String values(List<String> names, List<Value> values) {
    return IntStream.range(0, names.size())
        .mapToObj(
            i ->
                LetterTex.name(names.get(i))
                    + " = "
                    + new ValueTex(ValueTex.Room.CELL).write(values.get(i)))
        .collect(Collectors.joining(",\\ "));
  }

  private static String words(String text) {
    return "\\quad\\allowbreak\\text{" + text + " }";
  }

  private static Line line(LineSign sign, String tex) {
    return new Line(sign, new LineContent.Equation(tex), null);
  }
}
