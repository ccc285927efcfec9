package eliminant.internal.compute.formula;

import eliminant.internal.compute.Scripts;
import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.formula.read.Lexicon;
import eliminant.internal.compute.formula.read.Relations;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.compute.runner.FormulaTask;
import eliminant.internal.support.fault.Faulted;
import java.util.List;
import java.util.Map;

/** Checks formulas for tests. */
public final class Formulas {
  private Formulas() {}

  static Faulted<FormulaResult> check(String tex, String ranges) {
    return run(new PrintedClaim(tex, false, ranges, "", "", Map.of()), "");
  }

  /** A claim among the names that a script defines. */
  static Faulted<FormulaResult> run(PrintedClaim claim, String definitions) {
    List<String> uses =
        definitions.isEmpty()
            ? List.of()
            : List.of(TranscriptJson.write(Scripts.sound(Scripts.run(definitions))).toString());
    return new FormulaTask(claim, uses, Scripts.AMPLE).run();
  }

  /** An expression in TeX, as the compute language spells it. Its letters are no functions. */
  public static String read(String tex) {
    return Relations.read(tex + " = x y z a b' \\alpha", Lexicon.EMPTY, false)
        .get(0)
        .part(0)
        .script();
  }
}
