package eliminant.internal.browser.worker;

import com.google.gson.JsonObject;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.fault.SourceQuote;
import java.util.List;
import java.util.Locale;

/** Writes the faults of one text for the page, each with its line and a caret. */
final class FaultJson {
  private final List<String> lines;

  FaultJson(String text) {
    lines = text.lines().toList();
  }

  JsonObject place(Place place) {
    JsonObject json = new JsonObject();
    if (place.line() > 0 && place.line() <= lines.size()) {
      json.addProperty("line", place.line());
      json.addProperty("quote", SourceQuote.of(lines.get(place.line() - 1), place));
    }
    return json;
  }

  JsonObject fault(Fault fault) {
    JsonObject json = place(fault.place());
    json.addProperty("severity", fault.severity().name().toLowerCase(Locale.ROOT));
    json.addProperty("message", fault.message());
    json.addProperty("details", String.join("\n", fault.details()));
    json.addProperty("hint", fault.hint());
    return json;
  }
}
