package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.template.Template;
import java.util.Locale;
import java.util.Objects;

/** The HTML of each kind of running text. */
final class InlineWriter implements Inline.Visitor<String> {
  private static final Template CALL = Template.load("theme/templates/footnote-call");

  private final NodeWriter out;

  InlineWriter(NodeWriter out) {
    this.out = out;
  }

  @Override
  public String span(Inline.Span span, Node node) {
    return out.around(span.tag, span == Inline.Span.LABEL ? "footnote-label" : "", node);
  }

  @Override
  public String text(Inline.Text text, Node node) {
    return Template.escape(text.text());
  }

  @Override
  public String maths(Inline.Maths maths, Node node) {
    Typeset typeset = out.typesetter.typeset(maths.formula());
    if (typeset instanceof Typeset.BadTex bad) {
      Place place = maths.origin().place(bad.offset(), bad.length());
      out.report(Fault.error(place, "bad TeX: " + bad.message()));
    }
    return typeset instanceof Typeset.Html good ? good.html() : "";
  }

  @Override
  public String value(Inline.Computed value, Node node) {
    return value.result() == null ? "" : out.displays.inline(value.result(), value.block().id());
  }

  @Override
  public String check(Inline.Check check, Node node) {
    return out.marks.mark(check);
  }

  @Override
  public String link(Inline.Link link, Node node) {
    return out.around("a", "", node, "href", link.href());
  }

  @Override
  public String cite(Inline.Cite cite, Node node) {
    return out.around("span", "citation", node);
  }

  @Override
  public String token(Inline.Token token, Node node) {
    return out.around("span", "code-" + token.name().toLowerCase(Locale.ROOT), node);
  }

  @Override
  public String image(Inline.Image image, Node node) {
    // An empty alternative text says that the image is decoration, so it must be written.
    Attributes attributes = node.attributes().plus("alt", image.alt());
    return Tags.element("img", "", attributes, "", "src", image.src());
  }

  @Override
  public String footnoteCall(Inline.FootnoteCall call, Node node) {
    return CALL.render(call, node);
  }

  @Override
  public String signed(Inline.Signed words, Node node) {
    return out.around("span", "app " + Objects.requireNonNull(words.category()).style(), node);
  }

  @Override
  public String sign(Inline.Sign sign, Node node) {
    return SignWriter.write(sign, node);
  }

  @Override
  public String originalPage(Inline.OriginalPage page, Node node) {
    return OriginalPages.start(page, node);
  }

  @Override
  public String rawHtml(Inline.RawHtml raw, Node node) {
    return raw.tag().isEmpty() ? raw.verbatim() : out.around(raw.tag(), "", node);
  }
}
