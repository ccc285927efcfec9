package eliminant;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openqa.selenium.Dimension;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.net.UrlChecker;
import org.openqa.selenium.remote.RemoteWebDriver;

/** WebKitGTK, which has Safari's engine, on a screen of its own. */
public final class WebKit implements DrivenTab, AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final Process process;
  private final RemoteWebDriver driver;

  /** Starts it, with its files in this folder. */
  public WebKit(Path home) throws IOException {
    int port = PortProber.findFreePort();
    var builder =
        new ProcessBuilder(
            Programs.require("xvfb-run").toString(),
            "--auto-servernum",
            "--server-args=-screen 0 1600x1100x24",
            Programs.require("WebKitWebDriver").toString(),
            "--port=" + port);
    // The screen has no graphics card.
    builder
        .environment()
        .putAll(Map.of("HOME", home.toString(), "WEBKIT_DISABLE_COMPOSITING_MODE", "1"));
    process =
        builder.redirectErrorStream(true).redirectOutput(home.resolve("log").toFile()).start();
    try {
      URI server = URI.create("http://127.0.0.1:" + port + "/");
      new UrlChecker()
          .waitUntilAvailable(
              PATIENCE.toSeconds(), TimeUnit.SECONDS, server.resolve("status").toURL());
      driver = new RemoteWebDriver(server.toURL(), new ImmutableCapabilities(), false);
      driver.manage().timeouts().scriptTimeout(PATIENCE);
    } catch (UrlChecker.TimeoutException | RuntimeException e) {
      end();
      throw new AssertionError("WebKit did not start", e);
    }
  }

  @Override
  public WebKit open(URI address) {
    driver.get(address.toString());
    return this;
  }

  @Override
  public WebKit size(int width, int height) {
    driver.manage().window().setSize(new Dimension(width, height));
    return this;
  }

  @Override
  public RemoteWebDriver driver() {
    return driver;
  }

  @Override
  public void close() {
    try {
      driver.quit();
    } finally {
      end();
    }
  }

  /** Once the driver and the screen have ended, xvfb-run removes its own files. */
  private void end() {
    List<ProcessHandle> children = process.descendants().toList();
    children.forEach(ProcessHandle::destroy);
    process.onExit().join();
  }
}
