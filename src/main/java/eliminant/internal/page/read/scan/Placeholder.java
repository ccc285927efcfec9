package eliminant.internal.page.read.scan;

import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.List;

/**
 * Something noted in the source before Asciidoctor reads it. Asciidoctor knows no columns, and its
 * substitutions would garble TeX and algebra; so it is handed a numbered token instead, and what
 * comes out shows whether the token stood in running text or in a listing.
 */
public sealed interface Placeholder {
  /** The source text that the token stands for, which is what a listing shows. */
  String written();

  /**
   * {@code stem:[…]}, {@code latexmath:[…]} or {@code asciimath:[…]}.
   *
   * @param substituted whether the macro asks for substitutions, whose result the token then holds
   */
  record Maths(String written, String macro, PlacedText tex, boolean substituted)
      implements Placeholder {}

  /** {@code check:ID[…]} or {@code refute:ID[…]}, with any number of ids. */
  record Claim(String written, boolean refuted, List<Reference> uses, PlacedText tex)
      implements Placeholder {}

  /** {@code compute:ID[…]}. */
  record Value(String written, Reference block, PlacedText expression) implements Placeholder {}

  /** The {@code app:ID[} that opens signed words. */
  record OpenApp(String written, Reference entry) implements Placeholder {}

  /** The bracket that closes them. */
  record CloseApp(String written) implements Placeholder {}

  /** A {@code \]} among signed words. */
  record Bracket(String written) implements Placeholder {}

  /** A citation, an {@code \eqref}, {@code bibliography::[]} or {@code apparatus::[]}. */
  record Finished(String written, Node node) implements Placeholder {}

  /** Text that is a fault unless it is shown as code. */
  record Suspect(String written, Fault fault) implements Placeholder {}

  /** The value of an attribute that depends on the clock. */
  record Clock(String written) implements Placeholder {
    public static final String WAY_OUT =
        "write the date out, or set SOURCE_DATE_EPOCH, as to the result of `git log -1 --format=%ct`";
  }

  /**
   * The spot just before a link or an image.
   *
   * @param wordless whether the link gives no words of its own
   */
  record Spot(String written, Place place, boolean wordless) implements Placeholder {}
}
