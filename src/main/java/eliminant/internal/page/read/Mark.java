package eliminant.internal.page.read;

import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;

/**
 * Something noted in the source before Asciidoctor reads it. Asciidoctor knows no columns, and its
 * substitutions would garble TeX and algebra; so it is handed a numbered token instead, and what
 * comes out shows whether the token stood in running text or in a listing.
 */
sealed interface Mark {
  /** The source text that the token stands for, which is what a listing shows. */
  String written();

  /**
   * {@code stem:[…]}, {@code latexmath:[…]} or {@code asciimath:[…]}.
   *
   * @param substituted whether the macro asks for substitutions, whose result the token then holds
   */
  record Maths(String written, String macro, PlacedText tex, boolean substituted) implements Mark {}

  /** {@code compute:ID[…]}. */
  record Value(String written, Reference block, PlacedText expression) implements Mark {}

  /** The {@code app:ID[} that opens the marked words. */
  record OpenApp(String written, Reference entry) implements Mark {}

  /** The bracket that closes them. */
  record CloseApp(String written) implements Mark {}

  /** A {@code \]} among the marked words. */
  record Bracket(String written) implements Mark {}

  /** A citation, an {@code \eqref}, {@code bibliography::[]} or {@code apparatus::[]}. */
  record Finished(String written, Node node) implements Mark {}

  /** Text that is a fault unless it is shown as code. */
  record Suspect(String written, Fault fault) implements Mark {}

  /** The value of an attribute that depends on the clock. */
  record Clock(String written) implements Mark {}

  /**
   * The spot just before a link or an image.
   *
   * @param wordless whether the link gives no words of its own
   */
  record Spot(String written, Place place, boolean wordless) implements Mark {}
}
