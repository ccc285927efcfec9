package eliminant.internal.compute.export;

import eliminant.internal.compute.model.Entry;
import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes whatever an author wrote safe to stand in a script. */
final class Names {
  private static final int LONGEST_COMMENT = 90;
  private static final Pattern NO_WORD = Pattern.compile("\\W");

  /** Whatever {@link #comment} may have to change. */
  private static final Pattern UNSAFE = Pattern.compile("[^ !#-\\[\\]-z|~]|  |coding");

  private Names() {}

  /** The variable that holds a definition or a step; no letter ends in _ and a number. */
  static String variable(Entry entry, int position) {
    String name =
        entry instanceof Entry.Step step ? step.function() : ((Entry.Definition) entry).name();
    String word = NO_WORD.matcher(name.replace('\'', 'p')).replaceAll("");
    return (!word.isEmpty() && Character.isLetter(word.charAt(0)) ? word : "value")
        + "_"
        + position;
  }

  /** The name of a field, in characters that no string needs to escape. */
  static String field(String name) {
    return name.chars()
        .mapToObj(
            c ->
                c < 128 && (Character.isLetterOrDigit(c) || c == '_')
                    ? Character.toString(c)
                    : "%" + HexFormat.of().toHexDigits((char) c))
        .collect(Collectors.joining());
  }

  /**
   * One short line of ASCII. Singular counts quotes and braces even in a comment, and Python takes
   * "coding:" in the first lines for an instruction.
   */
  static String comment(String text) {
    String start = text.length() > LONGEST_COMMENT ? text.substring(0, LONGEST_COMMENT) : text;
    String line = UNSAFE.matcher(start).find() ? safe(start) : start;
    return line.strip() + (start.length() < text.length() ? "..." : "");
  }

  private static String safe(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replaceAll("[\"“”‘’]", "'")
        .replaceAll("[–—−]", "-")
        .replace('{', '(')
        .replace('}', ')')
        .replaceAll("[\\s\\\\]+", " ")
        .replaceAll("[^ -~]", "?")
        .replaceAll("coding(?=[:=])", "coding ");
  }
}
