/** Mustache templates of the class path. */
@NullMarked
package eliminant.internal.support.template;

import org.jspecify.annotations.NullMarked;
