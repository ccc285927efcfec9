package eliminant.internal.compute.display;

/** How well a statement has been checked, from the weakest to the strongest. */
public enum Certainty {
  /** It rests on a step that is not fully checked, or nothing was checked at all. */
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
