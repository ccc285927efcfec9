package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import eliminant.internal.compute.model.Comparison;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.compute.model.Transcript;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A transcript as JSON, with nothing lost, in the format of certificates. */
public final class TranscriptJson {
  private static final String FOUND = "found";

  private TranscriptJson() {}

  /** An object with the keys {@code inherited} and {@code entries}. */
  public static JsonObject write(Transcript transcript) {
    JsonObject object = new JsonObject();
    object.addProperty("inherited", transcript.inherited());
    JsonArray entries = JsonTrees.array(transcript.entries(), TranscriptJson::write);
    transcript
        .findings()
        .forEach(
            (at, found) -> entries.get(at).getAsJsonObject().add(FOUND, FindingsJson.write(found)));
    object.add("entries", entries);
    return object;
  }

  private static JsonElement write(Entry entry) {
    if (entry instanceof Entry.Definition definition) {
      JsonObject object = JsonTrees.ofKind("definition");
      object.addProperty("name", definition.name());
      return put(definition.operand(), object);
    } else if (entry instanceof Entry.Step step) {
      return writeStep(step);
    } else if (entry instanceof Entry.Show show) {
      return put(show.operand(), JsonTrees.ofKind("show"));
    } else if (entry instanceof Entry.Claim claim) {
      JsonObject object = JsonTrees.ofKind(claim.kind().keyword());
      object.add("left", write(claim.left()));
      object.add("right", write(claim.right()));
      return object;
    } else if (entry instanceof Entry.Function function) {
      JsonObject object = JsonTrees.ofKind("function");
      object.addProperty("name", function.name());
      object.add("indices", JsonTrees.strings(function.indices()));
      object.add("parameters", JsonTrees.strings(function.parameters()));
      object.add("expression", ExprJson.write(function.body()));
      return object;
    } else if (entry instanceof Entry.Assertion claim) {
      return writeAssertion(claim);
    }
    Entry.Table table = (Entry.Table) entry;
    JsonObject object = JsonTrees.ofKind("table");
    object.add("headings", JsonTrees.strings(table.headings()));
    object.add(
        "rows", JsonTrees.array(table.rows(), row -> JsonTrees.array(row, TranscriptJson::write)));
    return object;
  }

  private static JsonElement write(Entry.Operand operand) {
    return put(operand, new JsonObject());
  }

  private static JsonElement writeAssertion(Entry.Assertion claim) {
    JsonObject object = JsonTrees.ofKind(claim.kind().keyword());
    object.add("left", ExprJson.write(claim.left()));
    object.addProperty("relation", claim.relation().sign());
    object.add("right", ExprJson.write(claim.right()));
    object.add("for", ExprJson.writeCounters(claim.counters()));
    Optional.ofNullable(claim.given())
        .ifPresent(given -> object.add("given", ExprJson.write(given)));
    return object;
  }

  private static JsonElement writeStep(Entry.Step step) {
    JsonObject object = JsonTrees.ofKind("step");
    object.addProperty("function", step.function());
    object.add("inputs", JsonTrees.array(step.inputs(), TranscriptJson::write));
    object.add("output", ValueJson.write(step.output()));
    if (!step.parameters().isEmpty()) {
      object.add("parameters", JsonTrees.strings(step.parameters()));
    }
    Optional.ofNullable(step.evidence())
        .ifPresent(check -> object.add("evidence", FindingsJson.write(check)));
    return object;
  }

  private static JsonElement put(Entry.Operand operand, JsonObject object) {
    object.add("expression", ExprJson.write(operand.expr()));
    object.add("value", ValueJson.write(operand.value()));
    return object;
  }

  /** The transcript that was written; throws {@link FormatException} for anything else. */
  public static Transcript read(JsonElement json) {
    return read(JsonPart.root(json));
  }

  /** The same from text that this program wrote, which needs no limit on its nesting. */
  public static Transcript readOwn(String text) {
    var json = new JsonReader(new StringReader(text));
    json.setNestingLimit(Integer.MAX_VALUE);
    return read(JsonParser.parseReader(json));
  }

  static Transcript read(JsonPart node) {
    List<Entry> entries = node.get("entries").each(TranscriptJson::entry);
    Map<Integer, Findings> findings = new HashMap<>();
    List<JsonPart> parts = node.get("entries").items();
    for (int at = 0; at < parts.size(); at++) {
      if (parts.get(at).find(FOUND).isPresent()) {
        findings.put(at, FindingsJson.read(parts.get(at).get(FOUND)));
      }
    }
    return new Transcript(entries, node.get("inherited").integer(0, entries.size()), findings);
  }

  private static Entry entry(JsonPart node) {
    String kind = node.get("kind").string();
    return switch (kind) {
      case "definition" ->
          new Entry.Definition(
              ValueJson.name(node.get("name")),
              take(node.only("kind", FOUND, "name", "expression", "value")));
      case "step" ->
          step(node.only("kind", FOUND, "function", "inputs", "output", "parameters", "evidence"));
      case "function" ->
          new Entry.Function(
              ValueJson.name(
                  node.only("kind", "name", "indices", "parameters", "expression").get("name")),
              node.get("indices").each(ValueJson::name),
              node.get("parameters").each(ValueJson::name),
              ExprJson.read(node.get("expression")));
      case "show" -> new Entry.Show(take(node.only("kind", FOUND, "expression", "value")));
      case "check" -> claim(Entry.Claim.Kind.CHECK, node);
      case "refute" -> claim(Entry.Claim.Kind.REFUTE, node);
      case "table" ->
          new Entry.Table(
              node.only("kind", FOUND, "headings", "rows").get("headings").each(JsonPart::string),
              node.get("rows").each(row -> row.each(TranscriptJson::operand)));
      default -> throw node.wrong("has the unknown kind " + JsonPart.quote(kind));
    };
  }

  private static Entry step(JsonPart node) {
    return new Entry.Step(
        ValueJson.name(node.get("function")),
        node.get("inputs").each(TranscriptJson::operand),
        ValueJson.read(node.get("output")),
        node.find("evidence").map(FindingsJson::evidence).orElse(null),
        node.find("parameters").map(letters -> letters.each(ValueJson::symbol)).orElse(List.of()));
  }

  private static Entry claim(Entry.Claim.Kind kind, JsonPart node) {
    if (node.find("relation").isPresent()) {
      JsonPart sign =
          node.only("kind", FOUND, "left", "relation", "right", "for", "given").get("relation");
      return new Entry.Assertion(
          kind,
          ExprJson.read(node.get("left")),
          Comparison.of(sign.string()).orElseThrow(() -> sign.wrong("must be ==, <, <=, > or >=")),
          ExprJson.read(node.get("right")),
          ExprJson.readCounters(node.get("for")),
          node.find("given").map(ExprJson::read).orElse(null));
    }
    node.only("kind", FOUND, "left", "right");
    return new Entry.Claim(kind, operand(node.get("left")), operand(node.get("right")));
  }

  private static Entry.Operand operand(JsonPart node) {
    return take(node.only("expression", "value"));
  }

  private static Entry.Operand take(JsonPart node) {
    return new Entry.Operand(
        ExprJson.read(node.get("expression")), ValueJson.read(node.get("value")));
  }
}
