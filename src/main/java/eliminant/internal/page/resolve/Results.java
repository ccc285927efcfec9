package eliminant.internal.page.resolve;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Inline;
import java.util.Map;

/**
 * What the compute stage made of a site's documents. Whatever had a fault is absent.
 *
 * @param blocks by the very blocks of those documents
 * @param values by the very inline values of those documents
 */
public record Results(
    Map<ComputeBlock, Display> blocks, Map<Inline.Computed, InlineDisplay> values) {}
