package eliminant.internal.compute.citation;

import static eliminant.internal.compute.citation.CanonicalSyntax.form;
import static eliminant.internal.compute.citation.CanonicalSyntax.quoted;

import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.support.hash.Sha256;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The SHA-256 of a transcript's mathematics.
 *
 * <p>Fingerprints are printed in papers: the text that is hashed, which the manual specifies, must
 * never change.
 */
public final class Fingerprint {
  /** Most values stand twice, as the output of a step and as a definition. */
  private final Map<Value, String> written = new HashMap<>();

  private Fingerprint() {}

  public static String of(Transcript transcript) {
    return Sha256.of(text(transcript));
  }

  /** The text that is hashed: a heading, then a line for each entry. */
  static String text(Transcript transcript) {
    var writer = new Fingerprint();
    return transcript.entries().stream()
        .map(entry -> writer.line(entry) + "\n")
        .collect(Collectors.joining("", "eliminant fingerprint 1\n", ""));
  }

  private String line(Entry entry) {
    if (entry instanceof Entry.Definition definition) {
      return form("definition", quoted(definition.name()), operand(definition.operand()));
    } else if (entry instanceof Entry.Step step) {
      return form(
          "step",
          quoted(step.function()),
          operands("inputs", step.inputs()),
          written.computeIfAbsent(step.output(), CanonicalValue::of));
    } else if (entry instanceof Entry.Show show) {
      return form("show", operand(show.operand()));
    } else if (entry instanceof Entry.Claim claim) {
      return operands(claim.kind().keyword(), claim.operands());
    } else if (entry instanceof Entry.Function function) {
      return form(
          "function",
          quoted(function.name()),
          form("indices", function.indices().stream().map(CanonicalSyntax::quoted)),
          form("parameters", function.parameters().stream().map(CanonicalSyntax::quoted)),
          CanonicalExpr.of(function.body()));
    } else if (entry instanceof Entry.Assertion claim) {
      return form(
          "assertion",
          claim.kind().keyword(),
          CanonicalExpr.of(claim.left()),
          claim.relation().sign(),
          CanonicalExpr.of(claim.right()),
          CanonicalExpr.counters(claim.counters()),
          form("given", Optional.ofNullable(claim.given()).stream().map(CanonicalExpr::of)));
    }
    Entry.Table table = (Entry.Table) entry;
    String headings = form("headings", table.headings().stream().map(CanonicalSyntax::quoted));
    Stream<String> rows = table.rows().stream().map(row -> operands("row", row));
    return form("table", Stream.concat(Stream.of(headings), rows));
  }

  private String operands(String head, List<Entry.Operand> operands) {
    return form(head, operands.stream().map(this::operand));
  }

  private String operand(Entry.Operand operand) {
    return form(
        "operand",
        CanonicalExpr.of(operand.expr()),
        written.computeIfAbsent(operand.value(), CanonicalValue::of));
  }
}
