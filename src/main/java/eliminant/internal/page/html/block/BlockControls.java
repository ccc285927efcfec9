package eliminant.internal.page.html.block;

import java.util.List;

/**
 * What a block's Edit button and sliders tell the page's script.
 *
 * @param usedIds separated by spaces
 */
public record BlockControls(int seconds, String usedIds, String ranges, List<Range> sliders) {
  /** A slider's input, which counts positions from 0; its values are separated by spaces. */
  public record Range(
      String name, String nameHtml, String values, int last, int written, String shown) {}
}
