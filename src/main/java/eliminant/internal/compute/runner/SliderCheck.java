package eliminant.internal.compute.runner;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.slider.DefinedNumber;
import eliminant.internal.compute.slider.Slider;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.support.fault.Count;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs a block at every position of its sliders. A false claim is an error. Any other fault, such
 * as a division by zero, is a warning, since the page then shows it and claims nothing.
 */
public final class SliderCheck {
  /** The most combinations of several sliders. */
  private static final int MOST_POSITIONS = 10_000;

  /** After so many positions have exceeded the time limit, the rest are not tried. */
  private static final int MOST_STOPPED = 3;

  private static final Pattern FALSE_CLAIM =
      Pattern.compile("this (check|refutation) is false|cannot compare ");

  /** Runs a block for its faults alone. */
  record Trial(Script script, List<String> uses) implements Task<Boolean> {
    @Override
    public Faulted<Boolean> run() {
      return Transcripts.parse(uses, script.start())
          .then(inherited -> new Faulted<>(true, Engine.run(script, inherited).faults()));
    }
  }

  /** The positions at which one line has one kind of fault. */
  private record Finding(Fault first, List<String> positions) {}

  private SliderCheck() {}

  /**
   * The faults at the positions other than the written one.
   *
   * @param claims whether the block makes any; if not, too many combinations are no error
   */
  public static List<Fault> of(
      BlockTask block, List<Slider> sliders, boolean claims, Task.Runner runner) {
    Script script = block.script();
    boolean all =
        sliders.stream().mapToDouble(slider -> slider.values().size()).reduce(1, (a, b) -> a * b)
            <= MOST_POSITIONS;
    if (!all && claims) {
      return List.of(
          Fault.error(
                  script.start(),
                  "the sliders have more than "
                      + Count.of(MOST_POSITIONS, "position")
                      + " together")
              .withHint(
                  "a claim is checked at every position: take larger steps, or fewer sliders"));
    }
    Map<String, Finding> findings = new LinkedHashMap<>();
    List<Fault> faults = new ArrayList<>();
    int stopped = 0;
    for (Map<String, String> position : all ? together(sliders) : oneByOne(sliders)) {
      String text = script.text();
      for (var slider : position.entrySet()) {
        text =
            DefinedNumber.find(text, slider.getKey())
                .orElseThrow()
                .replace(text, slider.getValue());
      }
      Faulted<Boolean> run = runner.compute(new Trial(script.withText(text), block.uses()));
      String name =
          position.entrySet().stream()
              .map(at -> at.getKey() + " = " + at.getValue())
              .collect(Collectors.joining(", "));
      for (Fault fault : run.faults().stream().filter(Fault::isError).toList()) {
        Fault judged = FALSE_CLAIM.matcher(fault.message()).lookingAt() ? fault : fault.asWarning();
        findings
            .computeIfAbsent(
                fault.place().line() + " " + judged.severity(),
                key -> new Finding(judged, new ArrayList<>()))
            .positions()
            .add(name);
      }
      if (run.result() == null && ++stopped == MOST_STOPPED) {
        Fault unfinished =
            Fault.error(
                    script.start(),
                    "the positions after "
                        + name
                        + " were not run, since "
                        + stopped
                        + " have exceeded a limit")
                .withHint("narrow the slider's range, or raise timeout on the block");
        faults.add(claims ? unfinished : unfinished.asWarning());
        break;
      }
    }
    faults.addAll(0, findings.values().stream().map(SliderCheck::fault).toList());
    return faults;
  }

  private static Fault fault(Finding finding) {
    Fault first = finding.first();
    int more = finding.positions().size() - 1;
    String where =
        "with the slider at "
            + finding.positions().get(0)
            + (more == 0 ? "" : " and " + Count.of(more, "other position"));
    String hint =
        first.isError()
            ? "a claim must hold at every position: narrow the range, or move the claim to a block with no slider"
            : "the reader sees this error there; choose a range or a step that avoids it";
    return new Fault(
        first.severity(), first.place(), where + ", " + first.message(), first.details(), hint);
  }

  private static List<Map<String, String>> together(List<Slider> sliders) {
    List<Map<String, String>> positions = List.of(Map.of());
    for (Slider slider : sliders) {
      List<Map<String, String>> longer = new ArrayList<>();
      for (Map<String, String> position : positions) {
        for (String value : slider.values()) {
          longer.add(new LinkedHashMap<>(position));
          longer.get(longer.size() - 1).put(slider.name(), value);
        }
      }
      positions = longer;
    }
    return positions.stream()
        .filter(
            position ->
                sliders.stream()
                    .anyMatch(
                        slider ->
                            !slider
                                .values()
                                .get(slider.written())
                                .equals(position.get(slider.name()))))
        .toList();
  }

  private static List<Map<String, String>> oneByOne(List<Slider> sliders) {
    return sliders.stream().flatMap(slider -> together(List.of(slider)).stream()).toList();
  }
}
