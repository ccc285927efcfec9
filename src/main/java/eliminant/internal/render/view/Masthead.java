package eliminant.internal.render.view;

import java.util.List;

/**
 * What every page of a site shows about the whole.
 *
 * @param title plain text
 * @param url the address of the root of the site; empty where none is set
 * @param pages the navigation, in reading order, with {@code index.html} first if there is one
 */
public record Masthead(String title, String url, List<Link> pages) {
  /** A page, by its path from the root of the site and its short name in plain text. */
  public record Link(String path, String name) {}
}
