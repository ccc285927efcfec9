package eliminant.internal.page.read.warn;

import eliminant.internal.page.document.Block.Theorem;
import eliminant.internal.page.read.finish.Highlighter;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.TheoremStyles;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Spelling;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Warns of what the attribute line of a block asks for and does not get. */
public final class IdleStyles {
  /** Those of Asciidoctor: of any block, of lists, and of sections. */
  private static final List<String> KNOWN =
      List.of(
          ("normal source listing literal quote verse sidebar example open pass comment abstract"
                  + " partintro NOTE TIP IMPORTANT WARNING CAUTION table"
                  + " square circle disc none no-bullet unstyled unnumbered checklist arabic decimal"
                  + " loweralpha upperalpha lowerroman upperroman lowergreek horizontal qanda"
                  + " appendix bibliography glossary preface colophon dedication acknowledgments"
                  + " index discrete float sect0 sect1 sect2 sect3 sect4 sect5")
              .split(" ", -1));

  /** Blocks whose first attribute is no style. */
  public static final Set<String> MACROS = Set.of("image", "video", "audio");

  private IdleStyles() {}

  /** The warning for a block that is none of ours, nor a near miss of one. */
  public static Optional<Fault> of(BlockNote block) {
    String style = block.style();
    if (block.context().equals("toc")) {
      return Optional.of(
          Fault.warning(block.place(), "toc::[] has no effect")
              .withHint("the theme places the table of contents"));
    } else if (TheoremStyles.type(style).isPresent() && !TheoremStyles.isTheorem(block)) {
      return Optional.of(misplacedTheorem(block));
    } else if (TheoremStyles.isTheorem(block) && !block.attribute("2").isEmpty()) {
      String words = block.attribute("2");
      return Optional.of(
          Fault.warning(block.place(words), words + " is not shown")
              .withHint("write a title on the line above, as ." + words));
    } else if (block.isListing()) {
      return ofListing(block);
    } else if (style.isEmpty()
        || KNOWN.contains(style)
        || MACROS.contains(block.context())
        || TheoremStyles.isTheorem(block)) {
      return Optional.empty();
    }
    List<String> all =
        Stream.concat(Stream.of(Theorem.Type.values()).map(Theorem.Type::style), KNOWN.stream())
            .toList();
    return Optional.of(
        Fault.warning(
                block.place(style), "there is no block style [" + style + "], so it is ignored")
            .withHint(
                Spelling.nearest(style, all)
                    .map(near -> "did you mean [" + near + "]?")
                    .orElse(
                        "a role is written [.name], another kind of theorem"
                            + " [theorem,caption=Name], and a line of text {empty}[…]")));
  }

  private static Fault misplacedTheorem(BlockNote block) {
    return Fault.warning(
            block.place(block.style()),
            "[" + block.style() + "] has no effect on this kind of block")
        .withHint("put the block between ==== lines, with [" + block.style() + "] above them");
  }

  private static Optional<Fault> ofListing(BlockNote block) {
    String language = block.attribute("language");
    if (language.startsWith("{")) {
      return Optional.of(
          Fault.warning(
                  block.place(language),
                  "this is a block of Quarto or MyST, and is shown as a plain listing")
              .withHint("write [source,LANGUAGE], [theorem], [stem] or [compute] above a block"));
    }
    if (language.equals("math")) {
      return Optional.of(
          Fault.warning(block.place(language), "this formula is shown as a listing")
              .withHint("write [stem] above a block between ++++ lines, or [source,latex]"));
    }
    if (block.has("highlight")) {
      return Optional.of(
          Fault.warning(block.place("highlight"), "highlight has no effect")
              .withHint("point to a line with a callout, such as <1>"));
    }
    return Highlighter.misspelt(language)
        .map(
            meant ->
                Fault.warning(
                        block.place(language),
                        "there is no language " + language + ", so this listing is not highlighted")
                    .withHint("did you mean " + meant + "?"));
  }
}
