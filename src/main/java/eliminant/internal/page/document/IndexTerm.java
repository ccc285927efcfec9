package eliminant.internal.page.document;

import eliminant.internal.support.fault.Place;
import java.util.List;

/** How the tree holds a term for the index, and a link of the index to it. */
public final class IndexTerm {
  /** The role of the section that lists the terms. */
  public static final String SECTION = "index";

  /** The role of a link in that list. */
  public static final String LINK = "index-ref";

  private static final String LEVELS = "data-index";

  private IndexTerm() {}

  /** The place of a term, whose levels are separated by tabs, with formulas between dollars. */
  public static Node at(Place place, String levels) {
    return new Node(Inline.Span.NEUTRAL, Attributes.NONE.plus(LEVELS, levels), place, List.of());
  }

  /** The term and its subterms; none if the node is no term. */
  public static List<String> levels(Node node) {
    String levels = node.attributes().others().get(LEVELS);
    return levels == null ? List.of() : List.of(levels.replaceAll("[ \n]+", " ").split("\t", -1));
  }
}
