package eliminant.internal.compute.display;

/** The sign in the margin of a line. One that marks a check has a description, which says how. */
public enum LineSign {
  NONE("result", "", ""),
  DEFINITION("definition", "let", ""),
  REDEFINITION("definition", "now", ""),
  RANGE("definition", "for", ""),
  RESULT_EXACT("result exact", "✓", "Verified by an independent, exact check"),
  RESULT_PROBABILISTIC("result probable", "✓", "Verified by an independent, probabilistic check"),
  CHECK_EXACT("check", "✓", "Checked"),
  CHECK_PROBABILISTIC(
      "check probable", "✓", "Checked, with a result that was verified probabilistically"),
  CHECK_IN_PART("check in-part", "=", "Equal as computed, with a step that is not fully checked"),
  REFUTE_EXACT("refute", "≠", "Checked to be unequal"),
  REFUTE_PROBABILISTIC(
      "refute probable",
      "≠",
      "Checked to be unequal, with a result that was verified probabilistically"),
  REFUTE_IN_PART(
      "refute in-part", "≠", "Unequal as computed, with a step that is not fully checked");

  /** The names by which a style sheet selects the line. */
  private final String roles;

  private final String symbol;
  private final String description;

  LineSign(String roles, String symbol, String description) {
    this.roles = roles;
    this.symbol = symbol;
    this.description = description;
  }

  public String roles() {
    return roles;
  }

  public String symbol() {
    return symbol;
  }

  public String description() {
    return description;
  }
}
