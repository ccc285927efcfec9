package eliminant.internal.compute.display;

/** How well a statement has been checked, from the weakest to the strongest. */
public enum Certainty {
  /** It rests on a function that has no check, or nothing was checked at all. */
  UNCHECKED,
  PROBABILISTIC,
  EXACT;

  public Certainty weaker(Certainty other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public boolean checked() {
    return this != UNCHECKED;
  }

  public boolean sampled() {
    return this == PROBABILISTIC;
  }
}
