package eliminant;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.interactions.Sequence;

/** Headless Firefox, driven through its own WebDriver BiDi, since Debian has no geckodriver. */
public final class Firefox implements Tab, AutoCloseable {
  private static final int PATIENCE_SECONDS = 120;
  private static final Pattern LISTENING = Pattern.compile("BiDi listening on (ws://\\S+)\\n");

  private final BlockingQueue<String> answers = new LinkedBlockingQueue<>();
  private final Process process;
  private WebSocket socket;
  private String tab;

  /** Starts it, with its profile in this folder. */
  public Firefox(Path profile) throws IOException, InterruptedException {
    Path log = profile.resolve("log");
    String program = Programs.require("firefox-esr").toString();
    var builder =
        new ProcessBuilder(
            program, "--headless", "--profile", profile.toString(), "--remote-debugging-port", "0");
    builder.environment().put("HOME", profile.toString());
    process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      connect(address(log));
    } catch (IOException | RuntimeException | AssertionError e) {
      close();
      throw e;
    }
  }

  private URI address(Path log) throws IOException, InterruptedException {
    for (int i = 0; i < 10 * PATIENCE_SECONDS && process.isAlive(); i++) {
      Matcher found = LISTENING.matcher(Files.readString(log));
      if (found.find()) {
        return URI.create(found.group(1) + "/session");
      }
      Thread.sleep(100);
    }
    throw new AssertionError("Firefox did not start:\n" + Files.readString(log));
  }

  private void connect(URI address) {
    var listener =
        new WebSocket.Listener() {
          private final StringBuilder message = new StringBuilder();

          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
              answers.add(message.toString());
              message.setLength(0);
            }
            return WebSocket.Listener.super.onText(from, part, last);
          }
        };
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, listener).join();
    send("session.new", Map.of("capabilities", Map.of()));
    tab = send("browsingContext.create", Map.of("type", "tab")).get("context").getAsString();
  }

  private JsonObject send(String method, Map<String, ?> parameters) {
    String command = new Gson().toJson(Map.of("id", 1, "method", method, "params", parameters));
    socket.sendText(command, true).join();
    String text;
    try {
      text = answers.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AssertionError(e);
    }
    if (text == null) {
      throw new AssertionError("Firefox did not answer " + command);
    }
    JsonObject answer = JsonParser.parseString(text).getAsJsonObject();
    return successful(answer);
  }

  private static JsonObject successful(JsonObject answer) {
    if (!answer.get("type").getAsString().equals("success")) {
      throw new WebDriverException(answer.toString());
    }
    return answer.getAsJsonObject("result");
  }

  @Override
  public Firefox open(URI address) {
    send(
        "browsingContext.navigate",
        Map.of("context", tab, "url", address.toString(), "wait", "complete"));
    return this;
  }

  @Override
  public Firefox size(int width, int height) {
    Map<String, Integer> viewport = Map.of("width", width, "height", height);
    send("browsingContext.setViewport", Map.of("context", tab, "viewport", viewport));
    return this;
  }

  @Override
  public void click(int x, int y) {
    perform(Gestures.click(x, y));
  }

  @Override
  public void press(String keys) {
    perform(Gestures.press(keys));
  }

  @Override
  public void back() {
    send("browsingContext.traverseHistory", Map.of("context", tab, "delta", -1));
  }

  private void perform(List<Sequence> gestures) {
    List<?> actions = gestures.stream().map(Sequence::encode).toList();
    send("input.performActions", Map.of("context", tab, "actions", actions));
  }

  @Override
  public String text(String body) {
    JsonObject result =
        send(
            "script.evaluate",
            Map.of(
                "expression",
                "(async () => {" + body + "})()",
                "target",
                Map.of("context", tab),
                "awaitPromise",
                true));
    return successful(result).get("value").getAsString();
  }

  @Override
  public void close() {
    var children = process.descendants().toList();
    process.destroyForcibly().onExit().join();
    children.forEach(ProcessHandle::destroyForcibly);
  }
}
