package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.FormulaClaim;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.tex.DisplayParser;
import eliminant.internal.page.tex.LineTags;
import eliminant.internal.page.tex.Macros;
import eliminant.internal.page.tex.TexToken;
import eliminant.internal.page.tex.TexTokens;
import java.util.ArrayList;
import java.util.List;

/** Gives the check of a formula the very TeX that is typeset. */
final class ClaimedFormulas {
  private ClaimedFormulas() {}

  /** The node of a formula, given its tokens after the macros. */
  static Node fill(Node node, List<TexToken> tokens, Macros macros, Document page) {
    return node.with(
        node.children().stream()
            .map(
                part ->
                    part.kind() instanceof Inline.Check check
                        ? part.with(
                            new Inline.Check(fill(check.claim(), tokens, macros, page), null))
                        : part)
            .toList());
  }

  private static FormulaClaim fill(
      FormulaClaim claim, List<TexToken> tokens, Macros macros, Document page) {
    List<Reference> labels = LineTags.take(tokens, new ArrayList<>(), fault -> {}).labels();
    String id =
        claim.id().isEmpty() && !labels.isEmpty()
            ? EquationLabels.idOf(labels.get(0).id())
            : claim.id();
    var maths =
        (Inline.Maths) TexTokens.node(DisplayParser.asOne(tokens), true, claim.place()).kind();
    return claim.with(
        id.isEmpty() ? "" : FormulaAddresses.of(page.path(), id),
        claim.printed().with(maths.formula().tex(), macros.notations()),
        maths.origin());
  }
}
