package eliminant.internal.page.print.latex;

import eliminant.internal.support.platform.Resources;
import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The commands, environments, characters and colours of KaTeX, as LaTeX spells them. */
final class FormulaCommands {
  private static final Map<String, String> SPELLINGS = spellings();
  private static final Pattern ENVIRONMENT =
      Pattern.compile(
          "[pbBvV]?matrix\\*?|smallmatrix|(sub)?array|d?r?cases|aligned(at)?|gathered|CD");
  private static final Map<String, String> INNER_FORMS =
      Map.of(
          "align", "aligned",
          "split", "aligned",
          "alignat", "alignedat",
          "gather", "gathered",
          "equation", "gathered",
          "darray", "array");

  /** A word in the name of a character, and the command of its alphabet; the first match counts. */
  private static final List<Map.Entry<String, String>> ALPHABETS =
      List.of(
          Map.entry("DOUBLE-STRUCK", "mathbb"),
          Map.entry("SCRIPT CAPITAL", "mathscr"),
          Map.entry("FRAKTUR", "mathfrak"),
          Map.entry("BLACK-LETTER", "mathfrak"),
          Map.entry("SANS-SERIF", "mathsf"),
          Map.entry("MONOSPACE", "mathtt"),
          Map.entry("BOLD ITALIC", "boldsymbol"),
          Map.entry("MATHEMATICAL BOLD", "mathbf"),
          Map.entry("MATHEMATICAL ITALIC", "mathnormal"));

  private static final Pattern COLOUR_WORD =
      Pattern.compile(
          "^.|(?<=^dark|^light|^medium|^pale|^deep).|(?<=.)(?=blue|green|gr[ae]y|red$|pink|brown|white).");

  private FormulaCommands() {}

  private static Map<String, String> spellings() {
    Map<String, String> spellings = new LinkedHashMap<>();
    for (String word :
        Resources.text("latex/commands.txt").replaceAll("(?m)^#.*", "").strip().split("\\s+", -1)) {
      int equals = word.indexOf('=', word.startsWith("\\") ? 2 : 1);
      spellings.put(equals < 0 ? word : word.substring(0, equals), word.substring(equals + 1));
    }
    return spellings;
  }

  /** Empty for a command that is not known to be harmless. */
  static Optional<String> command(String name) {
    return Optional.ofNullable(SPELLINGS.get(name));
  }

  /** An environment that may stand within a formula; empty if there is none like it. */
  static Optional<String> environment(String name) {
    return Optional.of(INNER_FORMS.getOrDefault(name.replace("*", ""), name))
        .filter(ENVIRONMENT.asMatchPredicate());
  }

  /** A character that is not ASCII, in mathematics. */
  static String character(String character) {
    String name = String.valueOf(Character.getName(character.codePointAt(0)));
    String letter = Normalizer.normalize(character, Normalizer.Form.NFKC);
    return command(character)
        .or(
            () ->
                ALPHABETS.stream()
                    .filter(each -> name.contains(each.getKey()) && letter.matches("[A-Za-z0-9]"))
                    .map(each -> LatexText.command(each.getValue(), letter))
                    .findFirst())
        .orElseGet(
            () ->
                LatexText.command(
                    name.startsWith("LATIN") ? "textit" : "text", LatexText.of(character)));
  }

  /** The arguments by which xcolor knows a colour of CSS. */
  static String colour(String css) {
    if (css.matches("#\\p{XDigit}{3}|#?\\p{XDigit}{6}")) {
      String digits = css.replace("#", "").toUpperCase(Locale.ROOT);
      return "[HTML]{" + (digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits) + "}";
    }
    String name = css.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
    return "{"
        + COLOUR_WORD.matcher(name).replaceAll(m -> m.group().toUpperCase(Locale.ROOT))
        + "}";
  }

  /** A formula roughly as it reads, for a bookmark or a running head. */
  static String plain(String tex) {
    return Pattern.compile("\\\\([a-zA-Z]+|.)\\s*(\\{)?")
        .matcher(tex)
        .replaceAll(found -> found.group(2) == null ? reading(found.group(1)) : "")
        .replaceAll("[{}$]", "");
  }

  private static String reading(String command) {
    String latex = SPELLINGS.getOrDefault("\\" + command, "");
    return SPELLINGS.entrySet().stream()
        .filter(each -> each.getKey().charAt(0) != '\\' && each.getValue().equals(latex))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(command.matches("left|right|[^a-zA-Z]") ? "" : command + " ");
  }
}
