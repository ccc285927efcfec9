package eliminant.internal.compute.citation;

import com.google.gson.JsonObject;
import eliminant.internal.compute.formula.PrintedClaim;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The printed formula of a certificate. */
final class FormulaJson {
  private static final Pattern CLAIM = Pattern.compile("check|refute");

  private FormulaJson() {}

  static JsonObject write(PrintedClaim formula) {
    JsonObject object = new JsonObject();
    object.addProperty("claim", formula.refuted() ? "refute" : "check");
    object.add("tex", JsonTrees.strings(formula.tex().lines().toList()));
    object.addProperty("for", formula.ranges());
    object.addProperty("given", formula.given());
    object.addProperty("equals", formula.equalTo());
    object.add("notations", JsonTrees.pairs(new TreeMap<>(formula.notations()), JsonTrees::string));
    return object;
  }

  static PrintedClaim read(JsonPart node) {
    node.only("claim", "tex", "for", "given", "equals", "notations");
    Map<String, String> notations = new TreeMap<>();
    for (JsonPart pair : node.get("notations").items()) {
      List<JsonPart> parts = pair.items(2);
      notations.put(parts.get(0).string(), parts.get(1).string());
    }
    return new PrintedClaim(
        String.join("\n", node.get("tex").each(JsonPart::string)),
        node.get("claim").matching(CLAIM, "check or refute").equals("refute"),
        node.get("for").string(),
        node.get("given").string(),
        node.get("equals").string(),
        notations);
  }
}
