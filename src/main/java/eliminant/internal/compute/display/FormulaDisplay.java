package eliminant.internal.compute.display;

import java.util.List;

/**
 * What a reader can see of how a printed formula was checked.
 *
 * @param sign the mark in its margin
 * @param display its lines are the formula as it was read
 * @param cases the list of the cases that were tried; empty if it has no range
 * @param sample the TeX of the values in one case; empty if there are none
 * @param writtenOut the TeX of each relation in that case, term by term; none if it adds nothing
 */
public record FormulaDisplay(
    LineSign sign, Display display, List<TextRun> cases, String sample, List<String> writtenOut) {
  public boolean hasCases() {
    return !cases.isEmpty();
  }

  public boolean isWrittenOut() {
    return !writtenOut.isEmpty();
  }
}
