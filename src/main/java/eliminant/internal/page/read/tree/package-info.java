/** Builds the tree of nodes from Asciidoctor's HTML. */
@NullMarked
package eliminant.internal.page.read.tree;

import org.jspecify.annotations.NullMarked;
