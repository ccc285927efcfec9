package eliminant.internal.page.read.source;

import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;

/** A text that remembers where each of its characters stands in the source, through any edit. */
public record PlacedText(String text, Origin origin) {
  /** The replacement of a stretch, which takes that stretch's place. */
  public record Edit(int from, int to, String replacement) {}

  /** Text that was not written as such, and is blamed as a whole on one place. */
  public static PlacedText at(String text, Place place) {
    return new PlacedText(text, Origin.at(place));
  }

  /** Whole lines, of which there is at least one. */
  public static PlacedText ofLines(List<Source.Line> lines) {
    StringBuilder text = new StringBuilder();
    List<Origin.Run> runs = new ArrayList<>();
    for (Source.Line line : lines) {
      text.append(runs.isEmpty() ? "" : "\n");
      runs.add(new Origin.Run(text.length(), line.place()));
      text.append(line.text());
    }
    return new PlacedText(text.toString(), new Origin(runs));
  }

  public Place start() {
    return origin.place(0, text.length());
  }

  /** The text after these edits, which are in order and do not overlap. */
  public PlacedText edited(List<Edit> edits) {
    if (edits.isEmpty()) {
      return this;
    }
    StringBuilder out = new StringBuilder();
    List<Origin.Run> runs = new ArrayList<>();
    int done = 0;
    for (Edit edit : edits) {
      copy(done, edit.from(), out, runs);
      if (!edit.replacement().isEmpty()) {
        runs.add(new Origin.Run(out.length(), origin.place(edit.from(), edit.to() - edit.from())));
        out.append(edit.replacement());
      }
      done = edit.to();
    }
    copy(done, text.length(), out, runs);
    return runs.isEmpty() ? at("", start()) : new PlacedText(out.toString(), new Origin(runs));
  }

  private void copy(int from, int to, StringBuilder out, List<Origin.Run> runs) {
    if (from == to) {
      return;
    }
    runs.add(new Origin.Run(out.length(), origin.place(from, to - from)));
    for (Origin.Run run : origin.runs()) {
      if (from < run.offset() && run.offset() < to) {
        Place kept = origin.place(run.offset(), to - run.offset());
        runs.add(new Origin.Run(out.length() + run.offset() - from, kept));
      }
    }
    out.append(text, from, to);
  }

  public PlacedText replace(String target, String replacement) {
    List<Edit> edits = new ArrayList<>();
    for (int i = text.indexOf(target); i >= 0; i = text.indexOf(target, i + target.length())) {
      edits.add(new Edit(i, i + target.length(), replacement));
    }
    return edited(edits);
  }

  /** The text without so many characters at its start and at its end. */
  public PlacedText trim(int head, int tail) {
    return head + tail == 0
        ? this
        : edited(List.of(new Edit(0, head, ""), new Edit(text.length() - tail, text.length(), "")));
  }

  public PlacedText strip() {
    int head = text.length() - text.stripLeading().length();
    return trim(head, text.length() - head - text.strip().length());
  }
}
