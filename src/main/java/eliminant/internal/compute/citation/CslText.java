package eliminant.internal.compute.citation;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a title in the rich text of CSL, whose styles may change the case of its words. */
final class CslText {
  private static final String KEEP = "<span class=\"nocase\">";
  private static final String END = "</span>";

  /** A Greek letter is a symbol, and its capital is another. */
  private static final Pattern GREEK = Pattern.compile("\\p{IsGreek}+");

  /** CSL has no escape for what reads as one of its tags, so a real tag is put in its way. */
  private static final Pattern TAG = Pattern.compile("<(?=/?(?:i|b|sup|sub|sc|span)[ >])");

  private CslText() {}

  static String of(StyledText title) {
    return title.runs().stream().map(CslText::run).collect(Collectors.joining());
  }

  private static String run(StyledText.Run run) {
    String text = TAG.matcher(run.text()).replaceAll(KEEP + "<" + END);
    return switch (run.style()) {
      case TEXT, EMPHASIS -> GREEK.matcher(text).replaceAll(KEEP + "$0" + END);
      case TEX -> KEEP + "$" + text + "$" + END;
      case CODE -> KEEP + text + END;
    };
  }
}
