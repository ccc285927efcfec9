package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Builds the JSON trees that {@link JsonPart} takes apart. */
final class JsonTrees {
  private JsonTrees() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }

  /** Each item as the string that it prints as. */
  static JsonArray strings(Collection<?> items) {
    return array(items, JsonTrees::string);
  }

  static JsonElement string(Object item) {
    return new JsonPrimitive(item.toString());
  }

  /** Named parts as pairs, since JSON promises no order for the keys of an object. */
  static <T> JsonArray pairs(Map<String, T> parts, Function<T, JsonElement> writer) {
    return array(
        parts.entrySet(),
        part -> {
          JsonArray pair = strings(List.of(part.getKey()));
          pair.add(writer.apply(part.getValue()));
          return pair;
        });
  }

  /** An object whose first key says what it is. */
  static JsonObject ofKind(String kind) {
    JsonObject object = new JsonObject();
    object.addProperty("kind", kind);
    return object;
  }
}
