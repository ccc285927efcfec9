package eliminant.internal.site.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.site.output.Content;
import eliminant.internal.support.platform.Resources;
import eliminant.internal.support.template.Template;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLConnection;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

/**
 * Serves a preview on loopback. A request is looked up among the files of the build, and never
 * becomes a path on disk.
 */
public final class Server implements AutoCloseable {
  /** No site has a file here, since names that start with an underscore are not published. */
  private static final String OWN = "/_eliminant/";

  /** Another name would be that of a web site whose owner has pointed it at this machine. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(localhost|127\\.0\\.0\\.1|\\[::1\\])(:\\d+)?");

  private static final long LONGEST_WAIT_MILLIS = 20_000;
  private static final String HTML = "text/html; charset=utf-8";
  private static final String TEXT = "text/plain; charset=utf-8";

  private static final Template LIVE = Template.load("site/live");

  /** A preview is at the root, wherever the site is published, and a page's first base counts. */
  private static final byte[] AT_ROOT = "<!DOCTYPE html><base href=/404.html>".getBytes(UTF_8);

  private static final Template MISSING = Template.load("site/missing");

  private record News(long serial, long build, String faults, boolean building) {}

  private final Preview preview;
  private final HttpServer http;
  private final ExecutorService threads = Executors.newCachedThreadPool();

  /** Listens at once; port 0 is any that is free. */
  public Server(Preview preview, int port) throws IOException {
    // Otherwise each small answer waits 40 ms for an acknowledgement.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    this.preview = preview;
    var loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    this.http = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    http.createContext("/", this::handle);
    http.setExecutor(threads);
    http.start();
  }

  /** The address of the front page. */
  public String address() {
    InetSocketAddress bound = http.getAddress();
    return "http://" + bound.getAddress().getHostAddress() + ":" + bound.getPort() + "/";
  }

  @Override
  public void close() {
    http.stop(0);
    threads.shutdownNow();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String host = exchange.getRequestHeaders().getFirst("Host");
      String path = Objects.requireNonNullElse(exchange.getRequestURI().getPath(), "");
      if (host == null || !LOCAL_HOST.matcher(host).matches()) {
        send(exchange, 403, TEXT, "This preview answers only to localhost.\n".getBytes(UTF_8));
      } else if (!exchange.getRequestMethod().matches("GET|HEAD")) {
        exchange.getResponseHeaders().set("Allow", "GET, HEAD");
        send(exchange, 405, TEXT, "This preview is read-only.\n".getBytes(UTF_8));
      } else if (path.equals(OWN + "state")) {
        sendState(exchange);
      } else if (path.equals(OWN + "live.js") || path.equals(OWN + "live.css")) {
        send(exchange, 200, typeOf(path), Resources.bytes("site/" + path.substring(OWN.length())));
      } else {
        sendFile(exchange, Normalizer.normalize(path.replaceFirst("^/", ""), Normalizer.Form.NFC));
      }
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
    }
  }

  /** Answers at the next serial after the query's; with {@code &idle}, also as a build starts. */
  private void sendState(HttpExchange exchange) throws IOException, InterruptedException {
    String query = String.valueOf(exchange.getRequestURI().getQuery());
    String known = query.replace("&idle", "");
    boolean idle = !known.equals(query);
    Preview.State state =
        preview.after(
            now -> !known.equals(String.valueOf(now.serial())) || (idle && now.building()),
            LONGEST_WAIT_MILLIS);
    var news = new News(state.serial(), state.build(), state.faults(), state.building());
    send(exchange, 200, "application/json", new Gson().toJson(news).getBytes(UTF_8));
  }

  private void sendFile(HttpExchange exchange, String asked) throws IOException {
    Preview.State state = preview.state();
    String path = asked.isEmpty() || asked.endsWith("/") ? asked + "index.html" : asked;
    Content file = state.files().get(path);
    Content missing = state.files().get(SiteInfo.NOT_FOUND);
    if (file == null && state.files().containsKey(path + "/index.html")) {
      exchange.getResponseHeaders().set("Location", exchange.getRequestURI().getRawPath() + "/");
      send(exchange, 302, TEXT, new byte[0]);
    } else if (missing != null && (file == null || path.equals(SiteInfo.NOT_FOUND))) {
      send(exchange, file == null ? 404 : 200, HTML, live(joined(AT_ROOT, missing.bytes()), state));
    } else if (file == null) {
      String page = MISSING.render(Map.of("built", state.build() != 0));
      send(exchange, 404, HTML, live(page.getBytes(UTF_8), state));
    } else if (typeOf(path).equals(HTML)) {
      send(exchange, 200, HTML, live(file.bytes(), state));
    } else {
      send(exchange, 200, typeOf(path), file.bytes());
    }
  }

  /** The page, then the script that reloads it, which a browser moves into the body. */
  private static byte[] live(byte[] page, Preview.State state) {
    return joined(page, LIVE.render(Map.of("build", state.build())).getBytes(UTF_8));
  }

  private static byte[] joined(byte[] first, byte[] second) {
    return ByteBuffer.allocate(first.length + second.length).put(first).put(second).array();
  }

  private static String typeOf(String path) {
    String ending = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    // The JDK's own table lacks these, or gives them without a charset.
    return switch (ending) {
      case "html" -> HTML;
      case "css" -> "text/css; charset=utf-8";
      case "js", "mjs" -> "text/javascript; charset=utf-8";
      case "json" -> "application/json";
      case "svg" -> "image/svg+xml";
      case "woff2" -> "font/woff2";
      case "txt", "bib", "py", "sing" -> TEXT;
      default ->
          Objects.requireNonNullElse(
              URLConnection.guessContentTypeFromName(path), "application/octet-stream");
    };
  }

  private static void send(HttpExchange exchange, int status, String type, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", type);
    exchange.getResponseHeaders().set("Cache-Control", "no-store");
    exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
    // Keeps a page of another site from loading the search index, which is a script.
    exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
    boolean empty = body.length == 0 || exchange.getRequestMethod().equals("HEAD");
    exchange.sendResponseHeaders(status, empty ? -1 : body.length);
    if (!empty) {
      exchange.getResponseBody().write(body);
    }
  }
}
