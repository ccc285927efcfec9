package eliminant.internal.compute.citation;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HexFormat;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * Writes JSON in the two layouts of format 1.
 *
 * <p>Gson's writer is not used: hashes and published files depend on every byte, so they must not
 * change with the version of a library.
 */
public final class JsonWriting {
  private static final int WIDTH = 100;
  private static final Pattern HALF_PAIR = Pattern.compile("\\p{Cs}");
  private static final String SHORT_ESCAPED = "\"\\\b\f\n\r\t";
  private static final String SHORT_ESCAPES = "\"\\bfnrt";

  private final StringBuilder out = new StringBuilder();
  private final boolean canonical;

  private JsonWriting(boolean canonical) {
    this.canonical = canonical;
  }

  /** For people and for diffs: a part takes one line if it fits, else one for each of its own. */
  public static String laidOut(JsonElement json) {
    JsonWriting writer = new JsonWriting(false);
    writer.block(json, "");
    return writer.out.append('\n').toString();
  }

  /** For hashing: keys sorted, no spaces, ASCII only. */
  static String canonical(JsonElement json) {
    JsonWriting writer = new JsonWriting(true);
    writer.line(json, Integer.MAX_VALUE);
    return writer.out.toString();
  }

  private void block(JsonElement json, String indent) {
    int start = out.length();
    if (!json.isJsonArray() && !json.isJsonObject()) {
      line(json, Integer.MAX_VALUE);
      return;
    }
    if (line(json, start + Math.max(2, WIDTH - indent.length()))) {
      return;
    }
    out.setLength(start);
    String inner = indent + "  ";
    String separator = "\n";
    if (json instanceof JsonObject object) {
      out.append('{');
      for (String key : object.keySet()) {
        out.append(separator).append(inner).append(quoted(key)).append(": ");
        block(object.get(key), inner);
        separator = ",\n";
      }
    } else {
      out.append('[');
      for (JsonElement item : json.getAsJsonArray()) {
        out.append(separator).append(inner);
        block(item, inner);
        separator = ",\n";
      }
    }
    out.append('\n').append(indent).append(json.isJsonObject() ? '}' : ']');
  }

  /** Writes on one line, and gives up as soon as the output is longer than the limit. */
  private boolean line(JsonElement json, int limit) {
    String comma = canonical ? "," : ", ";
    String separator = "";
    if (json instanceof JsonObject object) {
      out.append('{');
      Collection<String> keys = canonical ? new TreeSet<>(object.keySet()) : object.keySet();
      for (String key : keys) {
        out.append(separator).append(quoted(key)).append(canonical ? ":" : ": ");
        if (!line(object.get(key), limit)) {
          return false;
        }
        separator = comma;
      }
      out.append('}');
    } else if (json instanceof JsonArray array) {
      out.append('[');
      for (JsonElement item : array) {
        out.append(separator);
        if (!line(item, limit)) {
          return false;
        }
        separator = comma;
      }
      out.append(']');
    } else if (json instanceof JsonPrimitive primitive && primitive.isString()) {
      out.append(quoted(primitive.getAsString()));
    } else {
      out.append(json.isJsonNull() ? "null" : json.getAsString());
    }
    return out.length() <= limit;
  }

  private String quoted(String given) {
    if (isPlain(given)) {
      return '"' + given + '"';
    }
    // A script can cut a string within a surrogate pair, and strict readers refuse the half.
    String text = HALF_PAIR.matcher(given).replaceAll("\ufffd");
    // Files are decoded to composed accents, which must leave every stored string as it was.
    boolean ascii = canonical || !Normalizer.isNormalized(text, Normalizer.Form.NFC);
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int at = SHORT_ESCAPED.indexOf(c);
      if (at >= 0) {
        quoted.append('\\').append(SHORT_ESCAPES.charAt(at));
      } else if ((c >= ' ' && c <= '~') || (!ascii && isVisible(c))) {
        quoted.append(c);
      } else {
        quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return quoted.append('"').toString();
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c > '~' || c == '"' || c == '\\') {
        return false;
      }
    }
    return true;
  }

  /** Latin, Greek, Cyrillic, punctuation and signs; fixed ranges, since Unicode's tables grow. */
  private static boolean isVisible(char c) {
    return (c >= 0xa1 && c <= 0x2ff && c != 0xad)
        || (c >= 0x384 && c <= 0x482)
        || (c >= 0x2010 && c <= 0x2027)
        || (c >= 0x2030 && c <= 0x205e)
        || (c >= 0x2070 && c <= 0x209c)
        || (c >= 0x2100 && c <= 0x22ff);
  }
}
