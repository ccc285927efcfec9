/** Runs Asciidoctor on the scanned source. */
@NullMarked
package eliminant.internal.page.read.convert;

import org.jspecify.annotations.NullMarked;
