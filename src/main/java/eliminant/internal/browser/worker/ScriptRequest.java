package eliminant.internal.browser.worker;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import eliminant.algebra.AlgebraException;
import eliminant.internal.compute.citation.Fingerprint;
import eliminant.internal.compute.citation.TranscriptJson;
import eliminant.internal.compute.display.Display;
import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.interpreter.Cases;
import eliminant.internal.compute.interpreter.Evaluator;
import eliminant.internal.compute.interpreter.FaultLog;
import eliminant.internal.compute.interpreter.Interpreter;
import eliminant.internal.compute.interpreter.Recorder;
import eliminant.internal.compute.model.Outcome;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.compute.slider.DefinedNumber;
import eliminant.internal.compute.syntax.Span;
import eliminant.internal.page.html.block.BlockHtml;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Runs a reader's script, and writes its result as the build would. */
public final class ScriptRequest {
  private ScriptRequest() {}

  /**
   * Takes the {@code script} and any {@code ranges}; the transcripts that it {@code uses}, as
   * texts; its {@code sliders}, each name with the value to give it, or null to leave it; and the
   * {@code windows} to plot in.
   *
   * <p>Gives the {@code script} as it was run, with its values for the {@code sliders} and its
   * {@code windows}; its {@code faults}; the {@code html} of the statements that had none, and the
   * {@code files} which that offers; and whether it is {@code sound}, with no error. If so, it
   * gives the {@code fingerprint} to a request that has this key.
   *
   * @param progress is told the place of each statement as it starts
   */
  public static JsonObject answer(
      JsonObject request, Typesetter typesetter, Consumer<JsonObject> progress) {
    JsonObject sliders = request.getAsJsonObject("sliders");
    String text = adjusted(request.get("script").getAsString(), sliders);
    List<Transcript> uses =
        request.getAsJsonArray("uses").asList().stream()
            .map(used -> TranscriptJson.readOwn(used.getAsString()))
            .toList();

    FaultJson faultJson = new FaultJson(text);
    Script script =
        new Script(
            Script.Language.COMPUTE,
            text,
            Place.of("", 1),
            Script.DEFAULT_SECONDS,
            request.has("ranges") ? request.get("ranges").getAsString() : "");
    FaultLog faultLog = new FaultLog(script, place -> progress.accept(faultJson.place(place)));
    Recorder recorder = Cases.begin(script, uses, entry -> {});
    Interpreter interpreter = new Interpreter(text, recorder, faultLog);
    interpreter.runScript();
    HeldWindows windows = new HeldWindows(request.getAsJsonArray("windows"));
    Display display = display(recorder.transcript(), windows, interpreter, faultLog);
    Outcome outcome = faultLog.finished(recorder.transcript());
    var writer = new BlockHtml("", typesetter);

    JsonObject answer = new JsonObject();
    answer.addProperty("script", text);
    answer.add("sliders", valuesIn(text, sliders));
    JsonArray faults = new JsonArray();
    outcome.faults().forEach(fault -> faults.add(faultJson.fault(fault)));
    answer.add("faults", faults);
    answer.add("windows", windows.used());
    answer.addProperty("html", writer.result(display));
    JsonObject files = new JsonObject();
    writer.downloads().forEach(files::addProperty);
    answer.add("files", files);
    answer.addProperty("sound", !outcome.failed());
    if (!outcome.failed() && request.has("fingerprint")) {
      answer.addProperty("fingerprint", Fingerprint.of(outcome.transcript()));
    }
    return answer;
  }

  /** Unlike a build, this goes on after an error, since an edit often makes a claim false. */
  private static Display display(
      Transcript transcript, HeldWindows windows, Interpreter interpreter, FaultLog faultLog) {
    Span[] current = {new Span(0, 0)};
    try {
      return Displays.framed(
          transcript,
          windows,
          entry -> {
            current[0] = interpreter.statementOf(entry);
            faultLog.reach(current[0]);
          });
    } catch (AlgebraException refusal) {
      faultLog.error(Evaluator.problem(current[0], refusal));
      return Displays.withoutDrawings(transcript, Script.Language.COMPUTE);
    }
  }

  private static String adjusted(String script, JsonObject sliders) {
    String text = script;
    for (Map.Entry<String, JsonElement> slider : sliders.entrySet()) {
      Optional<DefinedNumber> number =
          slider.getValue().isJsonNull()
              ? Optional.empty()
              : DefinedNumber.find(text, slider.getKey());
      if (number.isPresent()) {
        text = number.get().replace(text, slider.getValue().getAsString());
      }
    }
    return text;
  }

  private static JsonObject valuesIn(String script, JsonObject sliders) {
    JsonObject values = new JsonObject();
    for (String name : sliders.keySet()) {
      DefinedNumber.find(script, name)
          .ifPresent(number -> values.addProperty(name, number.value().toString()));
    }
    return values;
  }
}
