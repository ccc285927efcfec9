package eliminant.internal.page.html.page;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.notation.LetterTex;
import eliminant.internal.compute.slider.Slider;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.block.BlockControls;
import eliminant.internal.page.html.block.BlockControls.Range;
import eliminant.internal.page.html.math.Typesetter;
import org.jspecify.annotations.Nullable;

/** Describes the Edit button and the sliders of a block for its template. */
final class ControlsWriter {
  private ControlsWriter() {}

  /** Null for JavaScript, which a browser does not run. */
  static @Nullable BlockControls of(ComputeBlock block, Typesetter typesetter) {
    return block.script().language() != Script.Language.COMPUTE
        ? null
        : new BlockControls(
            block.script().seconds(),
            String.join(" ", block.usedIds()),
            block.script().ranges(),
            block.sliders().stream().map(slider -> range(slider, typesetter)).toList());
  }

  private static Range range(Slider slider, Typesetter typesetter) {
    return new Range(
        slider.name(),
        typesetter.html(Formula.inline(LetterTex.name(slider.name()))),
        String.join(" ", slider.values()),
        slider.values().size() - 1,
        slider.written(),
        slider.values().get(slider.written()).replace('-', '−'));
  }
}
