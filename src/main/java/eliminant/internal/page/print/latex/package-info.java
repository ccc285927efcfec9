/** Writes resolved pages as one LaTeX document. It runs no program and opens no file. */
@NullMarked
package eliminant.internal.page.print.latex;

import org.jspecify.annotations.NullMarked;
