/** Templates and other resources of the class path. */
@NullMarked
package eliminant.internal.render.template;

import org.jspecify.annotations.NullMarked;
