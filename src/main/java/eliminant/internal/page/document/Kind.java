package eliminant.internal.page.document;

/**
 * What a node is. A kind that holds no data is a constant of an enum, and any other is a record. A
 * writer switches over the enums and implements the visitors, so the compiler reports a kind that
 * it lacks.
 */
public sealed interface Kind permits Block, Inline {}
