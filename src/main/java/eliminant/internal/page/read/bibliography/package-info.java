/** Reads BibTeX files with jbibtex, and sets citations in a CSL style with citeproc-java. */
@NullMarked
package eliminant.internal.page.read.bibliography;

import org.jspecify.annotations.NullMarked;
