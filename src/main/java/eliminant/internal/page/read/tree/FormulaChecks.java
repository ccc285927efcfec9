package eliminant.internal.page.read.tree;

import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.compute.model.Script;
import eliminant.internal.page.document.FormulaClaim;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads what asks for a formula to be checked or refuted. */
final class FormulaChecks {
  private static final List<String> TEXTS =
      List.of(PrintedClaim.RANGES, PrintedClaim.GIVEN, PrintedClaim.EQUALS);

  private FormulaChecks() {}

  /** The check of a displayed formula, if it has one; {@code id} is the one that was written. */
  static List<Node> of(BlockNote note, String id, TreeBuilder tree) {
    boolean refuted = note.has("refute-option");
    if (refuted && note.has("check-option")) {
      tree.report(note.error("a formula cannot be both checked and refuted"));
      return List.of();
    }
    if (!refuted && !note.has("check-option")) {
      List.of("uses", "for", "given", "equals", "timeout").stream()
          .filter(note::has)
          .map(name -> Fault.error(note.place(name), name + "= is for a formula that is checked"))
          .findFirst()
          .ifPresent(fault -> tree.report(fault.withHint("write [stem%check] or [stem%refute]")));
      return List.of();
    }
    Map<String, Place> places = new TreeMap<>();
    for (String name : TEXTS) {
      places.put(name, note.placeIn(name, note.attribute(name)));
    }
    var printed =
        new PrintedClaim(
            "",
            refuted,
            ComputeBlocks.ranges(tree, note),
            note.attribute("given"),
            note.attribute("equals"),
            Map.of());
    Place place = note.place();
    int seconds = ComputeBlocks.seconds(tree, note);
    return List.of(
        node(
            new FormulaClaim(
                id, printed, Origin.at(place), places, note.references("uses"), seconds, place)));
  }

  /** A formula in running text, with its check after it. */
  static Node of(Placeholder.Claim macro, Node formula) {
    Place place = formula.place();
    var printed = new PrintedClaim("", macro.refuted(), "", "", "", Map.of());
    var claim =
        new FormulaClaim(
            "", printed, Origin.at(place), Map.of(), macro.uses(), Script.DEFAULT_SECONDS, place);
    return Node.of(Inline.Span.NEUTRAL, place, formula, node(claim));
  }

  private static Node node(FormulaClaim claim) {
    return Node.of(new Inline.Check(claim, null), claim.place());
  }
}
