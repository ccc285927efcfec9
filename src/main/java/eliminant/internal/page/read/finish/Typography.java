package eliminant.internal.page.read.finish;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Curls apostrophes, and spaces French punctuation; code and formulas are left alone. */
public final class Typography {
  private static final Set<String> VERBATIM =
      Set.of("pre", "samp", "script", "style", "textarea", "svg", "math");

  /** Stands for code or a formula at the edge of a text, which counts as a word. */
  private static final char WORD = 'x';

  private static final String SPACES = "[ \n\u00A0\u202F]";
  private static final String WORD_END = "[\\p{L}\\p{N})\\]»’]";
  private static final Pattern OPENING_QUOTE =
      Pattern.compile("(?<=[\\s(\\[«“—\u00A0])'(?=\\p{L})");

  /** Without a space before it, a sign is punctuation only at the end of a word: not in 12:30. */
  private static final Pattern HIGH_SIGN =
      Pattern.compile(
          "(?:(?<=\\S)" + SPACES + "+|(?<=" + WORD_END + ")(?=.[!?]*(?:[\\s»)]|$)))(?=([;:!?]))");

  private static final Pattern OPENING_GUILLEMET = Pattern.compile("«" + SPACES + "*");
  private static final Pattern CLOSING_GUILLEMET = Pattern.compile(SPACES + "*»");
  private static final Pattern TEX = Pattern.compile("(?<!\\\\)\\$[^$]+\\$");

  /** The last character before the text at hand, within its block. */
  private char before = ' ';

  private Typography() {}

  /** Sets all the text below a node, each part in the language that holds for it. */
  public static Node set(Node root, String lang) {
    return new Typography().visit(root, lang);
  }

  private Node visit(Node node, String outerLang) {
    if (isVerbatim(node)) {
      before = WORD;
      return node;
    }
    String lang = node.attributes().lang().isEmpty() ? outerLang : node.attributes().lang();
    boolean block = Phrases.startsLine(node);
    boolean lines = node.kind() instanceof Block.Listing || node.is(Block.Division.VERSE);
    before = block ? ' ' : before;
    List<Node> children = new ArrayList<>(node.children());
    for (int i = 0; i < children.size(); i++) {
      Node child = children.get(i);
      if (lines && child.kind() instanceof Inline) {
        continue;
      }
      Node next = i + 1 < children.size() ? children.get(i + 1) : null;
      children.set(
          i,
          child.kind() instanceof Inline.Text text
              ? child.with(new Inline.Text(set(text.text(), lang, next)))
              : visit(child, lang));
    }
    // Signed words are followed by their sign.
    before = block ? ' ' : node.kind() instanceof Inline.Signed ? WORD : before;
    return node.with(children);
  }

  private static boolean isVerbatim(Node node) {
    return Phrases.isFormula(node)
        || node.is(Inline.Span.CODE)
        || node.is(Inline.Span.KEYBOARD)
        || node.hasRole("bare")
        || node.kind() instanceof Inline.Cite
        || node.kind() instanceof Inline.FootnoteCall
        || (node.kind() instanceof Inline.RawHtml raw && VERBATIM.contains(raw.tag()));
  }

  private String set(String text, String lang, @Nullable Node next) {
    // A sign between two formulas does not end a word.
    String tail = next != null && Phrases.isFormula(next) ? String.valueOf(WORD) : "";
    String set = set(before, text + tail, lang, next != null);
    set = set.substring(0, set.length() - tail.length());
    before = set.isEmpty() ? before : set.charAt(set.length() - 1);
    return set;
  }

  /** Sets plain text whose TeX stands between dollars. */
  public static String setAroundTex(String text, String lang) {
    StringBuilder out = new StringBuilder();
    int done = 0;
    for (Matcher tex = TEX.matcher(text); tex.find(); done = tex.end()) {
      out.append(set(done == 0 ? ' ' : WORD, text.substring(done, tex.start()), lang, true));
      out.append(tex.group());
    }
    return out.append(set(done == 0 ? ' ' : WORD, text.substring(done), lang, false)).toString();
  }

  private static String set(char before, String text, String lang, boolean continued) {
    String set = text;
    if (text.indexOf('\'') >= 0) {
      // The neighbours decide which way a quote curls; they are cut off again.
      String framed = before + text + (continued ? WORD : ' ');
      set = OPENING_QUOTE.matcher(framed).replaceAll("‘");
      set = set.substring(1, text.length() + 1).replace('\'', '’');
    }
    if (!lang.equalsIgnoreCase("fr") && !lang.regionMatches(true, 0, "fr-", 0, 3)) {
      return set;
    }
    set = OPENING_GUILLEMET.matcher(set).replaceAll("«\u00A0");
    set = CLOSING_GUILLEMET.matcher(set).replaceAll("\u00A0»");
    return HIGH_SIGN.matcher(before + set).replaceAll(sign -> space(sign.group(1))).substring(1);
  }

  /** A colon takes a full space, the other signs a thin one. */
  private static String space(String sign) {
    return sign.equals(":") ? "\u00A0" : "\u202F";
  }
}
