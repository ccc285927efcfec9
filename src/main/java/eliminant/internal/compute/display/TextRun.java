package eliminant.internal.compute.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A stretch of text of one kind, within a sentence or a cell. */
public record TextRun(Kind kind, String text) {
  /** How the text is to be read. */
  public enum Kind {
    WORDS,
    /** Digits, signs and i, which need no typesetting: "-1/2", "1.414213562… i". */
    NUMBER,
    TEX
  }

  private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$((?:\\\\.|[^$\\\\])++)\\$");

  public static TextRun words(String text) {
    return new TextRun(Kind.WORDS, text);
  }

  public static TextRun number(String text) {
    return new TextRun(Kind.NUMBER, text);
  }

  public static TextRun tex(String text) {
    return new TextRun(Kind.TEX, text);
  }

  /** Reads plain text with TeX between dollar signs; {@code \$} is a dollar sign itself. */
  public static List<TextRun> parse(String text) {
    List<TextRun> runs = new ArrayList<>();
    int done = 0;
    for (Matcher formula = FORMULA.matcher(text); formula.find(); done = formula.end()) {
      runs.add(words(text.substring(done, formula.start()).replace("\\$", "$")));
      runs.add(tex(formula.group(1)));
    }
    runs.add(words(text.substring(done).replace("\\$", "$")));
    return runs.stream().filter(run -> !run.text.isEmpty()).toList();
  }

  /** The runs as one text, with TeX between dollar signs and all else escaped. */
  public static String join(List<TextRun> runs, UnaryOperator<String> escape) {
    return runs.stream()
        .map(run -> run.kind == Kind.TEX ? "$" + run.text + "$" : escape.apply(run.text))
        .collect(Collectors.joining());
  }
}
