package eliminant.internal.render.asciidoc;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jsoup.nodes.Entities;

/**
 * The holes in a draft's HTML. A slot is a letter and a number between two Unicode noncharacters,
 * which are reserved for a program's own use and which no page is allowed to contain.
 */
final class Slots {
  static final char OPEN = '\uFDEE';
  static final char CLOSE = '\uFDEF';

  /** What a slot stands for; its number counts in the matching list of the draft. */
  enum Kind {
    FORMULA,
    VALUE,
    BLOCK,
    APPARATUS,
    LABEL,
    PROOF
  }

  private static final List<Kind> KINDS = List.of(Kind.values());

  /** A regular expression for the slot of a formula or of an inline value. */
  static final String INLINE =
      OPEN + "[" + letter(Kind.FORMULA) + letter(Kind.VALUE) + "]\\d+" + CLOSE;

  private Slots() {}

  static String of(Kind kind, int number) {
    return "" + OPEN + letter(kind) + number + CLOSE;
  }

  private static char letter(Kind kind) {
    return (char) ('a' + KINDS.indexOf(kind));
  }

  static String fill(Draft draft, String html, Draft.Filler filler) {
    return replace(
        html,
        (kind, number) ->
            switch (kind) {
              case FORMULA -> filler.formula(draft.formulas().get(number));
              case VALUE -> filler.value(draft.values().get(number));
              case BLOCK -> filler.block(draft.blocks().get(number));
              case APPARATUS -> filler.apparatus();
              case LABEL -> filler.label(draft.links().get(number));
              case PROOF -> {
                Draft.Reference proof = draft.apparatus().get(number).proof();
                yield proof == null ? "" : Entities.escape(filler.address(proof));
              }
            });
  }

  static String fillValues(Draft draft, String text, Function<Draft.InlineValue, String> value) {
    return replace(
        text, (kind, number) -> kind == Kind.VALUE ? value.apply(draft.values().get(number)) : "");
  }

  /** The text with each slot replaced; what is put in is not searched again. */
  static String replace(String text, BiFunction<Kind, Integer, String> content) {
    StringBuilder out = new StringBuilder(text.length());
    int done = 0;
    for (int open = text.indexOf(OPEN); open >= 0; open = text.indexOf(OPEN, done)) {
      int close = text.indexOf(CLOSE, open);
      Kind kind = KINDS.get(text.charAt(open + 1) - 'a');
      int number = Integer.parseInt(text, open + 2, close, 10);
      out.append(text, done, open).append(content.apply(kind, number));
      done = close + 1;
    }
    return out.append(text, done, text.length()).toString();
  }
}
