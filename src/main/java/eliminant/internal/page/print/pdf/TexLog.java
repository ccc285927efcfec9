package eliminant.internal.page.print.pdf;

import eliminant.internal.page.print.latex.Manuscript;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the log of one pass says, as faults at their places in the AsciiDoc. */
record TexLog(List<String> lines, Manuscript manuscript) {
  /**
   * A line that the manuscript's own Lua wrote: a kind of fault, the last locator, and a detail.
   */
  private static final Pattern REPORT = Pattern.compile("eliminant ([a-z]+) ([0-9]+) (.*)");

  private static final Pattern MISSING =
      Pattern.compile("Missing character: There is no .*\\(U\\+(\\p{XDigit}+)\\)");
  private static final Pattern UNDEFINED =
      Pattern.compile(
          "Reference `(.*)' on page .* undefined|unreferenced destination with name '(.*)'");
  private static final Pattern ABSENT =
      Pattern.compile(
          "File `.*\\.(sty|cls|ldf)' not found|Font .* not loadable|module .* not found");

  boolean asksForAnotherPass() {
    return lines.stream().anyMatch(line -> line.contains("Label(s) may have changed"));
  }

  /** The error at which TeX stopped. */
  Fault error() {
    Optional<String> message = lines.stream().filter(line -> line.startsWith("!")).findFirst();
    if (message.isEmpty() || ABSENT.matcher(message.get()).find()) {
      return Fault.error(Place.of(""), "LuaLaTeX lacks something that the book needs")
          .withDetails(
              message
                  .map(List::of)
                  .orElse(lines.subList(Math.max(0, lines.size() - 3), lines.size())))
          .withHint(LuaLatex.INSTALL);
    }
    Place place =
        lines.stream()
            .map(REPORT::matcher)
            .filter(report -> report.matches() && report.group(1).matches("error|reached"))
            .map(this::place)
            .reduce((earlier, later) -> later)
            .orElse(Place.of(""));
    String words =
        message.get().replaceFirst("^!\\s*((LaTeX|Package \\S+) Error: |error:\\s*)?", "");
    return Fault.error(place, "LaTeX cannot typeset this: " + words.replaceFirst("\\.$", ""))
        .withHint("to see what LaTeX was given, run the command with -o NAME.tex");
  }

  List<Fault> warnings() {
    return lines.stream().flatMap(line -> warning(line).stream()).distinct().toList();
  }

  private Place place(Matcher report) {
    return manuscript.places().get(Integer.parseInt(report.group(2)));
  }

  private Optional<Fault> warning(String line) {
    Matcher report = REPORT.matcher(line);
    Matcher missing = MISSING.matcher(line);
    if (report.matches()) {
      return reported(report.group(1), place(report), report.group(3));
    } else if (missing.find()) {
      int character = Integer.parseInt(missing.group(1), 16);
      String name =
          String.format(Locale.ROOT, "%s (U+%04X)", Character.toString(character), character);
      return Optional.of(
          Fault.warning(
                  manuscript.characters().getOrDefault(character, Place.of("")),
                  "no font of the book has " + name)
              .withHint("name an installed font that has it, as in :pdf-fonts: Noto Serif CJK SC"));
    }
    return Optional.of(line)
        .filter(UNDEFINED.asPredicate())
        .map(
            found ->
                Fault.warning(Place.of(""), "a link in the book leads nowhere")
                    .withDetails(List.of(found)));
  }

  private static Optional<Fault> reported(String kind, Place place, String detail) {
    return Optional.ofNullable(
        switch (kind) {
          case "overfull" ->
              Fault.warning(place, "in print, this runs " + detail + " pt into the margin");
          case "small" ->
              Fault.warning(
                      place, "to fit the page, this is scaled down to " + detail + "% of its size")
                  .withHint(
                      "split it, or let it break: a line cannot end within braces or \\left…\\right");
          case "patterns" ->
              Fault.warning(
                      place,
                      "TeX has no hyphenation patterns for "
                          + detail
                          + ", so its words are not hyphenated")
                  .withHint(
                      "install them; on Debian they are in one of the packages texlive-lang-*");
          case "font" ->
              Fault.warning(place, "the font " + detail + " is not installed")
                  .withHint("`fc-list : family` lists those that are");
          default -> null;
        });
  }
}
