package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Block.Entry;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Moves the editor's minor remarks out of the author's text. Of those that follow a passage, a
 * corrected reading is folded at its foot, and a short note is marked for the margin.
 */
final class PassageNotes {
  /** In characters: about fifteen lines of the margin. */
  private static final int LONGEST = 560;

  private PassageNotes() {}

  static List<Node> arrange(List<Node> siblings) {
    List<Node> arranged = new ArrayList<>();
    int passage = -1;
    int annotated = -1;
    for (Node node : siblings) {
      if (node.is(Division.PASSAGE)) {
        boolean resumed = passage >= 0 && onlyMarginAfter(passage, arranged);
        // The author's footnote is the end of the passage that calls it.
        annotated = passage >= 0 && node.hasRole("footnote") ? annotated : arranged.size();
        passage = arranged.size();
        arranged.add(resumed ? node.plusRole("resumed") : node);
      } else if (passage >= 0 && isFolded(node)) {
        Node host = arranged.get(passage);
        arranged.set(
            passage, host.with(Stream.concat(host.children().stream(), Stream.of(node)).toList()));
      } else if (passage >= 0 && isShortNote(node)) {
        Node host = arranged.get(annotated);
        String anchor = anchorOf(host);
        arranged.set(annotated, host.with(host.attributes().plus("style", anchor)));
        Attributes beside = node.attributes().plus("style", anchor);
        arranged.add(node.with(beside.plusRole("marginal")));
      } else {
        passage = isRemark(node) ? passage : -1;
        arranged.add(node);
      }
    }
    return arranged;
  }

  static boolean hasMarginNotes(Node parent) {
    return arrange(parent.children()).stream().anyMatch(node -> node.hasRole("marginal"));
  }

  static boolean isFolded(Node node) {
    return node.kind() instanceof Entry entry && entry.category() == Entry.Category.READING;
  }

  private static boolean isRemark(Node node) {
    return node.is(Division.NOTE)
        || node.kind() instanceof Entry
        || (node.kind() instanceof Inline.Text gap && gap.text().isBlank());
  }

  private static boolean onlyMarginAfter(int passage, List<Node> arranged) {
    List<Node> between = arranged.subList(passage + 1, arranged.size());
    List<Node> blocks = between.stream().filter(node -> node.kind() instanceof Block).toList();
    return !blocks.isEmpty() && blocks.stream().allMatch(node -> node.hasRole("marginal"));
  }

  private static boolean isShortNote(Node node) {
    return node.is(Division.NOTE)
        && !node.hasRole("wide")
        && node.children().stream()
            .flatMap(part -> part.all().stream())
            .allMatch(PassageNotes::isProse)
        && Phrases.text(node.children(), formula -> "x".repeat(formula.tex().length() / 2)).length()
            <= LONGEST;
  }

  private static boolean isProse(Node node) {
    return node.kind() instanceof Block
        ? node.is(Division.TITLE) || node.is(Division.PLAIN) || node.is(Division.PARAGRAPH)
        : !(node.kind() instanceof Inline.Image || node.kind() instanceof Inline.RawHtml);
  }

  /** The style that names a passage for its notes. An id may hold what CSS would misread. */
  private static String anchorOf(Node passage) {
    StringBuilder name = new StringBuilder("--passage: --at-");
    for (int c : passage.id().codePoints().toArray()) {
      boolean plain = c == '-' || Character.isLetterOrDigit(c);
      name.append(plain ? Character.toString(c) : "_" + c + "_");
    }
    return name.toString();
  }
}
