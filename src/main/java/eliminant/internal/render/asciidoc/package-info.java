/** AsciiDoc pages converted to drafts: HTML with slots for what is typeset or computed later. */
@NullMarked
package eliminant.internal.render.asciidoc;

import org.jspecify.annotations.NullMarked;
