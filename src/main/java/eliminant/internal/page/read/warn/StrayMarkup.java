package eliminant.internal.page.read.warn;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Warns of Markdown, LaTeX, HTML and unknown macros that have come through as plain prose. */
public final class StrayMarkup {
  /** The first group of the pattern is what the source, too, must have. */
  private record Rule(Pattern pattern, String what, String hint) {
    Rule(String pattern, String what, String hint) {
      this(Pattern.compile(pattern, Pattern.MULTILINE), what, hint);
    }
  }

  private static final Set<Kind> WRAPPERS =
      Set.of(Division.GROUP, Division.PREAMBLE, Division.SECTION);

  private static final Rule FENCE =
      new Rule(
          "^(:::+) *[{\\w]",
          "Markdown",
          "write a style such as [theorem] above a block between ==== lines");

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "(\\\\begin\\{(?i:theorem|thm|lemma|prop|cor|conj|def|rem|exer|proof)\\w*\\*?\\})",
              "LaTeX",
              "write [theorem], [proof] or the like above a block between ==== lines"),
          new Rule("(\\\\cite[a-z]*)[\\[{]", "LaTeX", "write cite:[key]"),
          new Rule("(\\\\(?:auto|[cC])?ref)\\{", "LaTeX", "write <<id>>"),
          new Rule("(\\\\(?:sub)*section|\\\\chapter)\\*?\\{", "LaTeX", "start a heading with =="),
          new Rule(
              "(\\\\(?!end\\b)[a-zA-Z]{2,})\\*?(?:\\[[^\\]]*\\])?\\{",
              "LaTeX",
              "write it in AsciiDoc, or in stem:[] if it is a formula"),
          new Rule("!\\[[^\\[\\]]*(\\]\\()", "Markdown", "write image::file[description]"),
          new Rule(
              "\\[[^\\[\\]]+(\\]\\()(?:\\z|[^\\s()]*(?:#|\\w[./]\\p{L})[^\\s()]*\\))",
              "Markdown",
              "write https://address[words], or xref:page.adoc[words]"),
          new Rule("(\\[\\^\\w+\\])", "Markdown", "write footnote:[words]"),
          new Rule("(\\[@\\w+)[^\\]]*\\]", "Markdown", "write cite:[key]"),
          new Rule("(?<![\\w@])(@(?:thm|lem|def|eq|fig|sec|tbl)-\\w+)", "Markdown", "write <<id>>"),
          new Rule("(\\{#[\\w:-]+)\\}", "Markdown", "write [#id] on the line above"),
          FENCE,
          new Rule("^(\\|? *:?-{3,}:? *\\|)", "Markdown", "put a table between |=== lines"),
          new Rule(
              "(</(?:a|b|i|em|strong|sub|sup|span|div|p|details)>|<br ?/?>|<img |<!--)",
              "HTML",
              "write it in AsciiDoc, or pass it through with +++…+++"),
          new Rule(
              "(?<![\\w/:])((?:kbd|btn|menu):)[^\\s\\[]*\\[",
              "a macro that is switched off",
              "set :experimental: in the header"),
          new Rule(
              "(?<![\\w/:.])((?:stem|latexmath|cite|citenp|footnote)(?::: ?|: )?\\[)",
              "a misspelt macro",
              "write its name, one colon, and then the bracket"),
          new Rule(
              "(?<![\\w/:.\\\\-])([a-z][a-z_-]{1,20}::?)[\\w./#-]*\\[[^\\]]*\\]",
              "an unknown macro",
              "check its name, or put it between plus signs to show it"));

  /** Where an author asks for text to be shown as it is. */
  private static final Pattern ESCAPED =
      Pattern.compile(
          "(?<![\\w+])(\\+{1,3})[^\\s+].*?\\1|pass:[a-z,]*\\[.*?(?<!\\\\)\\]"
              + "|\\$\\$.+?\\$\\$|\\\\[a-z]+::?");

  private static final Pattern CODE = Pattern.compile("`[^`]+`|^//.*");

  private final Sources sources;
  private Place block = Place.of("");

  /** A line gets one warning, and none if something else is wrong with it. */
  private final Set<Place> reportedLines = new HashSet<>();

  private final Set<Place> seen = new HashSet<>();

  private StrayMarkup(Sources sources) {
    this.sources = sources;
    sources.faults().forEach(fault -> reportedLines.add(lineOf(fault.place())));
  }

  public static void report(Node root, Sources sources) {
    Source page = sources.all().get(0);
    if (Pattern.compile("---\n[\\w-]+:").matcher(page.text()).lookingAt()) {
      sources.report(
          Fault.warning(
                  page.place(0, 3), "this is the front matter of Markdown, and is printed as text")
              .withHint("start with a line = Title, and put attributes such as :lang: under it"));
    }
    new StrayMarkup(sources).visit(root, false);
  }

  /** Text outside any paragraph or similar block comes from a passthrough block. */
  private void visit(Node node, boolean prose) {
    block = node.kind() instanceof Block ? node.place() : block;
    if (node.kind() instanceof Inline.Text text && prose) {
      for (Rule rule : RULES) {
        for (Matcher found = rule.pattern().matcher(text.text()); found.find(); ) {
          report(rule, found.group(1), text.text().substring(found.end(1), found.end()));
        }
      }
    } else if (node.is(Division.TERM) && Phrases.text(node.children()).matches(":+")) {
      // To Asciidoctor, such a fence is a colon that is being defined.
      report(FENCE, ":::", "");
    } else if (!(node.kind() instanceof Block.Listing
        || node.kind() instanceof Inline.RawHtml
        || node.kind() instanceof Inline.Cite
        || node.is(Division.BIBLIOGRAPHY)
        || node.is(Inline.Span.CODE)
        || node.hasRole("bare"))) {
      boolean holdsProse = node.kind() instanceof Inline ? prose : !WRAPPERS.contains(node.kind());
      node.children().forEach(child -> visit(child, holdsProse));
    }
  }

  /** Finds the markup in the source: all of it or, if Asciidoctor has changed it, its start. */
  private void report(Rule rule, String start, String rest) {
    String words = Pattern.quote(start);
    List<Place> places = sources.find(Pattern.compile(words + "(?=" + Pattern.quote(rest) + ")"));
    (places.isEmpty() ? sources.find(Pattern.compile(words)) : places)
        .stream()
            .filter(place -> !seen.contains(place) && !isWithin(CODE, place))
            .min(Comparator.comparing(place -> !isInBlock(place)))
            .filter(place -> seen.add(place) && !isWithin(ESCAPED, place))
            .filter(place -> reportedLines.add(lineOf(place)))
            .map(
                place ->
                    Fault.warning(place, "this is " + rule.what() + ", and is printed as written"))
            .ifPresent(fault -> sources.report(fault.withHint(rule.hint())));
  }

  /**
   * Whether a place is not before the block at hand, whose title may stand above its first line.
   */
  private boolean isInBlock(Place place) {
    return place.file().equals(block.file()) && place.line() >= block.line() - 1;
  }

  private boolean isWithin(Pattern pattern, Place place) {
    return pattern
        .matcher(sources.line(place))
        .results()
        .anyMatch(span -> span.start() < place.column() && place.column() <= span.end());
  }

  private static Place lineOf(Place place) {
    return Place.of(place.file(), place.line());
  }
}
