package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps punctuation on the line of its formula. A browser takes a typeset formula for a box, and
 * would break a line on either side of it.
 */
final class FormulaPunctuation {
  private static final Attributes NO_WRAP = Attributes.NONE.plusRole("nowrap");
  private static final Pattern BEFORE =
      Pattern.compile("(?:[(\\[«“‘]\u00A0?|(?<!\\p{L})\\p{L}{1,7}’){1,3}\\z");
  private static final Pattern AFTER =
      Pattern.compile("(?:[\u00A0\u202F]?[.,;:!?)\\]»”’…]|-\\p{L}+)++");

  /** More than {@link #BEFORE} can match. */
  private static final int LOOK_BACK = 30;

  private FormulaPunctuation() {}

  /** The siblings, with each formula that touches punctuation in a span with it. */
  static List<Node> tie(List<Node> siblings) {
    Deque<Node> rest = new ArrayDeque<>(siblings);
    Deque<Node> done = new ArrayDeque<>();
    while (!rest.isEmpty()) {
      Node node = rest.pop();
      List<Node> tied = new ArrayList<>(List.of(node));
      if (Phrases.isFormula(node)) {
        takeEnd(done, tied);
        takeStart(rest, tied);
      } else if (node.kind() instanceof Inline.Signed
          && node.children().size() == 1
          && Phrases.isFormula(node.children().get(0))
          && !rest.isEmpty()
          && rest.getFirst().kind() instanceof Inline.Sign) {
        // A formula with a corrected reading keeps its sign, and what follows the sign.
        tied.add(rest.pop());
        takeStart(rest, tied);
      }
      done.add(
          tied.size() == 1 ? node : new Node(Inline.Span.NEUTRAL, NO_WRAP, node.place(), tied));
    }
    return List.copyOf(done);
  }

  /** Whether a node is such a span, whose children are tied already. */
  static boolean isTie(Node node) {
    return node.hasRole("nowrap") && node.is(Inline.Span.NEUTRAL);
  }

  private static void takeEnd(Deque<Node> done, List<Node> tied) {
    String text = textOf(done.peekLast());
    Matcher opening = BEFORE.matcher(text);
    if (opening.find(Math.max(0, text.length() - LOOK_BACK))) {
      Place place = done.removeLast().place();
      done.add(Node.text(text.substring(0, opening.start()), place));
      tied.add(0, Node.text(opening.group(), place));
    }
  }

  private static void takeStart(Deque<Node> rest, List<Node> tied) {
    String text = textOf(rest.peek());
    Matcher closing = AFTER.matcher(text);
    if (closing.lookingAt()) {
      Place place = rest.pop().place();
      rest.push(Node.text(text.substring(closing.end()), place));
      tied.add(Node.text(closing.group(), place));
    }
  }

  private static String textOf(@Nullable Node node) {
    return node != null && node.kind() instanceof Inline.Text text ? text.text() : "";
  }
}
