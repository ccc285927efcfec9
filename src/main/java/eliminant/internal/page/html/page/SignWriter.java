package eliminant.internal.page.html.page;

import eliminant.internal.page.document.Attributes;
import eliminant.internal.page.document.Block.Entry.Category;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.template.Template;

/** The sign of an entry: a button that opens a folded one, or else a link. */
final class SignWriter {
  private static final Template BUTTON = Template.load("theme/templates/fold-sign");

  private record Button(String entry, String attributes, String sign) {}

  private SignWriter() {}

  /** The id of the popover that shows an entry. */
  static String popoverOf(String entry) {
    return "page:popover:" + entry;
  }

  static String write(Inline.Sign sign, Node node) {
    Category category = sign.category();
    String classes = "app-sign " + category.style();
    Attributes named = node.attributes().plus("aria-label", category.label + ": " + sign.title());
    if (category == Category.READING && sign.href().startsWith("#")) {
      return BUTTON.render(
          new Button(
              popoverOf(sign.href().substring(1)), Tags.attributes(classes, named), category.sign));
    }
    return Tags.element("a", classes, named, category.sign, "href", sign.href());
  }
}
