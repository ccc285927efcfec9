package eliminant.internal.page.tex;

import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Rewrites what was pasted into a formula, from a word processor or a paper, as plain TeX. */
final class TexCleanup {
  /** The commands whose argument is words. */
  private static final Set<String> TEXT =
      Macros.commands(
          """
          text textrm textit textbf textsf texttt textup textmd textnormal emph hbox fbox tag
          intertext shortintertext""");

  /** Those whose argument is a name, in which a dash is a dash. */
  private static final Set<String> NAMES =
      Macros.commands("operatorname label eqref ref cref Cref autoref");

  private static final Set<String> POSITIONED = Set.of("aligned", "alignedat", "gathered", "array");

  private TexCleanup() {}

  /** The maths for a character that would be set as text, or in another font; else null. */
  private static @Nullable String meaning(String character) {
    return switch (character) {
      case "\u2010", "\u2011", "‒", "–", "—" -> "-";
      case "’", "ʼ", "´" -> "'";
      case "”", "″" -> "''";
      case "‴" -> "'''";
      case "\u2215", "\u2044" -> "/";
      case "\u00B5" -> "\\mu";
      case "\u2206" -> "\\Delta";
      case "½" -> "{\\tfrac12}";
      case "¼" -> "{\\tfrac14}";
      case "¾" -> "{\\tfrac34}";
      case "\u2009", "\u202F" -> "\\,";
      case "\u00AD", "\u200B", "\u2060", "\u2061", "\u2062", "\uFEFF" -> "";
      default -> null;
    };
  }

  /** Whether a token is one that is rewritten, outside environments. */
  static boolean changes(String token) {
    return meaning(token) != null || token.equals("\\ensuremath");
  }

  /** The tokens without comments; one that looks like a percent sign gets a warning. */
  static List<TexToken> withoutComments(
      List<TexToken> tokens, boolean display, Consumer<Fault> report) {
    List<TexToken> kept = new ArrayList<>();
    for (TexToken token : tokens) {
      if (!token.text().startsWith("%")) {
        kept.add(token);
      } else if ((!display && !token.text().strip().equals("%")) || endsWithNumber(kept)) {
        report.accept(
            Fault.warning(
                    token.place(), "% starts a comment, so the rest of this line is not shown")
                .withHint("write \\% for a percent sign"));
      }
    }
    return kept;
  }

  /** A digit that is an exponent, an index or a parameter is no percentage. */
  private static boolean endsWithNumber(List<TexToken> tokens) {
    int size = tokens.size();
    return TexTokens.text(tokens.subList(Math.max(0, size - 2), size))
            .matches("(?s)(?:.*[^#^_])?\\d|\\d\\\\,")
        && !tokens.get(size - 1).isSpace();
  }

  static List<TexToken> clean(List<TexToken> tokens) {
    List<TexToken> out = new ArrayList<>();
    clean(tokens, true, out);
    return out;
  }

  private static void clean(List<TexToken> tokens, boolean startsInMaths, List<TexToken> out) {
    boolean maths = startsInMaths;
    for (var in = new TexInput(tokens); in.hasNext(); ) {
      TexToken token = in.next();
      String meant = maths ? meaning(token.text()) : null;
      if (token.is("\\ensuremath")) {
        String dollar = maths ? "" : "$";
        in.push(TexTokens.between(dollar, in.argument(token), dollar, token));
      } else if (meant != null) {
        out.addAll(TexTokens.of(meant.startsWith("'") ? primes(meant, out, in) : meant, token));
      } else {
        out.add(token);
        if (token.is("$") || token.is("\\(") || token.is("\\)")) {
          maths = startsInMaths || !maths;
        } else if (TEXT.contains(token.text()) || NAMES.contains(token.text())) {
          cleanWords(token, in, out);
        } else if (POSITIONED.contains(token.begins())) {
          cleanHead(token, in, out);
        }
      }
    }
  }

  private static void cleanWords(TexToken command, TexInput in, List<TexToken> out) {
    if (in.take("*")) {
      out.add(command.with("*"));
    }
    if (in.comes("{")) {
      out.addAll(in.skipSpaces());
      List<TexToken> group = in.item(command);
      if (NAMES.contains(command.text())) {
        out.addAll(group);
      } else {
        clean(group, false, out);
      }
    }
  }

  /** Drops the {@code [t]} of a table, which KaTeX would print, and the spacing of its columns. */
  private static void cleanHead(TexToken begin, TexInput in, List<TexToken> out) {
    List<TexToken> ahead = in.ahead(3);
    if (TexTokens.text(ahead).matches("\\[[tcb]\\]")) {
      ahead.forEach(unused -> in.next());
    }
    if (begin.begins().equals("array") && in.comes("{")) {
      for (var columns = new TexInput(in.item(begin)); columns.hasNext(); ) {
        TexToken token = columns.next();
        if (token.is("*")) {
          repeatColumns(token, columns, out);
          continue;
        } else if (!token.is("@")) {
          out.add(token);
          continue;
        }
        List<TexToken> between = columns.item(token);
        if (!TexTokens.text(between)
            .matches("\\{(?:\\s|\\\\(?:[,;:! ]|q?quad|hspace\\{.*))*\\}?")) {
          out.add(token);
          out.addAll(between);
        }
      }
    }
  }

  /** Writes out the columns of <code>*{3}{c}</code>. */
  private static void repeatColumns(TexToken star, TexInput columns, List<TexToken> out) {
    String count = TexTokens.text(columns.argument(star));
    if (!count.matches("\\d{1,2}")) {
      throw new TexException(star, "* repeats columns up to 99 times, as in *{3}{c}");
    }
    Collections.nCopies(Integer.parseInt(count), columns.argument(star)).forEach(out::addAll);
  }

  /** TeX's own primes are an exponent, so they cannot stand beside another one. */
  private static String primes(String primes, List<TexToken> before, TexInput in) {
    int size = before.size();
    String last = TexTokens.text(before.subList(Math.max(0, size - 40), size));
    String script = "\\s*(?:\\\\\\w+|(?:\\\\\\w+)?\\{(?:[^{}]|\\{[^{}]*\\})*\\}|[^{}])\\s*";
    String signs = "\\prime".repeat(primes.length());
    if (last.endsWith("^") || last.endsWith("_")) {
      return "{" + signs + "}";
    }
    boolean raised =
        last.matches("(?s).*(?:\\^" + script + "|['′])_" + script + "|.*\\^" + script)
            || TexTokens.text(in.ahead(40)).matches("(?s)_" + script + "[\\^'].*");
    return raised ? "{}^{" + signs + "}{}" : primes;
  }
}
