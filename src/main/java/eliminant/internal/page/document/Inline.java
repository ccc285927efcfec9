package eliminant.internal.page.document;

import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.compute.display.InlineDisplay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of node that stand in running text. */
public sealed interface Inline extends Kind {
  /** One method for each kind. */
  interface Visitor<R> {
    R span(Span span, Node node);

    R text(Text text, Node node);

    R maths(Maths maths, Node node);

    R value(Computed value, Node node);

    R check(Check check, Node node);

    R link(Link link, Node node);

    R cite(Cite cite, Node node);

    R token(Token token, Node node);

    R image(Image image, Node node);

    R footnoteCall(FootnoteCall call, Node node);

    R signed(Signed signed, Node node);

    R sign(Sign sign, Node node);

    R originalPage(OriginalPage page, Node node);

    R rawHtml(RawHtml raw, Node node);
  }

  /** Calls the method for this kind. */
  default <R> R accept(Visitor<R> visitor, Node node) {
    if (this instanceof Span span) {
      return visitor.span(span, node);
    } else if (this instanceof Text text) {
      return visitor.text(text, node);
    } else if (this instanceof Maths maths) {
      return visitor.maths(maths, node);
    } else if (this instanceof Computed value) {
      return visitor.value(value, node);
    } else if (this instanceof Check check) {
      return visitor.check(check, node);
    } else if (this instanceof Link link) {
      return visitor.link(link, node);
    } else if (this instanceof Cite cite) {
      return visitor.cite(cite, node);
    } else if (this instanceof Token token) {
      return visitor.token(token, node);
    } else if (this instanceof Image image) {
      return visitor.image(image, node);
    } else if (this instanceof FootnoteCall call) {
      return visitor.footnoteCall(call, node);
    } else if (this instanceof Signed signed) {
      return visitor.signed(signed, node);
    } else if (this instanceof Sign sign) {
      return visitor.sign(sign, node);
    } else if (this instanceof OriginalPage page) {
      return visitor.originalPage(page, node);
    }
    return visitor.rawHtml((RawHtml) this, node);
  }

  /** Styled text. */
  enum Span implements Inline {
    /** Text that has only attributes. */
    NEUTRAL("span"),
    EMPHASIS("em"),
    STRONG("strong"),
    /** Bold without stress: a callout, a button, a menu. */
    BOLD("b"),
    CODE("code"),
    KEYBOARD("kbd"),
    HIGHLIGHT("mark"),
    SUPERSCRIPT("sup"),
    SUBSCRIPT("sub"),
    /** The title of a quoted work. */
    WORK("cite"),
    /** The number of an equation, or the sign of an author's footnote. */
    LABEL("span"),
    ANCHOR("a"),
    LINE_BREAK("br");

    /** The name of its HTML element. */
    public final String tag;

    Span(String tag) {
      this.tag = tag;
    }
  }

  /** Characters, with no markup. */
  record Text(String text) implements Inline {}

  /**
   * A formula, and where each character of its TeX was written. Until it is resolved, its children
   * are the computed values in it.
   */
  record Maths(Formula formula, Origin origin) implements Inline {}

  /**
   * {@code compute:ID[expression]}.
   *
   * @param result null until the page is resolved, and after a fault
   */
  record Computed(Reference block, String expression, Origin origin, @Nullable InlineDisplay result)
      implements Inline {}

  /**
   * The mark of a checked or refuted formula. Its parent is an equation, or a span that holds a
   * formula in running text.
   *
   * @param result null until the page is resolved, and after a fault
   */
  record Check(FormulaClaim claim, @Nullable FormulaDisplay result) implements Inline {}

  /**
   * A link around its words.
   *
   * @param href as written, relative to the page
   * @param wordless whether the author gave it no text, so that it takes the name of its target
   */
  record Link(String href, boolean wordless) implements Inline {}

  /**
   * {@code cite:[key]}. Once resolved, its children are its words, with links to the references.
   *
   * @param before words to stand first, such as "see"; empty for none
   */
  record Cite(List<Cite.Item> items, Cite.Form form, String before) implements Inline {
    /** How it stands in its sentence. */
    public enum Form {
      /** {@code cite}: "(Liouville, 1847)" or "[1]". */
      BRACKETED,
      /** {@code citenp}: "Liouville (1847)" or "Liouville [1]". */
      NARRATIVE,
      /** {@code bibitem}: the whole reference. */
      FULL
    }

    /** The key of a work, and the pages or the part that is meant, with any formula in \(…\). */
    public record Item(Reference key, String locator) {}
  }

  /** Highlighted text in a listing; it holds no line feed. */
  enum Token implements Inline {
    KEYWORD,
    /** The name of a function, a type or a tag. */
    NAME,
    STRING,
    NUMBER,
    COMMENT,
    INSERTED,
    DELETED,
    /** The number of a line, which is no part of the code. */
    LINE
  }

  /** A picture, by its address relative to the page. */
  record Image(String src, String alt) implements Inline {}

  /** The call of the {@link Block.Footnote} that has this number. */
  record FootnoteCall(int number, boolean repeated) implements Inline {}

  /**
   * Words that an entry of the apparatus is about; their {@link Sign} follows.
   *
   * @param category null only while the page is being read
   */
  record Signed(Reference entry, Block.Entry.@Nullable Category category) implements Inline {}

  /**
   * The sign that leads to an entry of the apparatus. As the child of a passage or an equation, it
   * stands for the whole of that.
   *
   * @param title that of the entry, in plain text
   */
  record Sign(String href, Block.Entry.Category category, String title) implements Inline {}

  /**
   * Where a page of the original begins. The attribute {@code href} of its node names any scan.
   *
   * @param inferred whether the editor worked the break out, and did not see it
   */
  record OriginalPage(String number, boolean inferred) implements Inline {}

  /**
   * HTML for which the tree has no kind: a passthrough, a video.
   *
   * @param tag the name of the element around its children; empty if it is no element
   * @param block whether that element starts a new line
   * @param verbatim what it holds that is not text: a script, a style sheet, a whole comment
   */
  record RawHtml(String tag, boolean block, String verbatim) implements Inline {}
}
