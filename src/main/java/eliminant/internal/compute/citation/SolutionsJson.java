package eliminant.internal.compute.citation;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import eliminant.algebra.Solutions;
import java.util.List;
import java.util.regex.Pattern;

/** The solutions of a system in format 1. */
final class SolutionsJson {
  private static final Pattern KIND = Pattern.compile("solutions");
  private static final int MOST_PLACES = 300_000;

  private SolutionsJson() {}

  static JsonElement write(Solutions solutions) {
    JsonObject object = JsonTrees.ofKind("solutions");
    object.add("unknowns", JsonTrees.strings(solutions.unknowns()));
    object.add("form", JsonTrees.strings(solutions.form()));
    object.add("parameter", JsonTrees.string(solutions.parameter()));
    object.add("families", JsonTrees.array(solutions.families(), SolutionsJson::write));
    object.add("points", JsonTrees.array(solutions.points(), SolutionsJson::write));
    return object;
  }

  private static JsonElement write(Solutions.Family family) {
    JsonObject object = new JsonObject();
    object.add("equation", JsonTrees.string(family.equation()));
    object.addProperty("multiplicity", family.multiplicity());
    object.add("numerators", JsonTrees.strings(family.numerators()));
    object.add("denominator", JsonTrees.string(family.denominator()));
    return object;
  }

  private static JsonElement write(Solutions.Point point) {
    JsonObject object = new JsonObject();
    object.addProperty("family", point.family());
    object.addProperty("real", point.real());
    object.add("coordinates", JsonTrees.array(point.coordinates(), SolutionsJson::write));
    return object;
  }

  private static JsonElement write(Solutions.Coordinate coordinate) {
    return JsonTrees.array(List.of(coordinate.re(), coordinate.im()), SolutionsJson::write);
  }

  private static JsonElement write(Solutions.Part part) {
    JsonObject object = new JsonObject();
    object.add("value", JsonTrees.string(part.value()));
    object.addProperty("exact", part.exact());
    object.addProperty("places", part.places());
    return object;
  }

  static Solutions read(JsonPart node) {
    node.only("kind", "unknowns", "form", "parameter", "families", "points");
    node.get("kind").matching(KIND, "\"solutions\"");
    int unknowns = node.get("unknowns").items().size();
    int families = node.get("families").items().size();
    return new Solutions(
        node.get("unknowns").each(ValueJson::symbol),
        node.get("form").items(unknowns).stream().map(ValueJson::rational).toList(),
        ValueJson.symbol(node.get("parameter")),
        node.get("families").each(family -> family(family, unknowns)),
        node.get("points").each(point -> point(point, families, unknowns)));
  }

  private static Solutions.Family family(JsonPart node, int unknowns) {
    node.only("equation", "multiplicity", "numerators", "denominator");
    return new Solutions.Family(
        ValueJson.nonZero(node.get("equation")),
        node.get("multiplicity").integer(1, Integer.MAX_VALUE),
        node.get("numerators").items(unknowns).stream().map(ValueJson::polynomial).toList(),
        ValueJson.nonZero(node.get("denominator")));
  }

  private static Solutions.Point point(JsonPart node, int families, int unknowns) {
    node.only("family", "real", "coordinates");
    return new Solutions.Point(
        node.get("family").integer(0, families - 1),
        node.get("real").bool(),
        node.get("coordinates").items(unknowns).stream().map(SolutionsJson::coordinate).toList());
  }

  private static Solutions.Coordinate coordinate(JsonPart node) {
    List<JsonPart> parts = node.items(2);
    return new Solutions.Coordinate(part(parts.get(0)), part(parts.get(1)));
  }

  private static Solutions.Part part(JsonPart node) {
    node.only("value", "exact", "places");
    return new Solutions.Part(
        ValueJson.rational(node.get("value")),
        node.get("exact").bool(),
        node.get("places").integer(0, MOST_PLACES));
  }
}
