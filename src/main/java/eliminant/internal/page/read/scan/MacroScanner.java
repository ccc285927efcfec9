package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Puts placeholders for the inline macros and before the links of a stretch of prose. */
final class MacroScanner {
  /** Where the stretch stands. */
  enum Setting {
    PROSE,
    /** A heading's id is made from its words, those of its formulas too. */
    TITLE,
    /** An attribute's value is put into the text too late for Asciidoctor to see macros in it. */
    ATTRIBUTE_ENTRY
  }

  /** Keeps the search for closing brackets linear in a paragraph that lacks many. */
  private static final int LONGEST_MACRO = 20_000;

  private static final String WORD_START = "(?<![\\p{L}\\p{N}/])";
  private static final Pattern MACRO =
      Pattern.compile(
          "(?<maths>stem|latexmath|asciimath):(?<subs>[a-z]+(?:,[a-z-]+)*)?\\["
              + "|(?<label>~?\\\\(?:eq|c|C|auto)?ref\\{[^{}\n]{1,200}\\})"
              + "|(?<!<)<<(?<xref>[\\p{L}\\p{N}_#/.:{][^<>]{0,500})>>"
              + "|(?<parentheses>(?<![\\\\(])\\({2,9})"
              + "|(?<html><[a-z]{1,9} [^<>\n]{0,200}?\\b(?:href|src)=)"
              + ("|(?<page>" + PageStarts.MACRO + ")")
              + ("|" + WORD_START + "(?:")
              + "(?<link>xref|link|image):[^:\\s\\[][^\\[\n]{0,500}\\[(?<wordless>\\])?"
              + "|compute:(?<block>[^\\s:\\[\\]()]{1,200})\\["
              + "|(?<claim>check|refute):(?<uses>[\\w,-]{0,200})\\["
              + "|formulas:(?<count>displayed|checked|refuted)\\[\\]"
              + "|app:(?<entry>[\\p{L}\\p{N}_][^\\s:\\[\\]]{0,200})\\["
              + ("|(?<cite>" + Cites.MACRO + ")")
              + "|(?<list>apparatus::\\[\\])"
              + "|(?<name>\\p{L}{5,9})(?<rest>::?(?<gap> ?)[a-z0-9_-]{0,200}(?<pause> ?)[\\[(]))");
  private static final Pattern NOT_IN_IDS = Pattern.compile("(?U)[^\\w .-]");

  private final ScannedText out;
  private final Source source;
  private final String text;
  private final Placeholders placeholders;
  private final Setting setting;

  MacroScanner(ScannedText out, Placeholders placeholders, Setting setting) {
    this.out = out;
    this.source = out.source();
    this.text = source.text();
    this.placeholders = placeholders;
    this.setting = setting;
  }

  /**
   * Scans the source up to an offset; {@code inMacro} says that it is the words of {@code app:}.
   */
  void scan(int to, boolean inMacro) {
    Matcher macro = MACRO.matcher(text).useTransparentBounds(true);
    for (int next = out.offset(); macro.region(next, to).find(); ) {
      if (macro.group("name") == null || isMisspeltValue(macro)) {
        copy(macro.start(), inMacro);
        scanMacro(macro, to);
      }
      next = Math.max(out.offset(), macro.start() + 1);
    }
    copy(to, inMacro);
  }

  /** Copies text that holds no macro, and notes any formula in it that AsciiDoc cannot see. */
  private void copy(int to, boolean inMacro) {
    if (setting != Setting.ATTRIBUTE_ENTRY) {
      for (PastedMaths.Found found : PastedMaths.find(source, out.offset(), to)) {
        copyBrackets(found.offset(), inMacro);
        Placeholder placeholder = new Placeholder.Suspect("", found.fault());
        out.replace(
            "",
            found.inPassthroughs()
                ? placeholders.bare(placeholder)
                : placeholders.wrapped(placeholder, "", ""));
      }
    }
    copyBrackets(to, inMacro);
  }

  private void copyBrackets(int to, boolean inMacro) {
    for (int i = out.offset(); inMacro && i + 1 < to; i++) {
      if (text.startsWith("\\]", i)) {
        out.copyTo(i);
        insert(new Placeholder.Bracket("\\]"));
      }
    }
    out.copyTo(to);
  }

  /**
   * Where a stretch of prose must end so as to hold all of its last macro, which may run on up to a
   * limit.
   */
  static int endOfLastMacro(String text, int from, int to, int limit) {
    Matcher macro = ClosingBracket.OPENING.matcher(text);
    for (int next = from; next < to && macro.region(next, to).find(); ) {
      ClosingBracket close =
          ClosingBracket.ofFormula(text, macro.end(), Math.min(limit, macro.end() + LONGEST_MACRO));
      if (close.balanced() && close.offset() >= to) {
        return close.offset();
      }
      next = close.balanced() ? close.offset() : macro.end();
    }
    return to;
  }

