package eliminant.internal.page.html.math;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Splits everyday TeX into its atoms. Everyday TeX uses only commands that reach no further than
 * their arguments, and prints each of its digits as an upright digit.
 *
 * <p>Each token or whole group gets one character for its class, and {@link #ATOM} is a grammar
 * over those characters.
 */
final class PlainTex {
  /** On each line, a class and then commands that have it. */
  private static final String COMMANDS =
      """
      a alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu
      a xi pi varpi rho varrho sigma varsigma tau upsilon phi varphi chi psi omega Gamma Delta
      a Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega infty partial ell
      s prime sum prod int det deg gcd lim log ln exp sin cos tan max min cdot times pm mp circ
      s le leq ge geq ne neq equiv approx sim to mapsto in mid lvert rvert langle rangle { } |
      d cdots ldots dots vdots ddots
      ~ quad qquad allowbreak , ; : !
      1 mathrm mathsf mathbf text operatorname overline bar hat tilde substack
      1 big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr
      q sqrt
      2 frac dfrac tfrac binom
      ( left
      ) right
      & colon \\""";

  private static final Map<String, Character> CLASSES = new HashMap<>(Map.of("\\ ", '~'));

  static {
    for (String line : COMMANDS.lines().toList()) {
      Stream.of(line.split(" ", -1))
          .skip(1)
          .forEach(name -> CLASSES.put("\\" + name, line.charAt(0)));
    }
  }

  /** A line break with a length is left out, as its digits are not printed. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\G[ \n]*+(\\\\(?:begin|end)\\{(?:[pbv]?matrix|smallmatrix|array|aligned|gathered|cases)\\}"
              + "|\\\\textit\\{[a-zA-Z]++\\}|\\\\[a-zA-Z]++(?!@)|\\\\\\\\(?!\\s*\\[)|\\\\[,;:! {}|]"
              + "|[a-zA-Z0-9+=<>()\\[\\]{}^_'.,;:!/|&*-])");

  /**
   * A space, or a nucleus with its scripts. A group has the class of its last token: a brace, the
   * {@code )} of {@code \right}, or the {@code >} of {@code \end}.
   */
  private static final Pattern ATOM =
      Pattern.compile(
          "~|(?:2@@|(?:1(?!\\*)|q(?![*\\[])|\\))@|0++|[asd\\[*}>])(?:'|[_^]@)*+"
              .replace("@", "[as0\\[*}]"));

  /** A token or a whole group, and where it stands in the TeX. */
  private record Unit(char type, int start, int end) {}

  private PlainTex() {}

  /** The atoms of a formula, each with its exponent and index; none if it is not plain. */
  static List<String> atoms(String tex) {
    List<Unit> units = units(tex);
    Matcher atom =
        ATOM.matcher(units.stream().map(u -> "" + u.type()).collect(Collectors.joining()));
    List<String> atoms = new ArrayList<>();
    for (int at = 0; at < units.size(); at = atom.end()) {
      if (!atom.region(at, units.size()).lookingAt()) {
        return List.of();
      }
      String text = tex.substring(units.get(at).start(), units.get(atom.end() - 1).end());
      String next = atom.end() == units.size() ? "" : tex.substring(units.get(atom.end()).start());
      atoms.addAll(
          text.startsWith("\\dots") || text.startsWith("\\cdots")
              ? dots(text, next)
              : List.of(text));
    }
    return atoms.contains("") ? List.of() : atoms;
  }

  /** None if a token is unknown, or a group is not closed. */
  private static List<Unit> units(String tex) {
    List<Unit> units = new ArrayList<>();
    int depth = 0;
    int start = 0;
    int end = 0;
    for (Matcher token = TOKEN.matcher(tex); token.find(); end = token.end()) {
      char type = classOf(token.group(1));
      start = depth == 0 ? token.start(1) : start;
      depth += "{(<".indexOf(type) >= 0 ? 1 : "})>".indexOf(type) >= 0 ? -1 : 0;
      if (type == '?' || depth < 0) {
        return List.of();
      } else if (depth == 0) {
        units.add(new Unit(type, start, token.end()));
      }
    }
    return depth == 0 && tex.substring(end).matches("[ \n]*") ? units : List.of();
  }

  private static char classOf(String token) {
    char c = token.charAt(0);
    if (c == '\\') {
      boolean braced = token.length() > 2 && token.endsWith("}");
      return braced
          ? (token.startsWith("\\begin") ? '<' : token.startsWith("\\end") ? '>' : 'a')
          : CLASSES.getOrDefault(token, '?');
    }
    char other = Character.isLetter(c) ? 'a' : Character.isDigit(c) || c == '.' ? '0' : 's';
    return "{}^_'&[*".indexOf(c) >= 0 ? c : other;
  }

  /** Dots depend on the TeX that follows them; "" where that is not one of the usual things. */
  private static List<String> dots(String atom, String rest) {
    Matcher token = TOKEN.matcher(rest);
    String next = token.find() ? token.group(1) : "a";
    if (!CLASSES.containsKey(atom)) {
      return List.of("");
    } else if (List.of("+", "-", "=").contains(next)) {
      return List.of("\\cdots");
    } else if (atom.equals("\\cdots") && List.of(",", ")", "]").contains(next)) {
      return List.of(atom, "\\,");
    }
    boolean neutral = classOf(next) == 'a' || Character.isDigit(next.charAt(0));
    return List.of(neutral || (next.equals(",") && atom.equals("\\dots")) ? atom : "");
  }
}
