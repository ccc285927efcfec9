package eliminant.internal.page.document;

import java.util.List;

/**
 * How a link may name a node, besides by its title.
 *
 * @param reftext the words that the author gave for links to it; empty for none
 * @param label such as "Figure 1" or "Section 2.1"; empty if it has no number
 * @param caption what its title starts with, such as "Figure 1. " or "2.1."
 */
public record TargetName(List<Node> reftext, String label, String caption) {
  public static final TargetName NONE = new TargetName(List.of(), "", "");
}
