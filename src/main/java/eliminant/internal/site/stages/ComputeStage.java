package eliminant.internal.site.stages;

import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.runner.BlockResult;
import eliminant.internal.compute.runner.BlockTask;
import eliminant.internal.compute.runner.InlineTask;
import eliminant.internal.compute.runner.SliderCheck;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Kind;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.resolve.Results;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** The second stage: runs every compute block after those that it uses, then the inline values. */
public final class ComputeStage {
  /** A script is run as a file of its own, so that its result holds wherever the block moves. */
  private static final Place TOP = Place.of("", 1);

  /**
   * What the blocks of a site gave.
   *
   * @param blocks those that ran without a fault, keyed by identity
   * @param ids those of all blocks, even of one that failed
   * @param ran how many the cache did not have
   */
  public record Outcomes(
      Results results, Map<ComputeBlock, BlockResult> blocks, Set<String> ids, int ran) {}

  /** A block and the page that it stands on. */
  private record Named(ComputeBlock block, Document page) {}

  private final BuildTools tools;
  private final List<Named> all = new ArrayList<>();
  private final SortedMap<String, Named> byId = new TreeMap<>();
  private final IdentityHashMap<ComputeBlock, Optional<BlockResult>> done = new IdentityHashMap<>();
  private final List<String> waiting = new ArrayList<>();
  private final List<Fault> faults = new ArrayList<>();
  private int ran;

  ComputeStage(BuildTools tools) {
    this.tools = tools;
  }

  Faulted<Outcomes> run(List<Document> pages) {
    for (Document page : pages) {
      page.root().all(Block.Computation.class).forEach(one -> add(new Named(one.block(), page)));
    }
    var blocks = new IdentityHashMap<ComputeBlock, BlockResult>();
    var results = new Results(new IdentityHashMap<>(), new IdentityHashMap<>());
    all.forEach(one -> result(one.block()).ifPresent(result -> blocks.put(one.block(), result)));

    Set<Kind> inFormulas = Collections.newSetFromMap(new IdentityHashMap<>());
    blocks.forEach(
        (block, result) ->
            results
                .blocks()
                .put(
                    block,
                    usesHidden(block) ? result.display().withGivenFolded() : result.display()));
    for (Document page : pages) {
      for (Node node : page.root().all()) {
        if (node.kind() instanceof Inline.Maths) {
          node.children().forEach(value -> inFormulas.add(value.kind()));
        } else if (node.kind() instanceof Inline.Computed value) {
          result(value.block())
              .flatMap(block -> evaluate(value, block, inFormulas.contains(value)))
              .ifPresent(shown -> results.values().put(value, shown));
        } else if (node.kind() instanceof Block.Entry entry && entry.proof() != null) {
          checkProof(entry.proof());
        }
      }
    }
    tools.headStart().remember(all.stream().map(one -> one.block().script().text()));
    return new Faulted<>(new Outcomes(results, blocks, byId.keySet(), ran), faults);
  }

  /** Whether a block that ran uses a hidden one, however indirectly. */
  private boolean usesHidden(ComputeBlock block) {
    Set<String> seen = new HashSet<>();
    for (Deque<String> open = new ArrayDeque<>(block.usedIds()); !open.isEmpty(); ) {
      ComputeBlock used = Objects.requireNonNull(byId.get(open.pop())).block();
      if (used.hidden()) {
        return true;
      }
      used.usedIds().stream().filter(seen::add).forEach(open::add);
    }
    return false;
  }

  private void add(Named named) {
    all.add(named);
    ComputeBlock block = named.block();
    Named first = block.id().isEmpty() ? null : byId.putIfAbsent(block.id(), named);
    // Within one page, the reader has already said so.
    if (first != null && !first.page().source().equals(named.page().source())) {
      Place there = first.block().place();
      String detail =
          there.equals(block.place())
              ? "this file is included by " + first.page().source() + " too"
              : "first used at " + there.fileAndLine();
      faults.add(
          Fault.error(block.place(), "another block has the id " + block.id())
              .withDetails(List.of(detail))
              .withHint("the id of a block is its address, so it must be unique in the site"));
    }
  }

