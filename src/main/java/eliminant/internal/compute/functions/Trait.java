package eliminant.internal.compute.functions;

/** What the rest of the tool must know of a function. */
public enum Trait {
  /** Its result is an input, which the page writes out. It covers only the degrees used. */
  GENERAL_INPUT,
  /** It holds only where the first two arguments have just one common root in the third. */
  ONE_COMMON_ROOT,
  /**
   * It commutes with putting values in place of letters, so its arguments may have square roots.
   */
  TAKES_ROOTS,
  /** The same where no coefficient can be zero unnoticed, which holds for the roots of numbers. */
  TAKES_ROOTS_OF_NUMBERS,
  /** It is a derivative, which follows the chain rule through square roots. */
  DIFFERENTIATES,
  /** It deals with square roots by itself, and its exported routines are given the list of them. */
  KNOWS_ROOTS,
  /** Its result is a record, whose parts are written with the last argument as their index. */
  NUMBERED_PARTS,
  /** The sign of its result depends on the order of terms, so an exported script allows either. */
  SIGNED_BY_CONVENTION,
  /** Its result has several right forms, so its exported routines test the published one. */
  TESTED_WHEN_EXPORTED,
  /** It is defined only where its arguments are, so their denominators count in an equation. */
  KEEPS_DENOMINATORS,
  /** The same, and each item of its result comes from that item of its first argument. */
  ITEM_BY_ITEM,
  /** What it does to its first argument, it does to the denominators written there. */
  SUBSTITUTES
}
