package eliminant.internal.site;

/**
 * The size of a build, and how much of it came from the cache.
 *
 * @param claims the {@code check} and {@code refute} statements that held
 */
public record Tally(
    int pages, int cachedPages, int blocks, int cachedBlocks, int examples, int claims) {}
