package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.support.platform.ChildJvm;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JvmTest {
  @ParameterizedTest
  @ValueSource(strings = {"C.UTF-8", "C"})
  void theUsersOptionsOverrideThoseOfALauncherThatIgnoresThem(String locale) throws Exception {
    String classes = System.getProperty("java.class.path");
    var builder =
        ChildJvm.of(List.of("-Xmx1g"), classes, List.of(Main.class.getName(), "eval", "-"));
    builder.environment().put("LC_ALL", locale);
    builder.environment().put("ELIMINANT_JAVA_OPTIONS", " -Xmx300m  -XX:+PrintCommandLineFlags");
    Process tool = builder.redirectErrorStream(true).start();
    try (var in = tool.getOutputStream()) {
      in.write("show 6 * 7\ncheck 1 == 2".getBytes(UTF_8));
    }
    String printed = new String(tool.getInputStream().readAllBytes(), UTF_8);
    assertEquals(1, tool.waitFor(), printed);
    assertTrue(printed.contains("MaxHeapSize=" + (300 << 20)), printed);
    assertTrue(printed.contains("\n42\n"), printed);
  }
}
