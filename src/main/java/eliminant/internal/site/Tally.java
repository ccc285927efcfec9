package eliminant.internal.site;

import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.site.stages.ResolvedSite;
import java.util.Collection;
import java.util.stream.Stream;

/**
 * The size of a build, and how much of it came from the cache.
 *
 * @param claims the {@code check} and {@code refute} statements that held, those of formulas too
 */
public record Tally(
    int pages, int cachedPages, int blocks, int cachedBlocks, int examples, int claims) {
  static final Tally NOTHING = new Tally(0, 0, 0, 0, 0, 0);

  static Tally of(ResolvedSite site, int drawnPages) {
    int pages = site.pages().size();
    Collection<BlockResult> blocks = site.computed().blocks().values();
    int cached = Math.max(0, blocks.size() - site.computed().ran());
    int claims =
        Stream.concat(blocks.stream(), site.formulas().values().stream().map(FormulaResult::block))
            .mapToInt(block -> block.checks() + block.refutations())
            .sum();
    return new Tally(
        pages, pages - drawnPages, blocks.size(), cached, site.examples().size(), claims);
  }
}
