package eliminant.internal.page.document;

import eliminant.internal.compute.display.Display;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The kinds of node that start a new line. Most may have a {@link Division#TITLE} as their first
 * child. A block that holds other blocks may also hold running text directly.
 */
public sealed interface Block extends Kind {
  /** One method for each kind. */
  interface Visitor<R> {
    R division(Division division, Node node);

    R heading(Heading heading, Node node);

    R itemList(ItemList list, Node node);

    R listing(Listing listing, Node node);

    R admonition(Admonition admonition, Node node);

    R theorem(Theorem theorem, Node node);

    R table(Table table, Node node);

    R cell(Cell cell, Node node);

    R equationLines(EquationLines lines, Node node);

    R equationLine(EquationLine line, Node node);

    R footnote(Footnote footnote, Node node);

    R entry(Entry entry, Node node);

    R computation(Computation computation, Node node);
  }

  /** Calls the method for this kind. */
  default <R> R accept(Visitor<R> visitor, Node node) {
    if (this instanceof Division division) {
      return visitor.division(division, node);
    } else if (this instanceof Heading heading) {
      return visitor.heading(heading, node);
    } else if (this instanceof ItemList list) {
      return visitor.itemList(list, node);
    } else if (this instanceof Listing listing) {
      return visitor.listing(listing, node);
    } else if (this instanceof Admonition admonition) {
      return visitor.admonition(admonition, node);
    } else if (this instanceof Theorem theorem) {
      return visitor.theorem(theorem, node);
    } else if (this instanceof Table table) {
      return visitor.table(table, node);
    } else if (this instanceof Cell cell) {
      return visitor.cell(cell, node);
    } else if (this instanceof EquationLines lines) {
      return visitor.equationLines(lines, node);
    } else if (this instanceof EquationLine line) {
      return visitor.equationLine(line, node);
    } else if (this instanceof Footnote footnote) {
      return visitor.footnote(footnote, node);
    } else if (this instanceof Entry entry) {
      return visitor.entry(entry, node);
    }
    return visitor.computation((Computation) this, node);
  }

  /** The blocks that are no more than their children. */
  enum Division implements Block {
    /** The root of a page, or any other run of blocks. */
    GROUP,
    /** The title of its parent, with its caption if it has one. */
    TITLE,
    /** After the title of a page: one plain paragraph of authors, and one of version and date. */
    BYLINE,
    PARAGRAPH,
    /** A paragraph with no title, in an item, a cell, a note or a passage. */
    PLAIN,
    /** What comes before the first section. */
    PREAMBLE,
    /** A {@link Heading}, and what it heads. */
    SECTION,
    OPEN,
    EXAMPLE,
    SIDEBAR,
    COLLAPSIBLE,
    FIGURE,
    QUOTATION,
    /** Running text whose line feeds count. */
    VERSE,
    /** The last child of a quotation or a verse: whose it is. */
    ATTRIBUTION,
    RULE,
    PAGE_BREAK,
    ITEM,
    TERM,
    DEFINITION,
    TABLE_HEAD,
    TABLE_BODY,
    TABLE_FOOT,
    TABLE_ROW,
    FOOTNOTES,
    /** Once resolved, a list of references. */
    BIBLIOGRAPHY,
    /** One of those: its label, if the style has labels, and then running text. */
    REFERENCE,
    /**
     * Its label, its signs, anchors for its other ids, and its body or else an original and a
     * translation of that. A body is one formula or, once resolved, any {@link EquationLines}.
     */
    EQUATION,
    /** The author's text: signs, then parallel rows and equations. */
    PASSAGE,
    /** An original, and its translation if it has one. */
    PARALLEL,
    ORIGINAL,
    TRANSLATION,
    /** An editor's note. */
    NOTE,
    /** In an entry, what the source text reads. */
    SOURCE_READING,
    /** In an entry, what the edition reads. */
    ADOPTED_READING,
    /** In a computation, the sentence on what to notice. */
    NOTICE,
    /**
     * Once resolved, a section for each page that has entries: a heading, and for each category a
     * group of a title and copies of the entries.
     */
    APPARATUS
  }

  /** A heading, whether of a section or not; {@code ==} has level 1. */
  record Heading(int level) implements Block {}

  /**
   * A list of items, or of terms and definitions.
   *
   * @param style such as {@code loweralpha} or {@code checklist}; empty for none
   * @param start the number of its first item; empty if it is the usual one
   */
  record ItemList(ItemList.Type type, String style, String start, boolean reversed)
      implements Block {
    /** What stands before each item. */
    public enum Type {
      BULLETS,
      NUMBERS,
      CALLOUTS,
      QUESTIONS,
      TERMS
    }
  }

  /**
   * Lines that are shown as they were typed.
   *
   * @param language that of source code; empty if none is named
   */
  record Listing(Listing.Type type, String language, boolean wraps) implements Block {
    /** AsciiDoc's three styles for such lines. */
    public enum Type {
      LITERAL,
      LISTING,
      SOURCE
    }
  }

  /** A block such as {@code TIP:}, by its name in lower case and the word that is shown. */
  record Admonition(String name, String label) implements Block {}

  /**
   * A theorem or the like, or a proof: its title, if it has one, and then blocks.
   *
   * @param caption the word that names its type, in its language
   * @param number empty if it has none
   */
  record Theorem(Theorem.Type type, String caption, String number) implements Block {
    /** The styles that make one. */
    public enum Type {
      THEOREM,
      LEMMA,
      PROPOSITION,
      COROLLARY,
      CONJECTURE,
      DEFINITION,
      REMARK,
      EXERCISE,
      PROOF,
      HINT,
      SOLUTION;

      /** The block style that opens such a block. */
      public String style() {
        return name().toLowerCase(Locale.ROOT);
      }

      /** Whether it states a claim, which is set in italics. */
      public boolean isClaim() {
        return compareTo(CONJECTURE) <= 0;
      }

      /** Whether it answers an exercise, whose number it has. */
      public boolean isAnswer() {
        return this == HINT || this == SOLUTION;
      }
    }

    /** Whether a node is a hint or a solution. */
    public static boolean isAnswer(Node node) {
      return node.kind() instanceof Theorem theorem && theorem.type().isAnswer();
    }

    /** Such as "Lemma 1", with a no-break space. */
    public String label() {
      return number.isEmpty() ? caption : caption + "\u00A0" + number;
    }
  }

  /** A head, a body and a foot; each column's width is a percentage, or empty if it is free. */
  record Table(List<String> widths) implements Block {}

  /** A cell that spans so many columns and rows; roles such as {@code halign-right} align it. */
  record Cell(boolean header, int columns, int rows) implements Block {}

  /** Lines that are aligned with each other, and any plain paragraphs between them. */
  record EquationLines(Alignment alignment) implements Block {
    /** How the cells stand, by the environment of amsmath that sets them so. */
    public enum Alignment {
      ALIGN,
      ALIGNAT,
      /** It has more than two columns. */
      FLALIGN,
      GATHER,
      MULTLINE;

      public String environment() {
        return name().toLowerCase(Locale.ROOT);
      }
    }
  }

  /**
   * Its label if it has a number, then a formula for each cell, which may be empty.
   *
   * @param skip more space below it, as a length that TeX and CSS both read; empty for none
   */
  record EquationLine(String skip) implements Block {}

  /** The text of a footnote. */
  record Footnote(int number) implements Block {}

  /**
   * An entry of the apparatus: its title, its two readings, and its reason.
   *
   * @param proof for an error, the block that must hold a {@code refute} and a {@code check}
   * @param proofHref once resolved, the address of that block or, in the list of the apparatus, of
   *     its own page
   */
  record Entry(Category category, @Nullable Reference proof, String proofHref) implements Block {
    /** The three kinds of editorial intervention. */
    public enum Category {
      READING("Corrected reading", "r"),
      RECONSTRUCTION("Reconstruction", "†"),
      ERROR("Mathematical error", "!");

      /** The name shown to readers. */
      public final String label;

      /** The sign that marks an occurrence. */
      public final String sign;

      Category(String label, String sign) {
        this.label = label;
        this.sign = sign;
      }

      /** The block style that opens such an entry. */
      public String style() {
        return name().toLowerCase(Locale.ROOT);
      }
    }
  }

  /**
   * A compute block, with its title and notice as children.
   *
   * @param result null until the page is resolved, and after a fault
   */
  record Computation(ComputeBlock block, @Nullable Display result) implements Block {}
}
