package eliminant.internal.cli;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The date that a build may use: that of its sources, as reproducible builds state it. */
final class SourceDate {
  private static final Map<String, String> FORMATS =
      Map.of(
          "date",
          "uuuu-MM-dd",
          "time",
          "HH:mm:ss 'UTC'",
          "datetime",
          "uuuu-MM-dd HH:mm:ss 'UTC'",
          "year",
          "uuuu");

  private SourceDate() {}

  /** Asciidoctor's attributes for a time in seconds since 1970; a page may override them. */
  static Map<String, String> attributes(@Nullable String epoch) {
    Map<String, String> attributes = new HashMap<>();
    if (epoch != null && epoch.matches("\\d{1,11}")) {
      var time = Instant.ofEpochSecond(Long.parseLong(epoch)).atZone(ZoneOffset.UTC);
      FORMATS.forEach(
          (name, format) -> {
            String value = DateTimeFormatter.ofPattern(format, Locale.ROOT).format(time) + "@";
            attributes.put("doc" + name, value);
            attributes.put("local" + name, value);
          });
    }
    return attributes;
  }
}
