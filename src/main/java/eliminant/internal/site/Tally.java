package eliminant.internal.site;

import java.util.List;

/**
 * The size of a build, and how much of it came from the cache.
 *
 * @param claims the {@code check} and {@code refute} statements that held
 */
public record Tally(
    int pages, int cachedPages, int blocks, int cachedBlocks, int examples, int claims) {
  static final Tally NOTHING = new Tally(0, 0, 0, 0, 0, 0);

  static Tally of(Edition edition, int drawnPages, int examples) {
    int pages = edition.pages().size();
    List<Computed> blocks = edition.blocks.sound();
    return new Tally(
        pages,
        pages - drawnPages,
        blocks.size(),
        (int) blocks.stream().filter(Computed::cached).count(),
        examples,
        blocks.stream().mapToInt(b -> b.claims().checks() + b.claims().refutations()).sum());
  }
}
