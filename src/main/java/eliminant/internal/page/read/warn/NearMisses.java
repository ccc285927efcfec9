package eliminant.internal.page.read.warn;

import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.page.read.style.TheoremStyles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds blocks that were surely meant to be ours, and that Asciidoctor would print as they are. */
public final class NearMisses {
  private static final Set<String> LISTING_STYLES =
      Set.of("", "listing", "literal", "source", "comment", "pass", "verse", "normal");

  private NearMisses() {}

  /** What is suspicious about a block that has none of our styles. */
  public static Optional<Fault> of(BlockNote block) {
    String written = block.style();
    String word = written.split("[^\\p{L}]", 2)[0];
    if (Style.isLikeCompute(word)) {
      return Optional.of(notRun(block, word, "[" + written + "] is not [compute]"));
    }
    if (block.lineOf("compute").isPresent() && !written.isEmpty() && block.lines().size() > 1) {
      return Optional.of(notRun(block, "compute", "[" + written + "] overrides [compute]"));
    }
    for (Style style : Style.values()) {
      int typos = style.word().length() > 5 ? 1 : 0;
      if (!written.equals("NOTE") && Spelling.distance(word, style.word()) <= typos) {
        return Optional.of(
            Fault.error(block.place(word), "there is no block style [" + written + "]")
                .withHint("did you mean [" + style.word() + "]?"));
      }
    }
    if (isLikeSolution(block, word)) {
      return Optional.of(
          Fault.error(block.place(word), "this block would stay when solutions are left out")
              .withHint("write [solution] or [hint] above a paragraph, or above ==== lines"));
    }
    return block.isListing() && !block.has("unchecked-option")
        ? ofListing(block)
        : Optional.empty();
  }

  /** Whether a block is meant for a hint or a solution, but is misspelt or has the wrong form. */
  private static boolean isLikeSolution(BlockNote block, String word) {
    return !TheoremStyles.isTheorem(block)
        && (word.matches("(?i)hints?") || Spelling.distance(word, "solution") <= 1);
  }

  private static Optional<Fault> ofListing(BlockNote block) {

    String language = block.attribute("language").replaceAll("[{}]", "");
    if (Style.isLikeCompute(language)) {
      return Optional.of(
          Fault.warning(block.place(language), "this listing is shown, but neither run nor checked")
              .withHint("write [compute] to run it, or [source%unchecked,compute] to show it"));
    }
    for (String name : List.of("2", "3", "role", "id")) {
      if (block.attribute(name).equalsIgnoreCase("compute") && language.isEmpty()) {
        return Optional.of(notRun(block, block.attribute(name), "compute must come first"));
      }
    }
    if (block.has("compute-option")) {
      return Optional.of(notRun(block, "compute", "compute must come first"));
    }
    return LISTING_STYLES.contains(block.style()) || TheoremStyles.type(block.style()).isPresent()
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                    block.place(block.style()),
                    "there is no block style [" + block.style() + "], so this is a plain listing")
                .withHint("write [compute] to run it, or [source] to show it"));
  }

  private static Fault notRun(BlockNote block, String culprit, String reason) {
    return Fault.error(
            block.place(culprit), reason + ", so this block would be published unchecked")
        .withHint("write [compute], [compute#id] or [compute#id,js]");
  }
}
