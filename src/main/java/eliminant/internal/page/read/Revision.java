package eliminant.internal.page.read;

import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.tree.IdRegister;
import eliminant.internal.support.data.PlainData;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Brings a document up to date without Asciidoctor, when only the script of one block changed. */
public final class Revision {
  /** Whatever could matter outside the body: directives, attributes, delimiters, callouts. */
  private static final Pattern SIGNIFICANT =
      Pattern.compile(
          "::|^:|^([-=.*_+/])\\1{3,}$|^--$|^```|^\\[.*\\]$|<[!\\d.-]+>$|[\uFDD0-\uFDEF\u0096\u0097\0]");

  private Revision() {}

  /**
   * Exactly the document that a new reading would give after this change to one of the files of a
   * page that had no fault, or nothing where that is not certain.
   */
  public static Optional<Document> of(Document page, String file, String oldText, String newText) {
    List<String> before = texts(Source.split(file, oldText));
    List<Source.Line> lines = Source.split(file, newText);
    List<String> after = texts(lines);
    Set<String> ids = page.targets().keySet();
    for (Block.Computation computation : page.root().all(Block.Computation.class)) {
      ComputeBlock block = computation.block();
      int first = block.script().start().line() - 1;
      int end = first + block.origin().runs().size();
      int newEnd = end + after.size() - before.size();
      if (block.script().start().file().equals(file)
          && isPlain(block, before, first, end)
          && newEnd > first
          && before.subList(0, first).equals(after.subList(0, first))
          && before.subList(end, before.size()).equals(after.subList(newEnd, after.size()))
          && isInert(ids, before.subList(first, end))
          && isInert(ids, after.subList(first, newEnd))) {
        PlacedText body = PlacedText.ofLines(lines.subList(first, newEnd));
        Block revised = new Block.Computation(withBody(block, body), null);
        return Optional.of(
            shift(page, file, end, newEnd - end)
                .map(node -> isAt(node, block.place()) ? node.with(revised) : node));
      }
    }
    return Optional.empty();
  }

  /** Whether the block's script is just these lines of the file. */
  private static boolean isPlain(ComputeBlock block, List<String> lines, int first, int end) {
    return first >= 2
        && end < lines.size()
        && block.place().line() == first - 1
        && lines.get(first - 1).equals("----")
        && lines.get(end).equals("----")
        && block.verbatim()
        && block.sliders().isEmpty()
        && String.join("\n", lines.subList(first, end)).equals(block.script().text());
  }

  private static boolean isInert(Set<String> ids, List<String> lines) {
    return lines.stream().noneMatch(line -> SIGNIFICANT.matcher(line).find())
        && lines.stream()
            .flatMap(line -> IdRegister.WRITTEN.matcher(line).results())
            .noneMatch(id -> ids.contains(id.group(1)));
  }

  private static List<String> texts(List<Source.Line> lines) {
    return lines.stream().map(Source.Line::text).toList();
  }

  /** A copy with every place after a line moved. */
  private static Document shift(Document page, String file, int after, int by) {
    UnaryOperator<Place> move =
        place ->
            place.file().equals(file) && place.line() > after
                ? new Place(file, place.line() + by, place.column(), place.length())
                : place;
    return by == 0 ? page : PlainData.replace(page, Place.class, move);
  }

  private static boolean isAt(Node node, Place place) {
    return node.kind() instanceof Block.Computation one && one.block().place().equals(place);
  }

  private static ComputeBlock withBody(ComputeBlock old, PlacedText body) {
    Script was = old.script();
    var script =
        new Script(
            was.language(), body.text(), body.origin().place(0, 1), was.seconds(), was.ranges());
    return new ComputeBlock(
        old.id(),
        script,
        body.origin(),
        old.uses(),
        old.replaces(),
        List.of(),
        old.place(),
        old.passage(),
        true,
        old.hidden());
  }
}
