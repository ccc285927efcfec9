package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class UnfinishedReleaseTest extends SiteFixture {
  @Test
  void itNamesWhatItWroteAndWhatItCouldNotAndIsFinishedByTheNext() throws IOException {
    source.write("a.adoc", "= A\n" + block("#one", "check 1 == 1") + block("#two", "check 2 == 2"));
    source.write("_released/two", "a file in the way");
    Run run = Run.of("release", source);
    assertEquals(1, run.status());
    assertTrue(run.out().startsWith("one v1: "), run.out());
    assertTrue(
        faults(run).contains("_released/two/v1.json: error: cannot write this: "), run.err());
    assertTrue(run.err().contains("The release is unfinished: it wrote 1 record."), run.err());
    Files.delete(source.path().resolve("_released/two"));
    assertEquals(0, Run.of("release", source).status());
    buildWell();
  }
}
