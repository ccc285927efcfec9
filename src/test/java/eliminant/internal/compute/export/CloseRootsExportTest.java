package eliminant.internal.compute.export;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.compute.citation.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CloseRootsExportTest {
  @Test
  void sympyTellsApartRootsThatNearlyMeet(@TempDir Path folder) throws Exception {
    String script =
        """
        show solve((x^2 - 2)(x^2 - 2 - 1/10^20), x)
        show solve(x^8 - 2(1000x - 1)^2, x)
        show solve((x^2 + 2)(x^2 + 2 + 1/10^30)(x^3 - 2*10^45), x)
        show solve([(x - 1)^2 - 2/10^50, y - x^2], [x, y])
        """;
    Path file =
        Files.writeString(
            folder.resolve("check.py"), new Exports(Samples.certificate(script)).sympy());
    assertEquals(List.of("OK\n"), Peers.sympy(List.of(file), folder));
  }
}
