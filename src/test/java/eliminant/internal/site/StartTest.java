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
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new process starts when the cache is warm. */
class StartTest extends SiteFixture {
  private static final String JRUBY = " org.jruby.Ruby ";
  private static final String WORKER = " " + Worker.class.getName() + " ";
  private static final String GRAAL = " org.graalvm.polyglot.Context ";

  @Test
  void withNothingChangedNeitherEngineStarts() throws Exception {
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
    source.write("index.adoc", "= Front\n\nA sentence.\n" + block("#one", "show 41"));
    String loaded = buildInNewProcess();
    assertTrue(loaded.contains(JRUBY));
    assertFalse(loaded.contains(WORKER));
  }

  @ParameterizedTest
  @ValueSource(strings = {"été.adoc", "_été.adoc", "été.png"})
  @EnabledOnOs(OS.LINUX)
  void aLocaleThatCannotNameAFileGetsOneMessage(String name, @TempDir Path plain) throws Exception {
    var ascii = new Folder(plain).write("index.adoc", "= Front\n\ninclude::_été.adoc[]\n");
    String printed = inNewProcess("C", 1, "check", ascii.write(name, "= Été\n").toString());
    assertEquals(
        """
        eliminant: error: in this locale, Java cannot spell the name NAME
          hint: set LC_ALL=C.UTF-8
        """,
        printed.replaceAll("(?m)^(\\[|converting).*\n", "").replaceFirst("name \\S+", "name NAME"));
  }

  private String buildInNewProcess() throws IOException, InterruptedException {
    return inNewProcess("C.UTF-8", 0, "build", source.toString(), "-o", out.toString());
  }

  private static String inNewProcess(String locale, int status, String... args)
      throws IOException, InterruptedException {
    var builder =
        ChildJvm.of(
            List.of(
                "-verbose:class", "--enable-native-access=ALL-UNNAMED", "-XX:TieredStopAtLevel=1"),
            System.getProperty("java.class.path"),
            Stream.concat(Stream.of(Main.class.getName()), Stream.of(args)).toList());
    builder.environment().put("LC_ALL", locale);
    Process process = builder.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(status, process.waitFor());
    return printed;
  }
}
