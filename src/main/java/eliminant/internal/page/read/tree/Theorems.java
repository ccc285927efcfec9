package eliminant.internal.page.read.tree;

import eliminant.internal.page.document.Block.Theorem;
import eliminant.internal.page.document.Captions;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.TheoremStyles;
import eliminant.internal.support.fault.Fault;
import java.util.Objects;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the theorems and proofs of one page, and numbers them. */
final class Theorems {
  private final TreeBuilder tree;
  private int count;

  /** The number of the last exercise; null before the first. */
  private @Nullable String exercise;

  private boolean warnedOfLanguage;

  Theorems(TreeBuilder tree) {
    this.tree = tree;
  }

  Node read(Element block, BlockNote note) {
    Theorem.Type type = TheoremStyles.type(note).orElseThrow();
    boolean numbered = type != Theorem.Type.PROOF && !note.has("unnumbered-option");
    String number = note.attribute("number");
    if (number.isEmpty() && numbered) {
      number = type.isAnswer() ? exerciseBefore(note) : String.valueOf(++count);
    }
    if (type == Theorem.Type.EXERCISE) {
      exercise = number;
    }
    block.select("> blockquote").forEach(quoted -> quoted.tagName("div").addClass("content"));
    var kind = new Theorem(type, caption(type, block, note), number);
    return tree.container(kind, block.removeClass(type.style()).removeClass("env"));
  }

  private String exerciseBefore(BlockNote answer) {
    if (exercise == null) {
      tree.report(
          Fault.warning(answer.place(), "no exercise comes before this, so it has no number")
              .withHint("put it after an [exercise], or give it number=N or %unnumbered"));
    }
    return Objects.requireNonNullElse(exercise, "");
  }

  private String caption(Theorem.Type type, Element block, BlockNote note) {
    String attribute = type.style() + "-caption";
    String own =
        note.attributes()
            .getOrDefault("caption", tree.header.attributes().getOrDefault(attribute, ""));
    if (!own.isBlank()) {
      return own.strip();
    }
    Element speaker = block.closest("[lang]");
    String lang =
        speaker != null
            ? speaker.attr("lang")
            : Passages.isOriginal(block, tree) ? tree.header.originalLang() : tree.header.lang();
    if (!Captions.knows(lang) && !warnedOfLanguage) {
      warnedOfLanguage = true;
      tree.report(
          Fault.warning(
                  note.place(type.style()),
                  "this caption is in English, as there is none in " + lang)
              .withHint("set :" + attribute + ": and the like in the header"));
    }
    return Captions.of(type.style(), lang);
  }
}
