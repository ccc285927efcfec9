package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.ExampleContent.Location;
import eliminant.internal.compute.citation.ExampleContent.Source;
import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.FormulaClaim;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.html.example.StyledTexts;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A compute block or a checked formula that has an id and ran without a fault, as plain data. */
public record Example(
    String id,
    StyledText title,
    StyledText notice,
    Location location,
    Source source,
    BlockResult result,
    Place place) {

  /** Those of a resolved page, given the results of its blocks and formulas. */
  public static List<Example> allOf(
      Document page,
      Map<ComputeBlock, BlockResult> results,
      Map<FormulaClaim, FormulaResult> formulas) {
    List<Example> examples = new ArrayList<>();
    for (Node node : page.root().all(part -> !part.id().isEmpty())) {
      ComputeBlock block = node.kind() instanceof Block.Computation one ? one.block() : null;
      BlockResult result = results.get(block);
      if (block != null && result != null) {
        examples.add(
            new Example(
                block.id(),
                StyledTexts.of(node.part(Block.Division.TITLE)),
                StyledTexts.of(node.part(Block.Division.NOTICE)),
                new Location(page.path(), page.name(), page.attribute("lang"), block.passage()),
                new Source(block.script().language(), block.usedIds(), block.script().text()),
                result,
                block.place()));
      }
      for (Node part : node.children()) {
        FormulaClaim claim = part.kind() instanceof Inline.Check check ? check.claim() : null;
        FormulaResult found = formulas.get(claim);
        if (claim != null && found != null && !claim.id().isEmpty()) {
          examples.add(of(page, node, claim, found));
        }
      }
    }
    return examples;
  }

  private static Example of(Document page, Node equation, FormulaClaim claim, FormulaResult found) {
    List<Node> title = new ArrayList<>(equation.part(Block.Division.TITLE));
    if (title.isEmpty()) {
      List<Node> number = equation.part(Inline.Span.LABEL);
      title.add(Node.text("Formula ", claim.place()));
      title.addAll(number.isEmpty() ? List.of(Node.text(equation.id(), claim.place())) : number);
      title.add(Node.text(" of “" + page.name() + "”", claim.place()));
    }
    List<String> uses = claim.uses().stream().map(Reference::id).toList();
    return new Example(
        claim.id(),
        StyledTexts.of(title),
        StyledTexts.of(List.of()),
        new Location(page.path(), page.name(), page.attribute("lang"), equation.id()),
        new Source(Script.Language.COMPUTE, uses, found.script(), found.claim()),
        found.block(),
        claim.place());
  }

  public Example at(Place other) {
    return new Example(id, title, notice, location, source, result, other);
  }

  /** What a version of it would record. */
  ExampleContent statement() {
    return new ExampleContent(id, title, notice, location, source, result.transcript());
  }
}
