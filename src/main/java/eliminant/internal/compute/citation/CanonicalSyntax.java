package eliminant.internal.compute.citation;

import com.google.gson.JsonPrimitive;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The syntax of the text that a fingerprint hashes. */
final class CanonicalSyntax {
  private CanonicalSyntax() {}

  /** {@code (head part part)}. */
  static String form(String head, Stream<String> parts) {
    StringBuilder text = new StringBuilder("(").append(head);
    parts.forEachOrdered(part -> text.append(' ').append(part));
    return text.append(')').toString();
  }

  static String form(String head, String... parts) {
    return form(head, Stream.of(parts));
  }

  static String quoted(String text) {
    return JsonWriting.canonical(new JsonPrimitive(text));
  }

  /** A record, whose order of fields is only for display. */
  static <T> String record(Map<String, T> parts, Function<T, String> writer) {
    return form(
        "record",
        parts.entrySet().stream()
            .map(part -> form(quoted(part.getKey()), writer.apply(part.getValue())))
            .sorted());
  }
}
