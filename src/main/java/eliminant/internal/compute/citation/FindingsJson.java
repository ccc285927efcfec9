package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import eliminant.internal.compute.model.Findings;
import eliminant.internal.verify.Evidence;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;

/** What a certificate says of its own checks. An audit replaces all of it with what it finds. */
final class FindingsJson {
  private static final Pattern STRENGTH = Pattern.compile("exact|probabilistic|partial");

  private FindingsJson() {}

  static JsonElement write(Evidence evidence) {
    JsonObject check = JsonTrees.ofKind(evidence.kind().name().toLowerCase(Locale.ROOT));
    check.addProperty("method", evidence.method());
    return check;
  }

  static Evidence evidence(JsonPart node) {
    String method = node.only("kind", "method").get("method").string();
    String kind = node.get("kind").matching(STRENGTH, "exact, probabilistic or partial");
    return new Evidence(Evidence.Kind.valueOf(kind.toUpperCase(Locale.ROOT)), method);
  }

  static JsonElement write(Findings found) {
    JsonObject object = new JsonObject();
    if (found.cases() > 0) {
      object.addProperty("cases", found.cases());
    }
    putAny(object, "witness", JsonTrees.array(found.witness(), ValueJson::write));
    putAny(object, "calls", JsonTrees.array(found.calls(), FindingsJson::write));
    return object;
  }

  private static JsonElement write(Findings.Tally calls) {
    JsonObject object = new JsonObject();
    object.addProperty("function", calls.function());
    object.addProperty("times", calls.times());
    putAny(object, "parameters", JsonTrees.strings(calls.parameters()));
    putAny(object, "constrained", JsonTrees.strings(calls.constrained()));
    object.add("evidence", write(calls.evidence()));
    return object;
  }

  private static void putAny(JsonObject object, String key, JsonArray items) {
    if (!items.isEmpty()) {
      object.add(key, items);
    }
  }

  static Findings read(JsonPart node) {
    node.only("cases", "witness", "calls");
    return new Findings(
        any(node, "calls", FindingsJson::tally),
        node.find("cases").map(JsonPart::integer).orElse(0),
        any(node, "witness", ValueJson::read));
  }

  private static Findings.Tally tally(JsonPart node) {
    node.only("function", "times", "parameters", "constrained", "evidence");
    return new Findings.Tally(
        ValueJson.name(node.get("function")),
        node.get("times").integer(),
        evidence(node.get("evidence")),
        any(node, "parameters", ValueJson::symbol),
        any(node, "constrained", ValueJson::symbol));
  }

  private static <T> List<T> any(JsonPart node, String key, Function<JsonPart, T> reader) {
    return node.find(key).map(items -> items.each(reader)).orElse(List.of());
  }
}
