package eliminant.internal.browser.worker;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.html.math.Rendering;
import eliminant.internal.page.html.math.Typeset;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExport;

/** The functions of the module, which {@code worker.js} calls. Each takes and gives JSON. */
public final class WorkerExports {
  private WorkerExports() {}

  /** See {@link ScriptRequest#answer}. */
  @JSExport
  public static String run(String request) {
    return ScriptRequest.answer(
            parse(request), WorkerExports::typeset, place -> reached(place.toString()))
        .toString();
  }

  /** See {@link CertificateRequest#answer}. */
  @JSExport
  public static String verify(String request) {
    return CertificateRequest.answer(parse(request)).toString();
  }

  private static JsonObject parse(String request) {
    return JsonParser.parseString(request).getAsJsonObject();
  }

  private static Typeset typeset(Formula formula) {
    return Rendering.read(formula, katex(formula.tex(), formula.display()));
  }

  @JSBody(
      params = {"tex", "display"},
      script = "return host.typeset(tex, display);")
  private static native String katex(String tex, boolean display);

  @JSBody(params = "place", script = "host.reached(place);")
  private static native void reached(String place);
}
