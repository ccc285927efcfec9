package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** The entries of a page's apparatus, and the signs that tie each to where it occurs. */
final class Apparatus {
  private record Model(
      String id,
      String style,
      String label,
      boolean variants,
      String source,
      String adopted,
      String proof,
      String originalLang) {}

  private record Sign(
      String id, String entry, String style, String label, String title, String sign) {}

  private record Entry(
      Element element, BlockNote note, Draft.Intervention.Kind kind, List<String> occurrences) {
    Element part(String name) {
      return Objects.requireNonNull(element.selectFirst(".intervention-" + name));
    }

    @Nullable String html(String name) {
      Element part = element.selectFirst(".intervention-variants > .intervention-" + name);
      return part == null ? null : part.html();
    }
  }

  private final PageTree tree;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Map<Element, Draft.Reference> markedWords = new HashMap<>();

  /** Turns the page's {@code reading}, {@code reconstruction} and {@code error} into entries. */
  Apparatus(PageTree tree) {
    this.tree = tree;
    tree.blocks(Style.READING, Style.RECONSTRUCTION, Style.ERROR).forEach(this::shape);
  }

  private void shape(Element block, BlockNote note) {
    Draft.Intervention.Kind kind = note.ours().flatMap(Style::kind).orElseThrow();
    Element title = PageTree.takeTitle(block);
    check(block, note, title != null);
    boolean listed = !block.id().isEmpty() && !entries.containsKey(block.id());
    boolean proved = listed && !note.references("proof").isEmpty();
    Element entry =
        Shell.INTERVENTION.of(
            new Model(
                block.id(),
                kind.style(),
                kind.label(),
                note.inline().values().stream().anyMatch(html -> !html.isEmpty()),
                note.inline().getOrDefault("source", ""),
                note.inline().getOrDefault("adopted", ""),
                proved ? Slots.of(Slots.Kind.PROOF, entries.size()) : "",
                tree.header().originalLang()));
    Entry shaped = new Entry(entry, note, kind, new ArrayList<>());
    if (title != null) {
      shaped.part("name").appendChildren(title.childNodes());
    }
    tree.replace(block, entry);
    List<Element> reason = PageTree.content(block).stream().map(PageTree::unwrapped).toList();
    entry.insertChildren(proved ? -2 : -1, reason);
    if (listed) {
      entries.put(block.id(), shaped);
    }
  }

  private void check(Element block, BlockNote note, boolean titled) {
    String name = "[" + note.style() + "]";
    if (block.id().isEmpty()) {
      tree.report(
          Fault.error(note.place(), name + " needs an id, by which its occurrences are marked")
              .withHint("write [" + note.style() + "#some-id]"));
    }
    if (!titled) {
      tree.report(
          Fault.error(note.place(), name + " needs a title")
              .withHint("put a line such as .Short title above it"));
    }
    int proofs = note.references("proof").size();
    if (proofs > 1 || (proofs == 0 && note.is(Style.ERROR))) {
      tree.report(
          Fault.error(note.place(), name + " needs one proof")
              .withHint("add proof=ID, naming a compute block that holds a refute and a check"));
    }
  }

  /** Notes that an element holds the words of an {@code app:ID[…]}. */
  void mark(Element words, Draft.Reference entry) {
    markedWords.put(words, entry);
  }

  /** Sets a sign at each occurrence, in the order of the page, and reports what has no match. */
  void sign() {
    for (Element element : tree.body().getAllElements()) {
      Draft.Reference reference = markedWords.get(element);
      BlockNote note = tree.note(element);
      if (reference != null) {
        signWords(element, reference);
      } else if (note != null && (note.is(Style.STEM) || note.is(Style.PASSAGE))) {
        signBlock(element, note);
      }
    }
    entries.forEach(
        (id, entry) -> {
          if (entry.occurrences().isEmpty()) {
            tree.report(
                Fault.error(entry.note().placeIn("id", id), "no place in the text is marked " + id)
                    .withHint(
                        "mark words with app:"
                            + id
                            + "[…], a formula or a passage with app="
                            + id));
          }
        });
  }

  private void signWords(Element words, Draft.Reference reference) {
    Entry entry = entry(reference);
    if (entry != null) {
      Element link = words.closest("a");
      (link == null ? words : link).after(sign(entry, reference));
      words.addClass(entry.kind().style());
    }
    if (words.childNodeSize() == 0) {
      words.remove();
    }
  }

  private void signBlock(Element block, BlockNote note) {
    boolean passage = note.is(Style.PASSAGE);
    Element signs = new Element("span").addClass(passage ? "passage-marks" : "equation-marks");
    for (Draft.Reference reference : note.references("app")) {
      Entry entry = entry(reference);
      if (entry != null) {
        signs.appendChild(sign(entry, reference));
        block.addClass("intervened").addClass(entry.kind().style());
      }
    }
    if (signs.childNodeSize() > 0) {
      block.insertChildren(passage ? 1 : -1, signs);
    }
  }

  private @Nullable Entry entry(Draft.Reference reference) {
    Entry entry = entries.get(reference.id());
    if (entry == null) {
      String id = reference.id();
      tree.report(
          Fault.error(reference.place(), "this page has no entry " + id + " in its apparatus")
              .withHint(
                  Spelling.nearest(id, entries.keySet())
                      .map(meant -> "did you mean " + meant + "?")
                      .orElse("add a [reading#" + id + "], or a reconstruction or an error")));
    }
    return entry;
  }

  private Element sign(Entry entry, Draft.Reference reference) {
    String id = reference.id() + "-at-" + (entry.occurrences().size() + 1);
    entry.occurrences().add(id);
    String title = Slots.replace(tree.phrase(entry.part("name")).text(), (kind, number) -> "…");
    Draft.Intervention.Kind kind = entry.kind();
    String spoken =
        Typography.setAroundTex(title, tree.header().lang()).replaceAll("(?<!\\\\)\\$", "");
    Element sign =
        Shell.SIGN.of(
            new Sign(id, reference.id(), kind.style(), kind.label(), spoken, kind.sign()));
    tree.places().put(sign, reference.place());
    return sign;
  }

  /** The entries, once the page's HTML is final. */
  List<Draft.Intervention> interventions() {
    List<Draft.Intervention> all = new ArrayList<>();
    entries.forEach(
        (id, entry) -> {
          Element reason = entry.element().clone();
          reason
              .select("> .intervention-title, > .intervention-variants, > .intervention-proof")
              .remove();
          all.add(
              new Draft.Intervention(
                  id,
                  entry.kind(),
                  tree.phrase(Phrases.bare(entry.part("name"))),
                  entry.html("source"),
                  entry.html("adopted"),
                  Slots.replace(
                      reason.html().strip(),
                      (kind, number) -> kind == Slots.Kind.BLOCK ? "" : Slots.of(kind, number)),
                  entry.note().references("proof").stream().findFirst().orElse(null),
                  List.copyOf(entry.occurrences()),
                  entry.note().place()));
        });
    return all;
  }
}
