package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import eliminant.internal.support.fault.Place;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads strict JSON that may be hostile, and finds where in its text a part stands. */
final class JsonReading {
  private static final int DEEPEST = 2000;

  /** Each part costs some eighty bytes, so this many still fit in the memory that the tool has. */
  private static final int MOST_PARTS = 4_000_000;

  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

  private final JsonReader reader;
  private int parts;

  private JsonReading(String text) {
    reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(DEEPEST + 1);
  }

  /** The tree; a repeated key is refused, since two programs might each believe another. */
  static JsonElement parse(String text) {
    JsonReading reading = new JsonReading(text);
    try {
      JsonElement tree = reading.element(0);
      if (reading.reader.peek() != JsonToken.END_DOCUMENT) {
        throw reading.refusal("there is text after the end of the JSON");
      }
      return tree;
    } catch (EOFException e) {
      throw reading.refusal(text.isBlank() ? "the file is empty" : "the JSON ends too early");
    } catch (IOException | NumberFormatException e) {
      throw reading.refusal("this is not valid JSON");
    }
  }

  private JsonElement element(int depth) throws IOException {
    if (depth >= DEEPEST) {
      throw refusal("the nesting exceeds the limit of 2,000");
    }
    if (++parts > MOST_PARTS) {
      throw refusal("the number of JSON values exceeds the limit of 4,000,000");
    }
    return switch (reader.peek()) {
      case BEGIN_OBJECT -> object(depth);
      case BEGIN_ARRAY -> array(depth);
      case STRING -> new JsonPrimitive(reader.nextString());
      case NUMBER -> new JsonPrimitive(ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(reader));
      case BOOLEAN -> new JsonPrimitive(reader.nextBoolean());
      case NULL -> {
        reader.nextNull();
        yield JsonNull.INSTANCE;
      }
      default -> throw refusal("this is not valid JSON");
    };
  }

  private JsonObject object(int depth) throws IOException {
    JsonObject object = new JsonObject();
    reader.beginObject();
    while (reader.hasNext()) {
      String key = reader.nextName();
      if (object.has(key)) {
        throw refusal("the key " + JsonPart.quote(key) + " is given twice");
      }
      object.add(key, element(depth + 1));
    }
    reader.endObject();
    return object;
  }

  private JsonArray array(int depth) throws IOException {
    JsonArray array = new JsonArray();
    reader.beginArray();
    while (reader.hasNext()) {
      array.add(element(depth + 1));
    }
    reader.endArray();
    return array;
  }

  private FormatException refusal(String message) {
    return new FormatException(message, null, (file, text) -> position(file));
  }

  /** Where a part stands, given the keys and positions that lead to it in a text that parsed. */
  static Place locate(String file, String text, List<Object> path) {
    JsonReading reading = new JsonReading(text);
    try {
      for (Object step : path) {
        reading.enter(step);
      }
      // Peeking moves the reader to the start of the part.
      boolean found = !path.isEmpty() && reading.reader.peek() != JsonToken.END_ARRAY;
      return found ? reading.position(file) : Place.of(file);
    } catch (IOException | IllegalStateException absent) {
      return Place.of(file);
    }
  }

  private void enter(Object step) throws IOException {
    if (step instanceof Integer position) {
      reader.beginArray();
      for (int i = 0; i < position; i++) {
        reader.skipValue();
      }
    } else {
      reader.beginObject();
      while (!reader.nextName().equals(step)) {
        reader.skipValue();
      }
    }
  }

  /** The last character read. Gson tells it only in the reader's description. */
  private Place position(String file) {
    Matcher at = POSITION.matcher(reader.toString());
    if (!at.find()) {
      return Place.of(file);
    }
    int column = Math.max(1, Integer.parseInt(at.group(2)) - 1);
    return new Place(file, Integer.parseInt(at.group(1)), column, 1);
  }
}
