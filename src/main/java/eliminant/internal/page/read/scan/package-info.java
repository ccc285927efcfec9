/** Puts placeholders into the source before Asciidoctor reads it. */
@NullMarked
package eliminant.internal.page.read.scan;

import org.jspecify.annotations.NullMarked;