  /** Once all have run, what the block of an id gave. */
  Faulted<BlockResult> used(Reference reference) {
    int known = faults.size();
    BlockResult result = result(reference).orElse(null);
    return new Faulted<>(result, List.copyOf(faults.subList(known, faults.size())));
  }

  /** What the block of an id gave; an unknown id and a cycle are reported. */
  private Optional<BlockResult> result(Reference reference) {
    String id = reference.id();
    Named named = byId.get(id);
    if (named == null) {
      String hint =
          Spelling.hint(id, byId.keySet(), "a block gets an id as in [compute#" + id + "]");
      faults.add(
          Fault.error(reference.place(), "no compute block has the id " + id).withHint(hint));
    } else if (waiting.contains(id) && !done.containsKey(named.block())) {
      String chain = String.join(" uses ", waiting.subList(waiting.indexOf(id), waiting.size()));
      faults.add(
          Fault.error(reference.place(), "a block cannot use itself: " + chain + " uses " + id)
              .withHint("move what they share to a block of its own"));
    } else {
      return result(named.block());
    }
    return Optional.empty();
  }

  /** What a block gave; empty if it, or one that it uses, has a fault, which is reported. */
  private Optional<BlockResult> result(ComputeBlock block) {
    Optional<BlockResult> result = done.get(block);
    if (result == null) {
      waiting.add(block.id());
      List<BlockResult> uses = block.uses().stream().flatMap(id -> result(id).stream()).toList();
      waiting.remove(waiting.size() - 1);
      result = uses.size() == block.uses().size() ? compute(block, uses) : Optional.empty();
      done.put(block, result);
    }
    return result;
  }

  /** The task of a block that sets nothing. */
  static BlockTask task(String script) {
    return new BlockTask(
        new Script(Script.Language.COMPUTE, script, TOP, Script.DEFAULT_SECONDS), List.of());
  }

  static BlockTask task(ComputeBlock block, List<BlockResult> uses) {
    Script written = block.script();
    var script =
        new Script(written.language(), written.text(), TOP, written.seconds(), written.ranges());
    return new BlockTask(script, uses.stream().map(BlockResult::json).toList());
  }

  private Optional<BlockResult> compute(ComputeBlock block, List<BlockResult> uses) {
    BlockTask task = task(block, uses);
    String name = block.id().isEmpty() ? block.place().fileAndLine() : block.id();
    int before = ran;
    return tools
        .compute(
            task,
            () -> {
              tools.announce("computing " + name, done.size(), all.size());
              ran++;
            })
        .then(
            result -> {
              if (ran > before && !(block.hidden() && block.id().isEmpty())) {
                tools.formulas().rehearse(html -> html.result(result.display()));
              }
              boolean claims = result.checks() + result.refutations() > 0;
              return new Faulted<>(result, SliderCheck.of(task, block.sliders(), claims, tools));
            })
        .mapFaults(
            fault ->
                fault.place().line() == 0
                    ? fault.at(block.place())
                    : block.origin().relocate(fault, block.script().text()))
        .takeIfAny(faults);
  }

  /** The value of an expression among the names of a block. */
  private Optional<InlineDisplay> evaluate(
      Inline.Computed value, BlockResult block, boolean inFormula) {
    return tools
        .compute(new InlineTask(value.expression(), TOP, block.json(), block.seconds(), inFormula))
        .mapFaults(fault -> value.origin().relocate(fault, value.expression()))
        .takeIfAny(faults);
  }

  private void checkProof(Reference proof) {
    BlockResult block = result(proof).orElse(null);
    if (block != null && (block.refutations() == 0 || block.checks() == 0)) {
      String lacking = block.refutations() == 0 ? "refute" : "check";
      faults.add(
          Fault.error(proof.place(), "the proof " + proof.id() + " has no " + lacking)
              .withHint(
                  "a proof must refute the statement as printed, and check the corrected one"));
    }
  }
}
