package eliminant.internal.page.read.style;

import eliminant.internal.page.document.Block.Theorem;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;

/** Tells which blocks are theorems or proofs, and of what type. */
public final class TheoremStyles {
  private static final Set<String> FORMS =
      Set.of("paragraph", "example", "open", "sidebar", "quote");

  private TheoremStyles() {}

  public static Optional<Theorem.Type> type(String style) {
    return Arrays.stream(Theorem.Type.values()).filter(t -> t.style().equals(style)).findFirst();
  }

  /** The type that a block names: as its style or, as for asciidoctor-latex, in [env.lemma]. */
  public static Optional<Theorem.Type> type(BlockNote block) {
    boolean env = block.style().equals("env");
    return type(env ? block.attribute("role").replaceFirst(" .*", "") : block.style());
  }

  /** Whether a block has the style of a theorem, and a form that can take it. */
  public static boolean isTheorem(BlockNote block) {
    return type(block).isPresent() && FORMS.contains(block.context());
  }
}
