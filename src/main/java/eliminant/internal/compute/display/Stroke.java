package eliminant.internal.compute.display;

import java.util.List;

/**
 * How an item of a plot is drawn. Its dashes tell it from the others where colours cannot.
 *
 * @param name in words: "dashed"
 * @param dashes the lengths of its dashes and gaps, as SVG and PDF write them; empty if solid
 * @param light whether it is thin and pale, as that of a family is
 */
public record Stroke(String name, String colour, String dashes, boolean light) {
  private static final List<String> COLOURS = List.of("blue", "red", "green", "violet", "ochre");
  private static final List<String> LIGHT_COLOURS =
      List.of("grey", "green", "ochre", "violet", "red");

  private static final List<String> NAMES =
      List.of(
          "solid",
          "dashed",
          "dotted",
          "dash-dotted",
          "long-dashed",
          "dash-double-dotted",
          "short-dashed");

  private static final List<String> DASHES =
      List.of("", "7 5", "0.5 4.5", "11 5 0.5 5", "18 7", "11 5 0.5 5 0.5 5", "3 5");

  /** A different stroke for each index, among the light ones and among the others. */
  public static Stroke of(int index, boolean light) {
    String colour = (light ? LIGHT_COLOURS : COLOURS).get(index % COLOURS.size());
    int pattern = index % DASHES.size();
    // Colours and dashes pair up differently until both lists come round together.
    int round = index / (COLOURS.size() * DASHES.size());
    String dashes =
        (DASHES.get(pattern) + " 30 4".repeat(round)).strip() + (round > 1 ? " 1 4" : "");
    String name =
        (light ? "light, " : "")
            + NAMES.get(pattern)
            + (index < DASHES.size() ? "" : ", " + colour);
    return new Stroke(name, colour, dashes, light);
  }
}
