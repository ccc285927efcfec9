package eliminant.internal.render.view;

/** Puts the frame around the body of a page. */
public final class PageView {
  private PageView() {}

  /** The whole HTML document. */
  public static String render(Page page, Masthead site) {
    return page.bodyHtml();
  }
}
