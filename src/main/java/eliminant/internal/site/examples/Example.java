package eliminant.internal.site.examples;

import eliminant.internal.compute.citation.ExampleContent;
import eliminant.internal.compute.citation.ExampleContent.Location;
import eliminant.internal.compute.citation.ExampleContent.Source;
import eliminant.internal.compute.citation.StyledText;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.html.example.StyledTexts;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A compute block that has an id and ran without a fault, as plain data. */
public record Example(
    String id,
    StyledText title,
    StyledText notice,
    Location location,
    Source source,
    BlockResult result,
    Place place) {

  /** Those of a resolved page, given the results of its blocks. */
  public static List<Example> allOf(Document page, Map<ComputeBlock, BlockResult> results) {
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
    }
    return examples;
  }

  public Example at(Place other) {
    return new Example(id, title, notice, location, source, result, other);
  }

  /** What a version of it would record. */
  ExampleContent statement() {
    return new ExampleContent(id, title, notice, location, source, result.transcript());
  }
}
