/** What all the renderers share: templates, resources of the class path, and links. */
@NullMarked
package eliminant.internal.render.template;

import org.jspecify.annotations.NullMarked;
