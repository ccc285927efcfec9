/** Reports markup that is stray, misspelt, unclosed or without effect. */
@NullMarked
package eliminant.internal.page.read.warn;

import org.jspecify.annotations.NullMarked;
