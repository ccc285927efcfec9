package eliminant.internal.site.stages;

import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.FormulaResult;
import eliminant.internal.compute.runner.FormulaTask;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.FormulaClaim;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Checks the formulas that ask for it, once the blocks have run and the macros are expanded. */
public final class FormulaStage {
  /**
   * The pages with the marks of their formulas.
   *
   * @param results those of the formulas that had no fault, keyed by identity
   * @param ids the ids of the examples that formulas make, even of one that failed
   */
  public record Checked(
      List<Document> pages, Map<FormulaClaim, FormulaResult> results, Set<String> ids) {}

  private final BuildTools tools;
  private final Function<Reference, Faulted<BlockResult>> blocks;
  private final IdentityHashMap<FormulaClaim, FormulaResult> results = new IdentityHashMap<>();
  private final Set<String> ids = new TreeSet<>();
  private final List<Fault> faults = new ArrayList<>();

  FormulaStage(BuildTools tools, Function<Reference, Faulted<BlockResult>> blocks) {
    this.tools = tools;
    this.blocks = blocks;
  }

  Faulted<Checked> run(List<Document> pages) {
    int total = pages.stream().mapToInt(page -> page.root().all(Inline.Check.class).size()).sum();
    List<Document> marked =
        total == 0 ? pages : pages.stream().map(page -> page.map(n -> marked(n, total))).toList();
    return new Faulted<>(new Checked(marked, results, ids), faults);
  }

  private Node marked(Node node, int total) {
    if (!(node.kind() instanceof Inline.Check check)) {
      return node;
    }
    FormulaClaim claim = check.claim();
    Optional.of(claim.id()).filter(id -> !id.isEmpty()).ifPresent(ids::add);
    Optional<FormulaResult> result = check(claim, total);
    result.ifPresent(found -> results.put(claim, found));
    return node.with(new Inline.Check(claim, result.map(FormulaResult::display).orElse(null)));
  }

  /** Empty after a fault, of the formula or of what it needs. */
  private Optional<FormulaResult> check(FormulaClaim claim, int total) {
    List<String> uses =
        claim.uses().stream()
            .flatMap(id -> blocks.apply(id).takeIfAny(faults).stream())
            .map(BlockResult::json)
            .toList();
    if (uses.size() < claim.uses().size() || claim.printed().tex().isEmpty()) {
      return Optional.empty();
    }
    String doing = "checking " + claim.place().fileAndLine();
    var fresh = new AtomicBoolean();
    Optional<FormulaResult> result =
        tools
            .compute(
                new FormulaTask(claim.printed(), uses, claim.seconds()),
                () -> {
                  tools.announce(doing, results.size(), total);
                  fresh.set(true);
                })
            .mapFaults(claim::relocate)
            .takeIfAny(faults);
    result
        .filter(found -> fresh.get())
        .ifPresent(
            found -> tools.formulas().rehearse(html -> html.reading(found.display(), "", "")));
    return result;
  }
}
