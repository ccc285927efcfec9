package eliminant.internal.compute.display.layout;

import eliminant.algebra.Limits;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Environment;
import eliminant.internal.compute.model.Expr;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Transcript;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;

/** Writes all that a block did as a script in the compute language. */
final class ScriptListing {
  private static final int MOST_PARTS = 1000;

  private ScriptListing() {}

  static String of(Transcript transcript) {
    Environment before = new Environment();
    Function<Entry.Operand, String> writer =
        operand ->
            canBeWritten(operand.expr(), before)
                ? PlainNotation.of(operand.expr(), transcript)
                : PlainNotation.of(operand.value());
    StringJoiner lines = new StringJoiner("\n");
    for (Entry entry : transcript.entries()) {
      Limits.checkpoint();
      boolean own = before.entries().size() >= transcript.inherited();
      if (entry instanceof Entry.Definition range && range.isRange()) {
        lines.add("# for " + range.name() + " in " + writer.apply(range.operand()));
      } else if (entry instanceof Entry.Function function) {
        lines.add(PlainNotation.of(function, transcript));
      } else if (own && entry instanceof Entry.Assertion claim) {
        lines.add(PlainNotation.of(claim, transcript));
      } else if (entry instanceof Entry.Definition definition) {
        lines.add(definition.name() + " = " + writer.apply(definition.operand()));
      } else if (own && entry instanceof Entry.Claim claim) {
        String verb = claim.kind().keyword() + " ";
        lines.add(verb + writer.apply(claim.left()) + " == " + writer.apply(claim.right()));
      } else if (own && entry instanceof Entry.Show show) {
        lines.add("show " + writer.apply(show.operand()));
        lines.add("# " + PlainNotation.of(show.operand().value()));
      } else if (own && entry instanceof Entry.Table table) {
        TableLayout.text(table).lines().forEach(row -> lines.add("# " + row));
      }
      before.add(entry);
    }
    return lines.toString();
  }

  /** A loop can nest calls beyond all reading, or use a value whose name was later redefined. */
  private static boolean canBeWritten(Expr expr, Environment before) {
    Deque<Expr> open = new ArrayDeque<>(List.of(expr));
    for (int parts = 0; !open.isEmpty() && parts < MOST_PARTS; parts++) {
      Expr next = open.pop();
      if (before.supersededName(next).isPresent()) {
        return false;
      }
      open.addAll(before.writtenIn(next));
    }
    return open.isEmpty();
  }
}
