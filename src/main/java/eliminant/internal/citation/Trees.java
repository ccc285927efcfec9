package eliminant.internal.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.function.Function;

/** Builds the JSON trees that {@link Node} takes apart. */
final class Trees {
  private Trees() {}

  static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> writer) {
    JsonArray array = new JsonArray();
    items.forEach(item -> array.add(writer.apply(item)));
    return array;
  }

  /** Each item as the string that it prints as. */
  static JsonArray strings(Collection<?> items) {
    return array(items, Trees::string);
  }

  static JsonElement string(Object item) {
    return new JsonPrimitive(item.toString());
  }

  /** An object whose first key says what it is. */
  static JsonObject ofKind(String kind) {
    JsonObject object = new JsonObject();
    object.addProperty("kind", kind);
    return object;
  }
}
