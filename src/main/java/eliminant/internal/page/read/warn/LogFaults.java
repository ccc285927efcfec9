package eliminant.internal.page.read.warn;

import eliminant.internal.page.document.Origin;
import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asciidoctor.log.LogRecord;
import org.asciidoctor.log.Severity;

/** Asciidoctor's own complaints, as faults. */
public final class LogFaults {
  private static final Pattern UNTERMINATED = Pattern.compile("unterminated \\w+ block");
  private static final Pattern MISSING =
      Pattern.compile("skipping reference to missing attribute: (.*)");

  private static final String TEX_COMMAND = "\\\\[a-zA-Z]{2,30}\\*?";

  /** By the start of a message, the markup that causes it; LAST is the message's last word. */
  private static final Map<String, String> CAUSES =
      Map.of(
          "invalid empty", "^\\[[^,\\]\n]*[#.%][#.%,\\]].*",
          "multiple ids", "^\\[[^,\\]\n]*#[^,\\]\n]*#.*",
          "found deprecated footnoteref", "footnoteref:\\[",
          "invalid footnote reference", "(?<=footnote:|footnoteref:\\[)LAST\\b",
          "invalid substitution", "(?:subs *=|pass:|stem:)[^\\[\\]\n]*LAST",
          "total column width", "cols *=.*~",
          "abstract block", "^\\[abstract",
          "partintro block", "^\\[partintro",
          "unresolved passthrough", "pass:[a-z,]*\\[|\\+{2,3}(?=[^+\n])");

  private LogFaults() {}

  public static Optional<Fault> of(LogRecord log, Sources sources) {
    // Duplicate ids are found in the finished HTML, which holds more of them.
    if (log.getSeverity().compareTo(Severity.WARN) < 0
        || log.getMessage().contains("already in use")) {
      return Optional.empty();
    }
    String message = sources.placeholders().restore(log.getMessage()).replaceFirst("\\.$", "");
    Matcher missing = MISSING.matcher(message);
    if (missing.matches()) {
      String reference = "{" + missing.group(1) + "}";
      String hint = "define it, or write \\" + reference + " to show the braces";
      return missing(reference, sources)
          .map(at -> Fault.warning(at, "there is no attribute " + reference).withHint(hint));
    }
    if (log.getCursor() == null || message.endsWith("detected in style attribute")) {
      return Optional.of(Fault.warning(cause(message, sources), message));
    }
    Source.Position position = sources.position(log.getCursor());
    if (UNTERMINATED.matcher(message).matches()) {
      return Optional.of(Fences.neverClosed(position));
    }
    Fault fault = Fault.error(position.line().place(), message);
    boolean mild = log.getSeverity() == Severity.WARN && !message.startsWith("include dropped");
    return Optional.of(mild ? fault.asWarning() : fault);
  }

  /**
   * Where a reference stands; nowhere if it is the argument of LaTeX, which is reported as that.
   */
  private static Optional<Place> missing(String reference, Sources sources) {
    String quoted = "(?i)" + Pattern.quote(reference);
    Place place = first(sources, "(?<![\\\\^_}])(?<!" + TEX_COMMAND + ")" + quoted);
    if (place.line() > 0) {
      return Optional.of(place);
    }
    return first(sources, TEX_COMMAND + ".*" + quoted).line() > 0
        ? Optional.empty()
        : Optional.of(first(sources, "(?<!\\\\)" + quoted));
  }

  /**
   * Where the markup stands of which Asciidoctor complains with no place, or with the line before.
   */
  private static Place cause(String message, Sources sources) {
    String last = Pattern.quote(message.substring(message.lastIndexOf(' ') + 1));
    return CAUSES.entrySet().stream()
        .filter(cause -> message.startsWith(cause.getKey()))
        .map(cause -> first(sources, "(?m)" + cause.getValue().replace("LAST", last), last))
        .findFirst()
        .orElseGet(() -> first(sources, last));
  }

  /** The first place outside a formula where a text is written, or else the page as a whole. */
  public static Place mention(String text, Sources sources) {
    return first(sources, "(?i)(?<![\\\\^_}])" + Pattern.quote(text));
  }

  /** The same for the first of these patterns that matches. */
  static Place first(Sources sources, String... patterns) {
    return Stream.of(patterns)
        .flatMap(pattern -> sources.find(Pattern.compile(pattern)).stream())
        .filter(
            place ->
                sources.placeholders().all().stream()
                    .noneMatch(placeholder -> holds(placeholder, place)))
        .findFirst()
        .orElse(Place.of(sources.all().get(0).file()));
  }

  private static boolean holds(Placeholder placeholder, Place place) {
    return placeholder instanceof Placeholder.Maths maths
        && maths.tex().origin().runs().stream()
            .map(Origin.Run::place)
            .anyMatch(
                run ->
                    run.file().equals(place.file())
                        && run.line() == place.line()
                        && run.column() <= place.column()
                        && place.column() < run.column() + run.length());
  }
}
