package eliminant.internal.page.resolve;

import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Block.Division;
import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Takes hints and solutions out of the pages that ask for it, with the footnotes and references
 * that only they call. Nothing is renumbered, so teacher and student can refer to the same numbers.
 */
public final class WithoutSolutions {
  private final Document front;
  private final Set<Address> removed = new HashSet<>();
  private final Set<String> removedBlocks = new HashSet<>();

  /** What the removed text calls, and what remains does not. */
  private final Set<Address> orphans = new HashSet<>();

  private WithoutSolutions(Document front) {
    this.front = front;
  }

  /** The same pages, given the attributes of the command line. */
  public static Faulted<List<Document>> of(List<Document> pages, Map<String, String> given) {
    var site = new WithoutSolutions(SiteSettings.front(pages, given));
    if (pages.stream().noneMatch(site::isOff)) {
      return new Faulted<>(pages, misspelt(given.keySet(), pages));
    }
    List<Document> cut = pages.stream().map(site::cut).toList();
    cut.forEach(page -> site.orphans.removeAll(called(page.root(), page)));
    return new Faulted<>(cut.stream().map(site::tidy).toList(), site.usesOfRemovedBlocks(cut));
  }

  /** A slip in {@code -a solutions!} must not publish them. */
  private static List<Fault> misspelt(Set<String> given, List<Document> pages) {
    return given.stream()
        .filter(name -> name.contains("!"))
        .filter(name -> Spelling.distance(name.replaceAll("[!@]", ""), "solutions") == 1)
        .filter(name -> pages.stream().anyMatch(page -> page.root().has(Block.Theorem::isAnswer)))
        .map(
            name ->
                Fault.error(Place.of(""), "-a " + name + " does not leave the solutions out")
                    .withHint("write -a solutions!"))
        .toList();
  }

  private boolean isOff(Document page) {
    String setting = page.attributes().getOrDefault("solutions", front.attribute("solutions"));
    return setting.strip().matches("(?i)false|no|off|0");
  }

  private Document cut(Document page) {
    if (!isOff(page)) {
      return page;
    }
    for (Node answer : page.root().all(Block.Theorem::isAnswer)) {
      orphans.addAll(called(answer, page));
      for (Node node : answer.all(part -> !part.id().isEmpty())) {
        removed.add(new Address(page.path(), node.id()));
      }
      answer.all(Block.Computation.class).forEach(one -> removedBlocks.add(one.block().id()));
      answer.all(Inline.Check.class).forEach(one -> removedBlocks.add(one.claim().id()));
    }
    return page.with(page.root().pruned(Block.Theorem::isAnswer));
  }

  /** The notes and other targets that the text below a node leads to, through its footnotes too. */
  private static Set<Address> called(Node text, Document page) {
    Set<Address> targets = new HashSet<>();
    for (Node node : text.pruned(part -> part.is(Division.FOOTNOTES)).all()) {
      target(node, page).ifPresent(targets::add);
      if (node.kind() instanceof Inline.FootnoteCall call) {
        for (Node note : page.root().all(n -> n.kind().equals(new Block.Footnote(call.number())))) {
          targets.add(new Address(page.path(), note.id()));
          note.all().forEach(part -> target(part, page).ifPresent(targets::add));
        }
      }
    }
    return targets;
  }

  private static Optional<Address> target(Node node, Document page) {
    return node.kind() instanceof Inline.Link link && Href.isRelative(link.href())
        ? Address.of(link.href(), page.path())
        : Optional.empty();
  }

  /** A link to what is gone leaves its words. */
  private Document tidy(Document page) {
    return page.with(
        page.root()
            .rewrite(
                node -> {
                  if (isLeftOver(node, page)) {
                    return List.of();
                  }
                  return target(node, page).filter(this::isGone).isPresent()
                      ? node.children()
                      : List.of(node);
                }));
  }

  private boolean isLeftOver(Node node, Document page) {
    if (node.kind() instanceof Block.Footnote || node.is(Division.REFERENCE)) {
      return orphans.contains(new Address(page.path(), node.id()));
    }
    return node.is(Division.FOOTNOTES) && node.children().isEmpty();
  }

  private boolean isGone(Address target) {
    String[] folders = target.path().split("/", -1);
    return removed.contains(target)
        || (target.path().startsWith(SiteInfo.EXAMPLES) && removedBlocks.contains(folders[1]));
  }

  /** A block shows the definitions that it inherits, so it would give a solution away. */
  private List<Fault> usesOfRemovedBlocks(List<Document> pages) {
    List<Fault> faults = new ArrayList<>();
    for (Document page : pages) {
      List<Reference> uses = new ArrayList<>();
      page.root().all(Block.Computation.class).forEach(one -> uses.addAll(one.block().uses()));
      page.root().all(Inline.Check.class).forEach(one -> uses.addAll(one.claim().uses()));
      for (Reference used : uses) {
        if (removedBlocks.contains(used.id())) {
          faults.add(
              Fault.error(used.place(), used.id() + " is in a solution, which is left out")
                  .withHint("move the definitions that both need to a block outside it"));
        }
      }
    }
    return faults;
  }
}
