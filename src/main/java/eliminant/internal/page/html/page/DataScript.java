package eliminant.internal.page.html.page;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.util.Base64;

/** Writes data as a script for {@code eliminant.load}, since a page on a disk may not fetch. */
public final class DataScript {
  private static final Gson JSON = new GsonBuilder().disableHtmlEscaping().create();

  private DataScript() {}

  public static String of(Object data) {
    return assign(JSON.toJson(data));
  }

  /** Bytes as a string in Base64, which has nothing to escape. */
  public static String ofBytes(byte[] bytes) {
    return assign('"' + Base64.getEncoder().encodeToString(bytes) + '"');
  }

  private static String assign(String json) {
    return "document.currentScript.payload = " + json + ";\n";
  }
}
