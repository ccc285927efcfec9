/** The first stage: an AsciiDoc page and its includes, as a document. Only it knows Asciidoctor. */
@NullMarked
package eliminant.internal.page.read;

import org.jspecify.annotations.NullMarked;
