package eliminant.browser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.Browser;
import eliminant.Firefox;
import eliminant.WebKit;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Seeded walks through the edition. {@code -Dwalk.seed} and {@code -Dwalk.rounds} give others. */
class WalkTest {
  private static final BuiltSite SITE = BuiltSite.INTERACTIVE_EDITION;
  private static final int SEED = Integer.getInteger("walk.seed", 0);
  private static final int ROUNDS = Integer.getInteger("walk.rounds", 1);

  static IntStream seeds() {
    return IntStream.range(SEED, SEED + 3);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void inChromiumFromADiskOrAServer(int seed) throws IOException {
    Browser browser = Browser.fresh();
    try (Host host = new Host(SITE.folder())) {
      new Walk(browser, seed % 2 == 0 ? SITE.file("") : host.address(""), seed).work(ROUNDS);
      assertEquals(List.of(), browser.errors());
    }
  }

  @Test
  void inChromiumWithoutScripts() {
    new Walk(Browser.fresh().scripts(false), SITE.file(""), SEED).read(3 * ROUNDS);
  }

  @Test
  void inFirefox(@TempDir Path profile) throws IOException, InterruptedException {
    try (var host = new Host(SITE.folder());
        var firefox = new Firefox(profile)) {
      new Walk(firefox, host.address(""), SEED + 3).work(ROUNDS);
    }
  }

  @Test
  void inWebKit(@TempDir Path home) throws IOException {
    try (var host = new Host(SITE.folder());
        var webKit = new WebKit(home)) {
      new Walk(webKit, host.address(""), SEED + 4).work(ROUNDS);
    }
  }
}
