/** Makes the files of a book: converts its pictures, runs LuaLaTeX, and reads its log. */
@NullMarked
package eliminant.internal.page.print.pdf;

import org.jspecify.annotations.NullMarked;
