package eliminant.internal.compute.formula;

import java.util.Map;

/**
 * A formula that is to be checked, or refuted, as it is printed.
 *
 * @param tex what is typeset, with its macros expanded
 * @param ranges its cases, as in "n in 1..4"; empty for none
 * @param given the equations under which it holds, in the compute language; empty for none
 * @param equalTo the TeX of what the text says it equals, if it has no = itself; empty for none
 * @param notations the body of each macro that has arguments, by its name with no backslash
 */
public record PrintedClaim(
    String tex,
    boolean refuted,
    String ranges,
    String given,
    String equalTo,
    Map<String, String> notations) {
  /** The files of the places of faults in the settings; that of the TeX has no name. */
  public static final String RANGES = "for";

  public static final String GIVEN = "given";

  public static final String EQUALS = "equals";

  /** All that is read, which ends with the TeX. */
  String text() {
    return equalTo.isEmpty() ? tex : equalTo + " = " + tex;
  }

  public PrintedClaim with(String otherTex, Map<String, String> otherNotations) {
    return new PrintedClaim(otherTex, refuted, ranges, given, equalTo, otherNotations);
  }
}