  private void scanMacro(Matcher macro, int limit) {
    int start = macro.start();
    Place place = source.place(start, macro.end());
    String xref = macro.group("xref");
    if (xref != null || macro.group("link") != null || macro.group("html") != null) {
      boolean wordless =
          xref != null
              ? !xref.contains(",")
              : macro.group("wordless") != null && macro.group("link").equals("xref");
      if (macro.group("html") != null || !text.startsWith("\\", start - 1)) {
        out.replace("", placeholders.bare(new Placeholder.Spot("", place, wordless)));
      }
    } else if (macro.group("parentheses") != null) {
      keepParentheses(macro.end(), limit, place);
    } else if (macro.group("name") != null) {
      scanMisspeltValue(macro, place);
    } else if (macro.group("cite") != null) {
      insert(Cites.placeholder(source, start, macro.end()), macro.group());
    } else if (macro.group("page") != null) {
      insert(PageStarts.of(macro.group(), place));
    } else if (macro.group("count") != null) {
      Attributes which = Attributes.NONE.plus(Formula.COUNT, macro.group("count"));
      insert(
          new Placeholder.Finished(
              macro.group(), new Node(Inline.Span.NEUTRAL, which, place, List.of())));
    } else if (macro.group("list") != null) {
      insert(new Placeholder.Finished(macro.group(), Node.of(Block.Division.APPARATUS, place)));
    } else if (macro.group("label") != null) {
      Node reference = FormulaText.reference(source.slice(start, macro.end()));
      insert(new Placeholder.Finished(macro.group(), reference), macro.group());
    } else {
      scanBracketed(macro, place, limit);
    }
  }

  /** Separates opening parentheses that Asciidoctor would wrongly take for an index term. */
  private void keepParentheses(int end, int limit, Place place) {
    if (DoubleParentheses.areMathematics(text, out.offset(), limit)) {
      while (out.offset() + 1 < end) {
        out.copyTo(out.offset() + 1);
        out.replace("", placeholders.bare(new Placeholder.Spot("", place, false)));
      }
    }
  }

  /** A formula, a value or signed words, which run on to a closing bracket. */
  private void scanBracketed(Matcher macro, Place place, int limit) {
    int end = Math.min(limit, macro.end() + LONGEST_MACRO);
    int close =
        macro.group("entry") != null
            ? ClosingBracket.ofWords(text, macro.end(), end).offset()
            : ClosingBracket.ofFormula(text, macro.end(), end).offset();
    if (close < 0) {
      Fault fault =
          Fault.error(place, macro.group() + " is never closed")
              .withHint("end it with ] in the same paragraph");
      insert(new Placeholder.Suspect(macro.group(), fault));
      return;
    }
    String written = text.substring(macro.start(), close + 1);
    if (macro.group("maths") != null) {
      scanMaths(macro, written, content(macro.end(), close));
    } else if (macro.group("claim") != null) {
      Place ids = reference(macro, "uses").place();
      List<Reference> uses =
          Stream.of(macro.group("uses").split(",", -1))
              .filter(id -> !id.isEmpty())
              .map(id -> new Reference(id, ids))
              .toList();
      PlacedText tex = content(macro.end(), close);
      boolean refuted = macro.group("claim").equals("refute");
      insert(new Placeholder.Claim(written, refuted, uses, tex), tex.text().replace('\n', ' '));
    } else if (macro.group("block") != null) {
      PlacedText expression = content(macro.end(), close).replace("\n", " ");
      insert(new Placeholder.Value(written, reference(macro, "block"), expression));
    } else {
      insert(new Placeholder.OpenApp(macro.group(), reference(macro, "entry")));
      scan(close, true);
      insert(new Placeholder.CloseApp("]"));
    }
  }

  private PlacedText content(int from, int to) {
    return source.slice(from, to).replace("\\]", "]");
  }

  private Reference reference(Matcher macro, String group) {
    return new Reference(macro.group(group), source.place(macro.start(group), macro.end(group)));
  }

  private void scanMaths(Matcher macro, String written, PlacedText tex) {
    String subs = Objects.requireNonNullElse(macro.group("subs"), "");
    boolean substituted = !subs.isEmpty() && setting != Setting.ATTRIBUTE_ENTRY;
    Placeholder placeholder =
        new Placeholder.Maths(written, macro.group("maths"), tex, substituted);
    String line = tex.text().replace('\n', ' ');
    if (substituted) {
      out.replace(written, placeholders.wrapped(placeholder, subs, line.replace("]", "\\]")));
    } else {
      insert(placeholder, line);
    }
  }

  /** Inserts a placeholder whose words count towards the id of a heading. */
  private void insert(Placeholder placeholder, String words) {
    String payload = setting == Setting.TITLE ? NOT_IN_IDS.matcher(words).replaceAll("") : "";
    boolean bare = setting == Setting.ATTRIBUTE_ENTRY;
    out.replace(
        placeholder.written(),
        bare ? placeholders.bare(placeholder) : placeholders.wrapped(placeholder, "", payload));
  }

  private void insert(Placeholder placeholder) {
    insert(placeholder, "");
  }

  /** "We compute: (…)" is prose; "compute:id(…)" and "Compute::id[…]" are not. */
  private static boolean isMisspeltValue(Matcher macro) {
    String rest = macro.group("rest");
    boolean named = rest.chars().anyMatch(Character::isLetter);
    boolean spaced = !macro.group("gap").isEmpty();
    boolean paused = !macro.group("pause").isEmpty();
    return Style.isLikeCompute(macro.group("name"))
        && (rest.endsWith("[") ? !spaced || (named && !paused) : named && !spaced && !paused);
  }

  /** Only the name and its colons are lifted, so that a listing keeps the shape of its lines. */
  private void scanMisspeltValue(Matcher macro, Place place) {
    String message = "this looks like an inline value, but would be published as unchecked text";
    Fault fault =
        Fault.error(place, message)
            .withHint("write compute:ID[expression], or put a backslash before it");
    int end = macro.end("name") + (macro.group("rest").startsWith("::") ? 2 : 1);
    String written = text.substring(macro.start(), end);
    insert(
        new Placeholder.Suspect(written, macro.group("gap").isEmpty() ? fault : fault.asWarning()));
  }
}
