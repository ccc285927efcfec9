/** The styles of our blocks, and what Asciidoctor parsed of each block. */
@NullMarked
package eliminant.internal.page.read.style;

import org.jspecify.annotations.NullMarked;
