package eliminant.internal.browser.worker;

import com.google.gson.JsonObject;
import eliminant.internal.compute.citation.CertificateCheck;

/** Checks a certificate for a page, as {@code eliminant verify} does. */
final class CertificateRequest {
  private CertificateRequest() {}

  /**
   * Takes {@code text} and {@code seconds}. Gives a {@code fault}, or else a {@code summary} of
   * what held, with the {@code fingerprint} and the {@code seal} that were found right.
   */
  static JsonObject answer(JsonObject request) {
    String text = request.get("text").getAsString();
    CertificateCheck check = CertificateCheck.of("", text, request.get("seconds").getAsInt());
    JsonObject answer = new JsonObject();
    if (check instanceof CertificateCheck.Passed passed) {
      answer.addProperty("summary", passed.summary());
      answer.addProperty("fingerprint", passed.certificate().fingerprint());
      answer.addProperty("seal", passed.certificate().seal());
    } else {
      answer.add("fault", new FaultJson(text).fault(((CertificateCheck.Failed) check).fault()));
    }
    return answer;
  }
}
