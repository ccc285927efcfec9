package eliminant.internal.render.asciidoc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * Keeps punctuation on the line of its formula. A browser takes a typeset formula for a box, and
 * would break a line on either side of it.
 */
final class Joints {
  private static final String SLOT = Slots.INLINE;
  private static final String BEFORE = "(?:[(\\[«“‘]\u00A0?|(?<!\\p{L})\\p{L}{1,7}’)";
  private static final String AFTER = "(?:[\u00A0\u202F]?[.,;:!?)\\]»”’…]|-\\p{L}+)++";
  private static final Pattern JOINED =
      Pattern.compile(BEFORE + "{1,3}" + SLOT + "(?:" + AFTER + ")?|" + SLOT + AFTER);
  private static final Pattern ONLY_SLOT = Pattern.compile(SLOT);
  private static final Pattern LEADING = Pattern.compile(AFTER);

  private Joints() {}

  static void tie(Element root) {
    for (TextNode text : root.nodeStream(TextNode.class).toList()) {
      if (text.getWholeText().indexOf(Slots.OPEN) >= 0) {
        tieWithin(text);
      }
    }
    for (Element words : root.select("span.app")) {
      if (ONLY_SLOT.matcher(words.wholeText()).matches()) {
        tieToSign(words);
      }
    }
  }

  private static void tieWithin(TextNode node) {
    String text = node.getWholeText();
    int done = 0;
    for (Matcher joined = JOINED.matcher(text); joined.find(); done = joined.end()) {
      node.before(new TextNode(text.substring(done, joined.start())));
      node.before(joint().appendText(joined.group()));
    }
    node.text(text.substring(done));
  }

  /** A formula with a corrected reading keeps its sign, and what follows the sign. */
  private static void tieToSign(Element words) {
    Node sign = words.nextSibling();
    if (!(sign instanceof Element)) {
      return;
    }
    Element joint = joint();
    words.before(joint);
    joint.appendChild(words).appendChild(sign);
    if (joint.nextSibling() instanceof TextNode next) {
      Matcher punctuation = LEADING.matcher(next.getWholeText());
      if (punctuation.lookingAt()) {
        joint.appendText(punctuation.group());
        next.text(next.getWholeText().substring(punctuation.end()));
      }
    }
  }

  private static Element joint() {
    return new Element("span").addClass("nowrap");
  }
}
