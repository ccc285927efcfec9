package eliminant.internal.compute.runner;

import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.compute.formula.PrintedClaim;

/**
 * What the check of a formula gave, as plain data.
 *
 * @param claim as a certificate keeps it
 * @param script the statements as which it was read
 */
public record FormulaResult(
    PrintedClaim claim, String script, BlockResult block, FormulaDisplay display) {}
