package eliminant.internal.compute.citation;

import java.util.List;
import java.util.stream.Collectors;

/** A title or a sentence in a form that can be kept: it holds no HTML and refers to no page. */
public record StyledText(List<Run> runs) {
  /** How a run is set. */
  public enum Style {
    TEXT,
    TEX,
    EMPHASIS,
    CODE
  }

  /** A stretch in one style. */
  public record Run(Style style, String text) {}

  public StyledText {
    runs = List.copyOf(runs);
  }

  public static StyledText of(String text) {
    return new StyledText(text.isEmpty() ? List.of() : List.of(new Run(Style.TEXT, text)));
  }

  /** Plain text, with TeX between dollar signs. */
  public String plain() {
    return runs.stream()
        .map(run -> run.style() == Style.TEX ? "$" + run.text() + "$" : run.text())
        .collect(Collectors.joining());
  }
}
