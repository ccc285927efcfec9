package eliminant.internal.render.asciidoc;

import eliminant.internal.render.template.Template;
import org.jsoup.nodes.Element;

/** The elements that our blocks become, before the block's own content is moved into them. */
enum Shell {
  PASSAGE("passage"),
  ROW("row"),
  FOOTNOTE_LABEL("footnote-label"),
  EQUATION("equation"),
  NOTE("note"),
  INTERVENTION("intervention"),
  SIGN("sign");

  @SuppressWarnings("ImmutableEnumChecker") // A compiled template never changes.
  private final Template template;

  Shell(String name) {
    this.template = Template.load("asciidoc/" + name);
  }

  Element of(Object model) {
    return Html.parse(template.render(model)).child(0);
  }
}
