package eliminant.internal.compute.display.layout;

import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.Display.Line;
import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.compute.display.TextRun;
import eliminant.internal.compute.display.plot.Framing;
import eliminant.internal.compute.display.tex.ValueTex;
import eliminant.internal.compute.functions.OrderedValue;
import eliminant.internal.compute.model.Entry;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.support.fault.Count;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes displays from transcripts. Each function is pure, stops at an interrupt, and may refuse a
 * plot that exceeds a limit of the algebra.
 */
public final class Displays {
  /** The most definitions and claims that are displayed, where each was typed by the author. */
  private static final int ROOM = 80;

  /** The same for JavaScript amid other text, where a loop may have made hundreds. */
  private static final int ROOM_FOR_LOOPS = 12;

  private Displays() {}

  /** A block among other text; {@code reached} is told the position of each entry in turn. */
  public static Display inPage(
      Transcript transcript, Script.Language language, IntConsumer reached) {
    int room = language == Script.Language.JAVASCRIPT ? ROOM_FOR_LOOPS : ROOM;
    return of(transcript, language, room, Framing.FITTED, reached);
  }

  /** The same in the compute language, with each plot in the window that the framing returns. */
  public static Display framed(Transcript transcript, Framing framing, IntConsumer reached) {
    return of(transcript, Script.Language.COMPUTE, ROOM, framing, reached);
  }

  /** A block on a page of its own, which differs from {@link #inPage} only for JavaScript. */
  public static Display onOwnPage(Transcript transcript, Script.Language language) {
    return of(transcript, language, ROOM, Framing.FITTED, position -> {});
  }

  /** The same, with each plot written as a formula. */
  public static Display withoutDrawings(Transcript transcript, Script.Language language) {
    return of(transcript, language, ROOM, null, position -> {});
  }

  /** The value that the last entry shows, for running text. */
  public static InlineDisplay inline(Transcript transcript) {
    Entry.Operand operand = lastShown(transcript);
    ValueTex writer = writer(transcript, ValueTex.Room.CELL);
    TextRun shown = writer.run(operand.value());
    return new InlineDisplay(
        shown,
        writer.whole() ? "" : CopyTexts.size(operand.value()),
        OrderedValue.text(operand, transcript.entries()));
  }

  /** The same as TeX in full, for a formula. */
  public static InlineDisplay inFormula(Transcript transcript) {
    String tex = writer(transcript, ValueTex.Room.WHOLE).write(lastShown(transcript).value());
    return new InlineDisplay(TextRun.tex(tex), "", "");
  }

  private static ValueTex writer(Transcript transcript, ValueTex.Room room) {
    return new ValueTex(
        room,
        OrderedValue.of(lastShown(transcript), transcript.entries())
            .map(OrderedValue::ordering)
            .orElse(null));
  }

  private static Entry.Operand lastShown(Transcript transcript) {
    List<Entry> entries = transcript.entries();
    return ((Entry.Show) entries.get(entries.size() - 1)).operand();
  }

  private static Display of(
      Transcript transcript,
      Script.Language language,
      int room,
      @Nullable Framing framing,
      IntConsumer reached) {
    NavigableSet<Integer> displayed = EntrySelection.displayed(transcript, room);
    ScriptNumbers numbers = new ScriptNumbers(transcript, language);
    Marking marking = new Marking(transcript, numbers);
    StatementLayout layout = new StatementLayout(transcript, displayed, marking, framing);
    List<Line> given = new ArrayList<>();
    List<Line> lines = new ArrayList<>();
    for (int i : displayed) {
      reached.accept(i);
      boolean range =
          transcript.entries().get(i) instanceof Entry.Definition name && name.isRange();
      (i < transcript.inherited() && !range ? given : lines).addAll(layout.lines(i));
    }
    CheckSummary summary = new CheckSummary(transcript, marking);
    List<Display.KeyEntry> key = NotationKey.of(layout.expressions.functions());
    List<List<TextRun>> scope =
        Stream.concat(summary.scope().stream(), Stream.of(numbers.note(displayed)))
            .filter(sentence -> !sentence.isEmpty())
            .toList();
    return new Display(
        given, lines, omitted(transcript, displayed), summary.checks(), scope, key, false);
  }

  private static Display.@Nullable Omitted omitted(Transcript transcript, Set<Integer> displayed) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int i : EntrySelection.statements(transcript)) {
      Entry entry = transcript.entries().get(i);
      if (!displayed.contains(i)) {
        String other = entry instanceof Entry.Naming ? "definition" : "result";
        counts.merge(
            "more " + (entry instanceof Entry.AnyClaim ? "claim" : other), 1, Integer::sum);
      }
    }
    List<String> kinds = new ArrayList<>();
    counts.forEach((noun, count) -> kinds.add(Count.of(count, noun)));
    return kinds.isEmpty()
        ? null
        : new Display.Omitted(Count.and(kinds), ScriptListing.of(transcript));
  }
}
