package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import eliminant.algebra.AlgebraException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A part of an untrusted JSON tree; asking it for what it is not throws a FormatException.
 *
 * @param step its key or its position in the parent
 */
record JsonPart(JsonElement json, @Nullable JsonPart parent, Object step) {
  private static final Pattern WHOLE = Pattern.compile("-?[0-9]{1,9}");
  private static final int LONGEST_QUOTE = 40;

  static JsonPart root(JsonElement json) {
    return new JsonPart(json, null, "");
  }

  /** Text from the document, made short and harmless enough for a terminal. */
  static String quote(String text) {
    String start = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + start.replaceAll("\\p{C}", "?") + '"';
  }

  JsonPart get(String key) {
    return find(key).orElseThrow(() -> wrong("lacks the key " + quote(key)));
  }

  Optional<JsonPart> find(String key) {
    return Optional.ofNullable(object().get(key)).map(part -> new JsonPart(part, this, key));
  }

  /** Refuses any other key, which a reader might take for something that was checked. */
  JsonPart only(String... keys) {
    for (String key : object().keySet()) {
      if (!List.of(keys).contains(key)) {
        throw wrong("has the unknown key " + quote(key));
      }
    }
    return this;
  }

  List<JsonPart> items() {
    if (!(json instanceof JsonArray array)) {
      throw wrong("must be an array");
    }
    List<JsonPart> items = new ArrayList<>();
    for (int i = 0; i < array.size(); i++) {
      items.add(new JsonPart(array.get(i), this, i));
    }
    return items;
  }

  List<JsonPart> items(int size) {
    List<JsonPart> items = items();
    if (items.size() != size) {
      throw wrong("must have " + size + " items");
    }
    return items;
  }

  <T> List<T> each(Function<JsonPart, T> reader) {
    return items().stream().map(reader).toList();
  }

  boolean isString() {
    return json instanceof JsonPrimitive primitive && primitive.isString();
  }

  String string() {
    if (!isString()) {
      throw wrong("must be a string");
    }
    return json.getAsString();
  }

  String matching(Pattern pattern, String what) {
    if (!pattern.matcher(string()).matches()) {
      throw wrong("must be " + what + ", not " + quote(string()));
    }
    return string();
  }

  /** The string as the algebra reads it. */
  <T> T parsed(Function<String, T> reader) {
    try {
      return reader.apply(string());
    } catch (AlgebraException refusal) {
      String reason = String.valueOf(refusal.getMessage());
      throw wrong(
          "cannot be read: " + (reason.length() > 2 * LONGEST_QUOTE ? quote(reason) : reason));
    }
  }

  int integer() {
    if (!(json instanceof JsonPrimitive primitive
        && primitive.isNumber()
        && WHOLE.matcher(primitive.getAsString()).matches())) {
      throw wrong("must be a whole number of at most nine digits");
    }
    return json.getAsInt();
  }

  int integer(int least, int most) {
    if (integer() < least) {
      throw wrong("must be at least " + least);
    }
    if (integer() > most) {
      throw wrong("must be at most " + most);
    }
    return integer();
  }

  boolean bool() {
    if (!(json instanceof JsonPrimitive primitive && primitive.isBoolean())) {
      throw wrong("must be true or false");
    }
    return json.getAsBoolean();
  }

  FormatException wrong(String predicate) {
    String where =
        path().stream()
            .map(part -> part instanceof Integer ? "[" + part + "]" : "." + part)
            .collect(Collectors.joining());
    String clipped = where.length() > 80 ? where.substring(0, 80) + "..." : where;
    return refusal(
        (where.isEmpty() ? "the document" : clipped.substring(1)) + " " + predicate, null);
  }

  FormatException refusal(String message, @Nullable String hint) {
    List<Object> path = path();
    return new FormatException(message, hint, (file, text) -> JsonReading.locate(file, text, path));
  }

  private List<Object> path() {
    Deque<Object> path = new ArrayDeque<>();
    for (JsonPart node = this; node.parent != null; node = node.parent) {
      path.push(node.step);
    }
    return List.copyOf(path);
  }

  private JsonObject object() {
    if (!(json instanceof JsonObject object)) {
      throw wrong("must be an object");
    }
    return object;
  }
}
