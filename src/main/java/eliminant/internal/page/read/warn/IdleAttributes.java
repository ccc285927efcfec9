package eliminant.internal.page.read.warn;

import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Warns of the attributes of Asciidoctor and its extensions that have no effect here. */
public final class IdleAttributes {
  /** Attributes that match a pattern as {@code name=value}, and why they do nothing. */
  private record Rule(String pattern, String reason) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "icons=(?!text$).*|icon(?:sdir|font-.*|type)=.*",
              "admonitions are labelled in words"),
          new Rule(
              "toc(?:-placement|-position)?=(?!$|auto$|left$).*|toc-class=.*",
              "the theme places the table of contents"),
          new Rule(
              "source-highlighter=(?!rouge$).*|(?:rouge|pygments|coderay|highlightjs)-.*",
              "every source listing is highlighted by Rouge, in the colours of the theme"),
          new Rule("data-uri=.*", "images are copied beside the pages"),
          new Rule("allow-uri-read=.*", "a build reads nothing outside the source folder"),
          new Rule(
              "stylesheet=.*|stylesdir=.*",
              "to add to the theme, set :site-stylesheet: in index.adoc"),
          new Rule(
              "(?:docinfo\\w*|favicon|webfonts|max-width|notitle|noheader)=.*",
              "the theme controls the layout and style of every page"),
          new Rule("backend=(?!html5?$).*", "the command chooses the output format"),
          new Rule(
              "bibtex-(?:format=(?!asciidoc$)|citation-template=).*",
              ":bibtex-style: controls the format of citations"));

  /** Those that count only in the header. */
  private static final String HEADER_ONLY =
      "eqnums|site-macros|toclevels|bibtex-(?:file|style|order|locale)"
          + "|(?:theorem|lemma|proposition|corollary|conjecture|definition|remark|exercise|proof)-caption";

  private IdleAttributes() {}

  /**
   * Reports those that a page or the command line sets.
   *
   * @param entries the name and the value of each entry that Asciidoctor read
   * @param header the names of those that the header sets
   */
  public static void report(
      List<List<String>> entries, Set<String> header, Map<String, String> given, Sources sources) {
    for (List<String> entry : entries) {
      String name = entry.get(0);
      reason(name, entry.get(1))
          .or(
              () ->
                  Optional.of("put it directly under the title, with no blank line between")
                      .filter(why -> name.matches(HEADER_ONLY) && !header.contains(name)))
          .map(
              why ->
                  Fault.warning(place(name, entry.get(1), sources), ":" + name + ": has no effect")
                      .withHint(why))
          .ifPresent(sources::report);
    }
    given.forEach(
        (name, value) ->
            reason(name.replace("@", ""), value.replaceFirst("@$", ""))
                .filter(why -> !name.contains("!"))
                .map(
                    why ->
                        Fault.warning(Place.of(""), "-a " + name + " has no effect").withHint(why))
                .ifPresent(sources::report));
  }

  private static Optional<String> reason(String name, String value) {
    return RULES.stream()
        .filter(rule -> (name + "=" + value.strip()).matches(rule.pattern()))
        .map(Rule::reason)
        .findFirst();
  }

  private static Place place(String name, String value, Sources sources) {
    String entry = "(?im)(?<=^|\\[):" + Pattern.quote(name) + ":";
    return LogFaults.first(sources, entry + "(?= *" + Pattern.quote(value) + "\\]?$)", entry);
  }
}
