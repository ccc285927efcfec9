package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Main;
import eliminant.internal.cli.Run;
import eliminant.internal.compute.interpreter.Interpreter;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a new process starts when the cache is warm. */
class StartTest extends SiteFixture {
  private static final String JRUBY = " org.jruby.Ruby ";
  private static final String WORKER = " " + Worker.class.getName() + " ";
  private static final String GRAAL = " org.graalvm.polyglot.Context ";

  @Test
  void withNothingChangedNeitherEngineStartsEvenUnderLangC() throws Exception {
    Run.of("init", source);
    buildWell();
    var before = out.contents();
    String loaded = buildInNewProcess();
    assertTrue(loaded.contains("cached 4 of 4 pages, 3 of 3 blocks"));
    assertTrue(loaded.contains(" " + Site.class.getName() + " "));
    assertFalse(loaded.contains(JRUBY));
    assertFalse(loaded.contains(GRAAL));
    assertFalse(loaded.contains(WORKER));
    assertFalse(loaded.contains(" de.undercouch.citeproc.CSL "));
    out.assertHolds(before, "in another process");
  }

  @Test
  void anEditWithinABlockNeedsNoAsciidoctor() throws Exception {
    source.write("index.adoc", "= Front\n" + block("", "show 41"));
    buildWell();
    source.write("index.adoc", "= Front\n" + block("", "show 43"));
    String loaded = buildInNewProcess();
    assertFalse(loaded.contains(JRUBY));
    assertTrue(loaded.contains(WORKER));
    assertFalse(loaded.contains(" " + Interpreter.class.getName() + " "));
    assertTrue(out.read("index.html").contains("show 43"));
  }

  @Test
  void anEditOfTheTextNeedsNoWorker() throws Exception {
    source.write("index.adoc", "= Front\n" + block("#one", "show 41"));
    buildWell();
    source.write("index.adoc", "= Another title\n\nA sentence.\n" + block("#one", "show 41"));
    String loaded = buildInNewProcess();
    assertTrue(loaded.contains(JRUBY));
    assertFalse(loaded.contains(WORKER));
  }

  private String buildInNewProcess() throws IOException, InterruptedException {
    var builder =
        ChildJvm.of(
            List.of(
                "-verbose:class", "--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"),
            System.getProperty("java.class.path"),
            List.of(Main.class.getName(), "build", source.toString(), "-o", out.toString()));
    builder.environment().put("LC_ALL", "C");
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor());
    return printed;
  }
}
