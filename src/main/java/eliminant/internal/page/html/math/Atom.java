package eliminant.internal.page.html.math;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializer;
import java.util.ArrayList;
import java.util.List;

/**
 * What KaTeX makes of one atom of a formula, such as {@code x^2}, {@code +} or a whole fraction.
 *
 * @param row whether its MathML is a single row or table
 * @param head "number" or "text" if MathML would join its start to a neighbour of that kind
 * @param tail the same for its end
 */
record Atom(String mathMl, String text, boolean row, String head, String tail, List<Box> boxes) {
  private static final JsonDeserializer<KatexSpan> SPAN = (json, type, all) -> KatexSpan.of(json);
  static final Gson JSON = new GsonBuilder().registerTypeAdapter(KatexSpan.class, SPAN).create();

  /**
   * One span of its visible half.
   *
   * @param kin for a bare character, what another must share to join it in one element; else empty
   * @param open whether a character of its kin that follows it does join it
   */
  record Box(KatexSpan span, double height, double depth, String kin, boolean open) {
    /** TeX's class of it, as KaTeX names that: {@code mord}, {@code mbin}, {@code mspace}… */
    String type() {
      return span.classes().isEmpty() ? "" : span.classes().get(0);
    }

    Box with(KatexSpan other) {
      return new Box(other, height, depth, kin, open);
    }

    /** A sign that has no operand on one side is an ordinary symbol. */
    Box ordinary() {
      List<String> classes = new ArrayList<>(span.classes());
      classes.set(0, "mord");
      return with(KatexSpan.of(classes, span.style(), span.children()));
    }

    /** This character and the next in one element. */
    Box joined(Box next) {
      KatexSpan both = next.span.with(List.of(KatexSpan.of(span.letters() + next.span.letters())));
      return new Box(
          both, Math.max(height, next.height), Math.max(depth, next.depth), kin, next.open);
    }
  }
}
