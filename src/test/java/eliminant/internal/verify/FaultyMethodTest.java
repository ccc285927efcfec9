package eliminant.internal.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import eliminant.algebra.Quotient;
import eliminant.algebra.Symbol;
import eliminant.elimination.Resultant;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a second copy of the program, in which Gaussian elimination doubles every determinant. */
class FaultyMethodTest {
  private static final Path GAUSS =
      Path.of("src/main/java/eliminant/internal/engine/modular/Gauss.java");

  /** Gives a resultant, and the verdict of its checker. */
  public static final class Attempt implements Supplier<List<String>> {
    @Override
    public List<String> get() {
      Quotient f = Quotient.parse("x^21 + a*x + b");
      Quotient g = Quotient.parse("x^2 + c*x + d");
      Quotient resultant = Resultant.of(f, g, Symbol.of("x"));
      try {
        ResultantChecker.check(f, g, Symbol.of("x"), resultant);
        return List.of(resultant.toString(), "passed");
      } catch (Rejection rejection) {
        return List.of(resultant.toString(), "rejected");
      }
    }
  }

  @Test
  void aDoubledDeterminantIsRejected(@TempDir Path folder) throws Exception {
    List<String> sound = new Attempt().get();
    assertEquals("passed", sound.get(1));

    String source = Files.readString(GAUSS);
    String faulty = source.replace("long product = field.one();", "long product = field.of(2);");
    assertNotEquals(source, faulty, "the fault was not put in");
    Path file = Files.writeString(folder.resolve("Gauss.java"), faulty);
    URL main = Quotient.class.getProtectionDomain().getCodeSource().getLocation();
    URL tests = getClass().getProtectionDomain().getCodeSource().getLocation();
    String[] arguments = {
      "-proc:none",
      "-encoding",
      "UTF-8",
      "-cp",
      Path.of(main.toURI()).toString(),
      "-d",
      folder.toString(),
      file.toString()
    };
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));

    URL[] path = {folder.toUri().toURL(), main, tests};
    try (var copy = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
      var attempt =
          (Supplier<?>) copy.loadClass(Attempt.class.getName()).getConstructor().newInstance();
      String doubled = Quotient.parse(sound.get(0)).times(Quotient.of(2)).toString();
      assertEquals(List.of(doubled, "rejected"), attempt.get());
    }
  }
}
