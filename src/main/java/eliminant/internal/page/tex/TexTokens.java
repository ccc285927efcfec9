package eliminant.internal.page.tex;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** From TeX to tokens and back, with the place of each character kept. */
public final class TexTokens {
  private TexTokens() {}

  /** The tokens of a text. A comment is one token, with the spaces that it swallows. */
  public static List<TexToken> of(String tex, Origin origin) {
    List<TexToken> tokens = new ArrayList<>();
    List<Origin.Run> runs = origin.runs();
    int run = 0;
    for (int start = 0, end; start < tex.length(); start = end) {
      end = endOfToken(tex, start);
      while (run + 1 < runs.size() && runs.get(run + 1).offset() <= start) {
        run++;
      }
      Place place = new Origin(runs.subList(run, run + 1)).place(start, end - start);
      tokens.add(new TexToken(tex.substring(start, end), place, false));
    }
    return tokens;
  }

  /** Tokens that stand in for one that was written. */
  public static List<TexToken> of(String tex, TexToken written) {
    return of(tex, Origin.at(written.place())).stream().map(t -> t.at(written.place())).toList();
  }

  static int endOfToken(String tex, int start) {
    char first = tex.charAt(start);
    int end = start + Character.charCount(tex.codePointAt(start));
    if (first == '\\' && end < tex.length()) {
      return endOfCommand(tex, start);
    } else if (first == '%') {
      end = tex.indexOf('\n', start) < 0 ? tex.length() : tex.indexOf('\n', start);
    } else if (!Character.isWhitespace(first)) {
      return end;
    }
    while (end < tex.length() && Character.isWhitespace(tex.charAt(end))) {
      end++;
    }
    return end;
  }

  private static int endOfCommand(String tex, int start) {
    int end = start + 1;
    while (end < tex.length() && TexToken.isLetter(tex.charAt(end))) {
      end++;
    }
    if (end == start + 5 && tex.startsWith("\\verb", start) && end + 1 < tex.length()) {
      int open = tex.charAt(end) == '*' ? end + 1 : end;
      return Math.max(end, tex.indexOf(tex.charAt(open), open + 1) + 1);
    }
    return end > start + 1 ? end : end + Character.charCount(tex.codePointAt(end));
  }

  /** The formula that tokens spell; one that has none is blamed on the given place. */
  public static Node node(List<TexToken> tokens, boolean display, Place nearest) {
    StringBuilder tex = new StringBuilder();
    List<Origin.Run> runs = new ArrayList<>();
    TexToken previous = null;
    for (TexToken token : tokens) {
      if (previous != null && previous.isWord() && TexToken.isLetter(token.text().charAt(0))) {
        tex.append(' ');
      }
      extend(runs, tex.length(), token.place());
      tex.append(token.text());
      previous = token;
    }
    Origin origin = runs.isEmpty() ? Origin.at(nearest) : new Origin(runs);
    var maths = new Inline.Maths(new Formula(tex.toString(), display), origin);
    return Node.of(maths, origin.place(0, tex.length()));
  }

  /** Adds a run, or lengthens the last one if the text still follows its line. */
  private static void extend(List<Origin.Run> runs, int offset, Place place) {
    if (!runs.isEmpty()) {
      Origin.Run last = runs.get(runs.size() - 1);
      Place start = last.place();
      if (offset - last.offset() == start.length()
          && place.column() == start.column() + start.length()
          && place.line() == start.line()
          && place.file().equals(start.file())) {
        int length = start.length() + place.length();
        Place longer = new Place(start.file(), start.line(), start.column(), length);
        runs.set(runs.size() - 1, new Origin.Run(last.offset(), longer));
        return;
      }
    }
    runs.add(new Origin.Run(offset, place));
  }

  /** The characters of some tokens, such as the name in a label, without spaces around them. */
  public static String text(List<TexToken> tokens) {
    StringBuilder text = new StringBuilder();
    tokens.forEach(token -> text.append(token.text()));
    return text.toString().strip();
  }

  /** The place of a command with its argument and the closing brace, if they are on one line. */
  public static Place spanning(TexToken command, List<TexToken> argument) {
    Place start = command.place();
    Place last = argument.isEmpty() ? start : argument.get(argument.size() - 1).place();
    return last.line() == start.line() && last.column() > start.column()
        ? new Place(
            start.file(),
            start.line(),
            start.column(),
            last.column() + last.length() + 1 - start.column())
        : start;
  }

  public static List<TexToken> strip(List<TexToken> tokens) {
    int from = 0;
    int to = tokens.size();
    while (from < to && tokens.get(from).isSpace()) {
      from++;
    }
    while (from < to && tokens.get(to - 1).isSpace()) {
      to--;
    }
    return tokens.subList(from, to);
  }

  /** The stretches between the separators that stand outside all groups; there is at least one. */
  public static List<List<TexToken>> split(List<TexToken> tokens, Predicate<TexToken> separator) {
    List<List<TexToken>> parts = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < tokens.size(); i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0 && separator.test(tokens.get(i))) {
        parts.add(tokens.subList(start, i));
        start = i + 1;
      }
    }
    parts.add(tokens.subList(start, tokens.size()));
    return parts;
  }

  /** Some tokens between two pieces of TeX, which are blamed on the given token. */
  public static List<TexToken> between(
      String before, List<TexToken> tokens, String after, TexToken blamed) {
    List<TexToken> all = new ArrayList<>(of(before, blamed));
    all.addAll(tokens);
    all.addAll(of(after, blamed));
    return all;
  }
}
