package eliminant.internal.compute.citation;

import eliminant.internal.compute.formula.PrintedClaim;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** All that an example says, apart from its version. */
public record ExampleContent(
    String id,
    StyledText title,
    StyledText notice,
    Location place,
    Source source,
    Transcript transcript) {
  /** What an id may be, since it names a folder and stands in addresses. */
  public static final Pattern ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,99}");

  /**
   * Where the block stood in its site.
   *
   * @param page the path from the root of the site
   * @param name the short name of that page
   * @param passage the id of the passage that the block follows; empty for none
   */
  public record Location(String page, String name, String lang, String passage) {}

  /**
   * The block as it was typed, which is kept to be read and is never run.
   *
   * @param formula the printed formula that was read as that text, and is read again by each check
   *     of the certificate; null for a compute block
   */
  public record Source(
      Script.Language language, List<String> uses, String text, @Nullable PrintedClaim formula) {
    public Source(Script.Language language, List<String> uses, String text) {
      this(language, uses, text, null);
    }
  }

  /** The title, or the id where there is none. */
  public StyledText name() {
    return title.runs().isEmpty() ? StyledText.of(id) : title;
  }
}
