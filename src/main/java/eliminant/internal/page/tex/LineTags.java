package eliminant.internal.page.tex;

import eliminant.internal.page.document.Reference;
import eliminant.internal.support.fault.Fault;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a line of a formula says about its number.
 *
 * @param tag the words of its {@code \tag}, with their parentheses; null if it has none
 * @param unnumbered whether it has a {@code \notag}
 */
public record LineTags(@Nullable Tag tag, boolean unnumbered, List<Reference> labels) {
  /** The words that stand for a number, and the command that gives them. */
  public record Tag(TexToken command, List<TexToken> words) {}

  static final Set<String> COMMANDS = Macros.commands("tag notag nonumber label eqno leqno");
  static final LineTags NONE = new LineTags(null, false, List.of());

  /**
   * Reads the tags and labels among some tokens, at any depth, and adds all the others to a list.
   */
  public static LineTags take(List<TexToken> tokens, List<TexToken> rest, Consumer<Fault> report) {
    Tag tag = null;
    boolean unnumbered = false;
    List<Reference> labels = new ArrayList<>();
    for (var in = new TexInput(tokens); in.hasNext(); ) {
      TexToken token = in.next();
      if (!COMMANDS.contains(token.text())) {
        rest.add(token);
      } else if (token.is("\\label")) {
        List<TexToken> name = in.argument(token);
        labels.add(new Reference(TexTokens.text(name), TexTokens.spanning(token, name)));
      } else if (token.is("\\notag") || token.is("\\nonumber")) {
        unnumbered = true;
      } else if (tag == null) {
        tag = new Tag(token, words(token, in));
      } else {
        words(token, in);
        report.accept(Fault.warning(token.place(), "only the first \\tag of a line is shown"));
      }
    }
    return new LineTags(tag, unnumbered, labels);
  }

  /** Plain TeX's {@code \eqno} takes the maths up to the end, but for any label. */
  private static List<TexToken> words(TexToken command, TexInput in) {
    if (command.is("\\tag")) {
      boolean bare = in.take("*");
      List<TexToken> words = TexTokens.strip(in.argument(command));
      return bare ? words : TexTokens.between("(", words, ")", command);
    }
    List<TexToken> maths = new ArrayList<>();
    while (in.hasNext() && !in.comes("\\label")) {
      maths.add(in.next());
    }
    String dollar = TexTokens.text(maths).matches("[\\d.() ]*") ? "" : "$";
    return TexTokens.between(dollar, TexTokens.strip(maths), dollar, command);
  }
}
