package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.regex.Pattern;

/** From what a {@code stem} macro or block holds to its TeX. */
public final class FormulaText {
  /** In a macro, AsciiDoc has taken the backslash of a closing {@code \]}. */
  private static final List<List<String>> DELIMITERS =
      List.of(
          List.of("$$", "$$"),
          List.of("$", "$"),
          List.of("\\(", "\\)"),
          List.of("\\[", "\\]"),
          List.of("\\[", "]"));

  private FormulaText() {}

  /** The TeX, without the delimiters that may have been pasted with it. */
  public static PlacedText undelimited(PlacedText written) {
    PlacedText tex = written.strip();
    for (List<String> pair : DELIMITERS) {
      int head = pair.get(0).length();
      int tail = pair.get(1).length();
      if (tex.text().length() > head + tail
          && tex.text().startsWith(pair.get(0))
          && tex.text().endsWith(pair.get(1))) {
        return stacked(tex.trim(head, tail).strip(), pair.get(1), pair.get(0));
      }
    }
    return written;
  }

  /** Several displays that were pasted into one block become its lines. */
  private static PlacedText stacked(PlacedText tex, String closing, String opening) {
    Pattern between =
        Pattern.compile(Pattern.quote(closing) + "\\s*\n\\s*" + Pattern.quote(opening));
    return tex.edited(
        between
            .matcher(tex.text())
            .results()
            .map(found -> new PlacedText.Edit(found.start(), found.end(), " \\\\ "))
            .toList());
  }

  /** An {@code \eqref} in prose, with the {@code ~} that may tie it to the word before. */
  static Node reference(PlacedText written) {
    Place place = written.start();
    if (written.text().startsWith("~")) {
      List<Node> tied = List.of(Node.text("\u00A0", place), reference(written.trim(1, 0)));
      return Node.of(Inline.Span.NEUTRAL, place, tied);
    }
    var maths = new Inline.Maths(Formula.inline(written.text()), written.origin());
    return new Node(maths, Attributes.NONE.plusRole(Formula.IN_PROSE), place, List.of());
  }
}
