/** The pages of examples, of their released versions, and their index. */
@NullMarked
package eliminant.internal.render.example;

import org.jspecify.annotations.NullMarked;
