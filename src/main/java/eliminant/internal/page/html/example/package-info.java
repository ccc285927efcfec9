/** The pages of examples, of their released versions, and their index. */
@NullMarked
package eliminant.internal.page.html.example;

import org.jspecify.annotations.NullMarked;
