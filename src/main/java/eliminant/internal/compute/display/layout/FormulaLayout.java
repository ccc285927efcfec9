package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.FormulaDisplay;
import eliminant.internal.compute.display.LineSign;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.formula.Reading;
import eliminant.internal.compute.formula.WrittenCase;
import eliminant.internal.compute.model.PlainNotation;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.model.Value;
import eliminant.internal.compute.model.ValueOps;
import eliminant.internal.compute.notation.LetterTex;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Says how a formula was read, and in which cases it was tried. */
public final class FormulaLayout {
  /** Of more cases than this, the first ones and the last are listed. */
  private static final int MOST_LISTED = 30;

  private FormulaLayout() {}

  /** Given the transcript and the display of the formula's script. */
  public static FormulaDisplay of(Reading reading, Transcript transcript, Display display) {
    boolean refuted = reading.claim().refuted();
    LineSign sign =
        switch (display.checks().certainty()) {
          case EXACT -> refuted ? LineSign.REFUTE_EXACT : LineSign.CHECK_EXACT;
          case PROBABILISTIC ->
              refuted ? LineSign.REFUTE_PROBABILISTIC : LineSign.CHECK_PROBABILISTIC;
          case UNCHECKED -> refuted ? LineSign.REFUTE_IN_PART : LineSign.CHECK_IN_PART;
        };
    WrittenCase sample =
        reading.sample(transcript.findingsAt(transcript.entries().size() - 1).witness());
    String values =
        sample.values().entrySet().stream()
            .map(
                one ->
                    LetterTex.of(one.getKey())
                        + " = "
                        + ValueTex.inFull(ValueOps.of(one.getValue())))
            .collect(Collectors.joining(",\\ "));
    return new FormulaDisplay(sign, display, cases(reading), values, sample.relations());
  }

  private static List<TextRun> cases(Reading reading) {
    List<String> names = reading.ranged();
    // A refutation over its own range stops at the case that its line names.
    if (names.isEmpty() || (reading.claim().refuted() && !reading.claim().ranges().isEmpty())) {
      return List.of();
    }
    List<Map<String, Value>> cases = reading.cases();
    List<String> listed = new ArrayList<>();
    for (int i = 0; i < cases.size(); i++) {
      Map<String, Value> one = cases.get(i);
      if (i < MOST_LISTED - 1 || i == cases.size() - 1) {
        listed.add(tuple(names.stream().map(one::get).map(PlainNotation::of).toList()));
      } else if (i == MOST_LISTED - 1) {
        listed.add("…");
      }
    }
    String head = tuple(names.stream().map(LetterTex::name).toList()).replace('\u00A0', ' ');
    // The values are not typeset, which would make the list several times as large as its formula.
    String values = String.join(", ", listed).replace('-', '−');
    return List.of(TextRun.tex(head + " ="), TextRun.words(" " + values));
  }

  private static String tuple(List<String> items) {
    return items.size() == 1 ? items.get(0) : "(" + String.join(",\u00A0", items) + ")";
  }
}
