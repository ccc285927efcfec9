package eliminant.internal.page.read.warn;

import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.support.fault.Fault;
import java.util.Optional;
import java.util.regex.Pattern;

/** Warns of a block between ++++ lines that holds a formula, and so would be published as HTML. */
public final class UnstyledTex {
  private static final Pattern TEX =
      Pattern.compile(
          "(?s)\\s*+(?!<|\\{[{%]).*?(?:\\\\[a-zA-Z]{2}|\\^[\\w{(\\\\]|_[{(]|\\s=\\s|\\w=\\w)");
  private static final Pattern CLOSING_TAG = Pattern.compile("</\\w+>|/>");

  private UnstyledTex() {}

  /** None if the scanned text has a warning already, as it does for the delimiters of a display. */
  public static Optional<Fault> of(BlockNote block, String scanned, Sources sources) {
    Placeholders placeholders = sources.placeholders();
    String text = placeholders.restore(scanned);
    boolean warned =
        Placeholders.TOKEN
            .matcher(scanned)
            .results()
            .anyMatch(
                token ->
                    placeholders.of(token) instanceof Placeholder.Suspect
                        && !scanned.startsWith("[", token.start() - 1));
    return warned
            || !block.style().isEmpty()
            || !TEX.matcher(text).lookingAt()
            || CLOSING_TAG.matcher(text).find()
        ? Optional.empty()
        : Optional.of(
            Fault.warning(block.place(), "this looks like a formula, but its block has no [stem]")
                .withHint("put [stem] on the line above, or [pass] if it is HTML"));
  }
}
