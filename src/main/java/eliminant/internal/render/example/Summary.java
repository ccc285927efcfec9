package eliminant.internal.render.example;

/** What the index says of one example; plain data, which may be cached. */
public record Summary(String id) {}
