package eliminant.internal.site.examples;

import eliminant.internal.render.view.Masthead;

/**
 * The site as a citation names it.
 *
 * @param author the attribute {@code site-author}; empty where none is set
 */
public record Publisher(Masthead site, String author) {}
