package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.Exprs;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds the numbers that a JavaScript block hands over as they are. The script may have computed
 * them in any way, and no checker has seen how.
 */
final class ScriptNumbers {
  private static final int MOST_NAMED = 6;

  private final Transcript transcript;
  private final boolean javaScript;

  /** The positions of the block's definitions of such numbers. */
  private final Set<Integer> named = new HashSet<>();

  ScriptNumbers(Transcript transcript, Script.Language language) {
    this.transcript = transcript;
    javaScript = language == Script.Language.JAVASCRIPT;
    for (int i = transcript.inherited(); i < transcript.entries().size(); i++) {
      if (transcript.entries().get(i) instanceof Entry.Definition name && has(name.operand())) {
        named.add(i);
      }
    }
  }

  /** Whether the operand is such a number or fraction, a name for one, or a list of them. */
  boolean has(Entry.Operand operand) {
    return javaScript && has(operand.expr()) && !ValueOps.scalarsIn(operand.value()).isEmpty();
  }

  /** Whether the entry is a claim about nothing but such numbers. */
  boolean areCompared(Entry entry) {
    return entry instanceof Entry.Assertion claim
        ? javaScript && has(claim.left()) && has(claim.right())
        : entry instanceof Entry.Claim && entry.operands().stream().allMatch(this::has);
  }

  private boolean has(Expr expr) {
    if (expr instanceof Expr.Ref ref) {
      return named.contains(ref.entry());
    }
    return (expr instanceof Expr.Constant
            || expr instanceof Expr.Negation
            || expr instanceof Expr.Division
            || expr instanceof Expr.Sequence)
        && Exprs.children(expr).stream().allMatch(this::has);
  }

  /** A sentence that names those among the displayed entries; empty if there are none. */
  List<TextRun> note(Set<Integer> displayed) {
    Set<List<TextRun>> items = new LinkedHashSet<>();
    for (int i : displayed) {
      Entry entry = transcript.entries().get(i);
      if (entry instanceof Entry.Definition definition && named.contains(i)) {
        items.add(List.of(TextRun.tex(LetterTex.name(definition.name()))));
      } else if (entry instanceof Entry.Table table) {
        IntStream.range(0, table.headings().size())
            .filter(column -> table.rows().stream().anyMatch(row -> has(row.get(column))))
            .forEach(column -> items.add(column(table.headings().get(column))));
      } else if (!(entry instanceof Entry.Definition)
          && entry.operands().stream().allMatch(this::has)) {
        entry.operands().stream()
            .filter(operand -> !(operand.expr() instanceof Expr.Ref))
            .forEach(
                operand ->
                    items.add(List.of(new ValueTex(ValueTex.Room.CELL).run(operand.value()))));
      }
    }
    List<TextRun> note = new ArrayList<>();
    for (List<TextRun> item : items.stream().limit(MOST_NAMED).toList()) {
      note.add(TextRun.words(note.isEmpty() ? "Given by JavaScript, and not verified: " : "; "));
      note.addAll(item);
    }
    if (!note.isEmpty()) {
      note.add(TextRun.words(items.size() > MOST_NAMED ? "; and more." : "."));
    }
    return note;
  }

  private static List<TextRun> column(String heading) {
    List<TextRun> runs = new ArrayList<>(List.of(TextRun.words("the numbers under “")));
    runs.addAll(TextRun.parse(heading));
    runs.add(TextRun.words("”"));
    return runs;
  }
}
