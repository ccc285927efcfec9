package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Finds blocks that were surely meant to be ours, and that Asciidoctor would print as they are. */
final class NearMisses {
  private static final Set<String> LISTING_STYLES =
      Set.of("", "listing", "literal", "source", "comment", "pass", "verse", "normal");

  private NearMisses() {}

  /** Whether a word is "compute", but for its case and up to two slips. */
  static boolean isLikeCompute(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    return Math.abs(lower.length() - 7) <= 2 && distance(lower, "compute") <= 2;
  }

  /** What is suspicious about a block that has none of our styles. */
  static Optional<Fault> of(BlockNote block) {
    String written = block.style();
    String word = written.split("[^\\p{L}]", 2)[0];
    if (isLikeCompute(word)) {
      return Optional.of(notRun(block, word, "[" + written + "] is not [compute]"));
    }
    for (Style style : Style.values()) {
      int slips = style.word().length() > 5 ? 1 : 0;
      if (!written.equals("NOTE")
          && distance(word.toLowerCase(Locale.ROOT), style.word()) <= slips) {
        return Optional.of(
            Fault.error(block.place(word), "there is no block style [" + written + "]")
                .withHint("did you mean [" + style.word() + "]?"));
      }
    }
    return block.context().equals("listing") || block.context().equals("literal")
        ? ofListing(block)
        : Optional.empty();
  }

  private static Optional<Fault> ofListing(BlockNote block) {
    if (block.attributes().containsKey("unchecked-option")) {
      return Optional.empty();
    }
    String language = block.attribute("language").replaceAll("[{}]", "");
    if (isLikeCompute(language)) {
      return Optional.of(
          Fault.warning(block.place(language), "this listing is shown, but neither run nor checked")
              .withHint("write [compute] to run it, or [source%unchecked,compute] to show it"));
    }
    for (String name : List.of("2", "3", "role", "id")) {
      if (block.attribute(name).equalsIgnoreCase("compute") && language.isEmpty()) {
        return Optional.of(notRun(block, block.attribute(name), "compute must come first"));
      }
    }
    if (block.attributes().containsKey("compute-option")) {
      return Optional.of(notRun(block, "compute", "compute must come first"));
    }
    return LISTING_STYLES.contains(block.style())
        ? Optional.empty()
        : Optional.of(
            Fault.warning(
                    block.place(block.style()),
                    "there is no block style [" + block.style() + "], so this is a plain listing")
                .withHint("write [compute] to run it, or [source] to show it"));
  }

  private static Fault notRun(BlockNote block, String culprit, String reason) {
    return Fault.error(block.place(culprit), reason + ", so this block would go out unchecked")
        .withHint("write [compute], [compute#id] or [compute#id,js]");
  }

  /** The candidate that is closest to a word, if one is close enough to have been meant. */
  static Optional<String> closest(String word, Iterable<String> candidates) {
    String best = null;
    int least = Math.min(3, word.length() / 2 + 1);
    for (String candidate : candidates) {
      int slips = distance(word.toLowerCase(Locale.ROOT), candidate);
      if (slips < least) {
        least = slips;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** The number of letters added, dropped, changed or swapped between two words. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
