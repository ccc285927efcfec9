package eliminant.internal.browser.module;

import eliminant.internal.support.platform.ChildJvm;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Gives the compiled engine: the jar's own, or else one that is compiled when first wanted. */
public final class BrowserModule {
  /** The system property that names the folder of modules. If it is empty, none is published. */
  public static final String FOLDER = "eliminant.modules";

  private static final String PACKAGED = "/browser/module.bin";

  /** Named, since loading it would fail where TeaVM is absent. */
  private static final String COMPILER = "eliminant.internal.browser.compiler.ModuleCompiler";

  private BrowserModule() {}

  /** For the build of the jar: writes the module to the file that the argument names. */
  public static void main(String[] args) throws IOException {
    Files.write(Path.of(args[0]), obtain(() -> {}).orElseThrow());
  }

  /**
   * The module. It is empty if none is wanted, as when the tool runs from a folder of classes,
   * under a test or an IDE, and no folder of modules is named.
   *
   * @param compiling is called before a compilation, which is slow
   * @throws IOException if it cannot be compiled or kept
   */
  public static synchronized Optional<byte[]> obtain(Runnable compiling) throws IOException {
    String named = System.getProperty(FOLDER);
    if (named == null ? Files.isDirectory(ownCode()) : named.isEmpty()) {
      return Optional.empty();
    }
    if (!System.getProperty("java.class.path").contains("teavm-tooling-")) {
      try (InputStream packaged = BrowserModule.class.getResourceAsStream(PACKAGED)) {
        if (packaged == null) {
          throw new IOException("the tool was packaged with neither the module nor its compiler");
        }
        return Optional.of(packaged.readAllBytes());
      }
    }
    Path folder = named == null ? userCache().resolve("eliminant") : Path.of(named);
    ModuleFolder.Compiler compiler =
        (module, classes) -> {
          compiling.run();
          compile(module, classes, folder.resolve("compiler.log"));
        };
    var stamp = new EngineStamp(ownCode(), classPath());
    return Optional.of(new ModuleFolder(folder, stamp).obtain(compiler));
  }

  /** The entries of this JVM's class path. */
  public static List<String> classPath() {
    return List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1));
  }

  private static Path ownCode() {
    try {
      return Path.of(
          BrowserModule.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Path userCache() {
    String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    return named.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named);
  }

  /** TeaVM has a JVM to itself, so that its heap is not taken from the algebra. */
  private static void compile(Path module, Path classes, Path log) throws IOException {
    Process compiler =
        ChildJvm.of(
                List.of("-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"),
                String.join(File.pathSeparator, classPath()),
                List.of(COMPILER, module.toString(), classes.toString()))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(compiler::destroy));
    if (compiler.onExit().join().exitValue() != 0) {
      throw new IOException("the compiler failed, and its report is in " + log);
    }
  }
}
