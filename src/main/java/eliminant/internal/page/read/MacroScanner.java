package eliminant.internal.page.read;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Marks the inline macros and the links in a stretch of prose. */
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
              + "|(?<html><[a-z]{1,9} [^<>\n]{0,200}?\\b(?:href|src)=)"
              + ("|" + WORD_START + "(?:")
              + "(?<link>xref|link|image):[^:\\s\\[][^\\[\n]{0,500}\\[(?<wordless>\\])?"
              + "|compute:(?<block>[^\\s:\\[\\]()]{1,200})\\["
              + "|app:(?<entry>[\\p{L}\\p{N}_][^\\s:\\[\\]]{0,200})\\["
              + ("|(?<cite>" + Cites.MACRO + ")")
              + "|(?<list>apparatus::\\[\\])"
              + "|(?<name>\\p{L}{5,9})(?<rest>::?(?<gap> ?)[a-z0-9_-]{0,200}(?<pause> ?)[\\[(]))");
  private static final Pattern NOT_IN_IDS = Pattern.compile("(?U)[^\\w .-]");

  private final MarkedText out;
  private final Source source;
  private final String text;
  private final Marks marks;
  private final Setting setting;

  MacroScanner(MarkedText out, Marks marks, Setting setting) {
    this.out = out;
    this.source = out.source();
    this.text = source.text();
    this.marks = marks;
    this.setting = setting;
  }

  /**
   * Marks the source up to an offset; {@code inMacro} says that it is the words of {@code app:}.
   */
  void scan(int to, boolean inMacro) {
    Matcher macro = MACRO.matcher(text).useTransparentBounds(true);
    for (int next = out.offset(); macro.region(next, to).find(); ) {
      if (macro.group("name") == null || isMisspeltValue(macro)) {
        copy(macro.start(), inMacro);
        mark(macro, to);
      }
      next = Math.max(out.offset(), macro.start() + 1);
    }
    copy(to, inMacro);
  }

  /** Copies text that holds no macro, and marks any formula in it that AsciiDoc cannot see. */
  private void copy(int to, boolean inMacro) {
    if (setting != Setting.ATTRIBUTE_ENTRY) {
      for (PastedMaths.Found found : PastedMaths.find(source, out.offset(), to)) {
        copyBrackets(found.offset(), inMacro);
        Mark mark = new Mark.Suspect("", found.fault());
        out.replace("", found.inPassthroughs() ? marks.bare(mark) : marks.wrapped(mark, "", ""));
      }
    }
    copyBrackets(to, inMacro);
  }

  private void copyBrackets(int to, boolean inMacro) {
    for (int i = out.offset(); inMacro && i + 1 < to; i++) {
      if (text.startsWith("\\]", i)) {
        out.copyTo(i);
        insert(new Mark.Bracket("\\]"));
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

  private void mark(Matcher macro, int limit) {
    int start = macro.start();
    Place place = source.place(start, macro.end());
    String xref = macro.group("xref");
    if (xref != null || macro.group("link") != null || macro.group("html") != null) {
      boolean wordless =
          xref != null
              ? !xref.contains(",")
              : macro.group("wordless") != null && macro.group("link").equals("xref");
      if (macro.group("html") != null || !text.startsWith("\\", start - 1)) {
        out.replace("", marks.bare(new Mark.Spot("", place, wordless)));
      }
    } else if (macro.group("name") != null) {
      markMisspeltValue(macro, place);
    } else if (macro.group("cite") != null) {
      insert(Cites.mark(source, start, macro.end()), macro.group());
    } else if (macro.group("list") != null) {
      insert(new Mark.Finished(macro.group(), Node.of(Block.Division.APPARATUS, place)));
    } else if (macro.group("label") != null) {
      Node reference = FormulaText.reference(source.slice(start, macro.end()));
      insert(new Mark.Finished(macro.group(), reference), macro.group());
    } else {
      markBracketed(macro, place, limit);
    }
  }

  /** A formula, a value or marked words, which run on to a closing bracket. */
  private void markBracketed(Matcher macro, Place place, int limit) {
    int end = Math.min(limit, macro.end() + LONGEST_MACRO);
    int close =
        macro.group("entry") != null
            ? ClosingBracket.ofWords(text, macro.end(), end).offset()
            : ClosingBracket.ofFormula(text, macro.end(), end).offset();
    if (close < 0) {
      Fault fault =
          Fault.error(place, macro.group() + " is never closed")
              .withHint("end it with ] in the same paragraph");
      insert(new Mark.Suspect(macro.group(), fault));
      return;
    }
    String written = text.substring(macro.start(), close + 1);
    if (macro.group("maths") != null) {
      markMaths(macro, written, content(macro.end(), close));
    } else if (macro.group("block") != null) {
      PlacedText expression = content(macro.end(), close).replace("\n", " ");
      insert(new Mark.Value(written, reference(macro, "block"), expression));
    } else {
      insert(new Mark.OpenApp(macro.group(), reference(macro, "entry")));
      scan(close, true);
      insert(new Mark.CloseApp("]"));
    }
  }

  private PlacedText content(int from, int to) {
    return source.slice(from, to).replace("\\]", "]");
  }

  private Reference reference(Matcher macro, String group) {
    return new Reference(macro.group(group), source.place(macro.start(group), macro.end(group)));
  }

  private void markMaths(Matcher macro, String written, PlacedText tex) {
    String subs = Objects.requireNonNullElse(macro.group("subs"), "");
    boolean substituted = !subs.isEmpty() && setting != Setting.ATTRIBUTE_ENTRY;
    Mark mark = new Mark.Maths(written, macro.group("maths"), tex, substituted);
    String line = tex.text().replace('\n', ' ');
    if (substituted) {
      out.replace(written, marks.wrapped(mark, subs, line.replace("]", "\\]")));
    } else {
      insert(mark, line);
    }
  }

  /** Inserts a mark whose words count towards the id of a heading. */
  private void insert(Mark mark, String words) {
    String payload = setting == Setting.TITLE ? NOT_IN_IDS.matcher(words).replaceAll("") : "";
    boolean bare = setting == Setting.ATTRIBUTE_ENTRY;
    out.replace(mark.written(), bare ? marks.bare(mark) : marks.wrapped(mark, "", payload));
  }

  private void insert(Mark mark) {
    insert(mark, "");
  }

  /** "We compute: (…)" is prose; "compute:id(…)" and "Compute::id[…]" are not. */
  private static boolean isMisspeltValue(Matcher macro) {
    String rest = macro.group("rest");
    boolean named = rest.chars().anyMatch(Character::isLetter);
    boolean spaced = !macro.group("gap").isEmpty();
    boolean paused = !macro.group("pause").isEmpty();
    return NearMisses.isLikeCompute(macro.group("name"))
        && (rest.endsWith("[") ? !spaced || (named && !paused) : named && !spaced && !paused);
  }

  /** Only the name and its colons are lifted, so that a listing keeps the shape of its lines. */
  private void markMisspeltValue(Matcher macro, Place place) {
    String message = "this looks like an inline value, but would be published as unchecked text";
    Fault fault =
        Fault.error(place, message)
            .withHint("write compute:ID[expression], or put a backslash before it");
    int end = macro.end("name") + (macro.group("rest").startsWith("::") ? 2 : 1);
    String written = text.substring(macro.start(), end);
    insert(new Mark.Suspect(written, macro.group("gap").isEmpty() ? fault : fault.asWarning()));
  }
}
