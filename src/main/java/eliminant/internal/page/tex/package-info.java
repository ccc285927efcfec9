/** What LaTeX does to a formula before it is typeset: macros, environments, tags and labels. */
@NullMarked
package eliminant.internal.page.tex;

import org.jspecify.annotations.NullMarked;
