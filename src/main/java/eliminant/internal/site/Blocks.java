package eliminant.internal.site;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.fault.Spelling;
import eliminant.internal.render.asciidoc.Draft;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The second stage: runs every compute block of a site, each after those that it uses. */
final class Blocks {
  /** A block and the page that it stands on. */
  record Named(Draft.Block block, Converted page) {}

  private final Job job;
  private final SortedMap<String, Named> byId = new TreeMap<>();
  private final IdentityHashMap<Draft.Block, Optional<Computed>> results = new IdentityHashMap<>();
  private final List<Draft.Block> waiting = new ArrayList<>();
  private final int total;

  private Blocks(Job job, int total) {
    this.job = job;
    this.total = total;
  }

  static Blocks run(List<Converted> pages, Job job) {
    var blocks = new Blocks(job, pages.stream().mapToInt(p -> p.draft().blocks().size()).sum());
    pages.forEach(page -> page.draft().blocks().forEach(block -> blocks.name(block, page)));
    pages.forEach(page -> page.draft().blocks().forEach(blocks::result));
    pages.forEach(page -> page.draft().apparatus().forEach(blocks::checkProof));
    return blocks;
  }

  private void name(Draft.Block block, Converted page) {
    String id = block.id();
    Named first = id == null ? null : byId.putIfAbsent(id, new Named(block, page));
    // Within one page, the conversion has already said so.
    if (first != null && !first.page().path().equals(page.path())) {
      Place there = first.block().place();
      job.report(
          Fault.error(block.place(), "another block has the id " + id)
              .withDetails(
                  List.of(
                      there.equals(block.place())
                          ? "this file is included by " + first.page().draft().page() + " too"
                          : "first used at " + there.file() + ":" + there.line()))
              .withHint("the id of a block is its address, so it is unique in the site"));
    }
  }

  /** Whether a block has this id, even one that failed. */
  boolean has(String id) {
    return byId.containsKey(id);
  }

  boolean hasAnyId() {
    return !byId.isEmpty();
  }

  /** The block that is referred to; if there is none, that is reported. */
  Optional<Named> find(Draft.Reference reference) {
    Named named = byId.get(reference.id());
    if (named == null) {
      job.report(
          Fault.error(reference.place(), "no compute block has the id " + reference.id())
              .withHint(
                  Spelling.nearest(reference.id(), byId.keySet())
                      .map(id -> "did you mean " + id + "?")
                      .orElse("a block gets an id as in [compute#" + reference.id() + "]")));
    }
    return Optional.ofNullable(named);
  }

  Optional<Computed> result(Draft.Reference reference) {
    return find(reference).flatMap(named -> result(named.block()));
  }

  /** What a block gave; empty if it, or one that it uses, has a fault, which is reported. */
  Optional<Computed> result(Draft.Block block) {
    Optional<Computed> known = results.get(block);
    if (known != null) {
      return known;
    }
    waiting.add(block);
    List<Computed> uses = new ArrayList<>();
    for (Draft.Reference reference : block.uses()) {
      find(reference)
          .filter(used -> !closesCycle(reference, used.block()))
          .flatMap(used -> result(used.block()))
          .ifPresent(uses::add);
    }
    waiting.remove(waiting.size() - 1);
    Optional<Computed> result =
        uses.size() == block.uses().size() ? compute(block, uses) : Optional.empty();
    results.put(block, result);
    return result;
  }

  private boolean closesCycle(Draft.Reference reference, Draft.Block used) {
    int start = waiting.indexOf(used);
    if (start >= 0) {
      String chain =
          waiting.subList(start, waiting.size()).stream()
              .map(block -> block.id() + " uses ")
              .collect(Collectors.joining());
      job.report(
          Fault.error(reference.place(), "a block cannot use itself: " + chain + reference.id())
              .withHint("move what they share to a block of its own"));
    }
    return start >= 0;
  }

  private Optional<Computed> compute(Draft.Block block, List<Computed> uses) {
    String name =
        block.id() != null ? block.id() : block.place().file() + ":" + block.place().line();
    var computed =
        new Computed(
            job,
            block.script(),
            uses,
            () -> job.announce("computing " + name, results.size(), total));
    job.report(computed.faults().stream().map(block::relocate).toList());
    return computed.failed() ? Optional.empty() : Optional.of(computed);
  }

  private void checkProof(Draft.Intervention entry) {
    Draft.Reference proof = entry.proof();
    if (proof == null) {
      return;
    }
    Computed.Claims claims = result(proof).map(Computed::claims).orElse(null);
    if (claims != null && (claims.refutations() == 0 || claims.checks() == 0)) {
      String lacking = claims.refutations() == 0 ? "refute" : "check";
      job.report(
          Fault.error(proof.place(), "the proof " + proof.id() + " has no " + lacking)
              .withHint("a proof refutes the statement as printed, and checks the corrected one"));
    }
  }

  /** Every block that ran without a fault. */
  List<Computed> sound() {
    return results.values().stream().flatMap(Optional::stream).toList();
  }
}
