package eliminant.internal.browser.module;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModuleFolderTest {
  @TempDir Path code;
  @TempDir Path modules;
  private List<String> libraries = List.of("lib/gson-1.jar", "lib/jruby-1.jar");
  private int compilations;

  @BeforeEach
  void aTool() throws IOException {
    write("eliminant/Engine.class", "1");
    write("eliminant/Site.class", "1");
    write("theme/block.mustache", "1");
  }

  private void write(String path, String text) throws IOException {
    Files.createDirectories(code.resolve(path).getParent());
    Files.writeString(code.resolve(path), text);
  }

  private String obtain() throws IOException {
    ModuleFolder.Compiler compiler =
        (module, classes) -> {
          Files.writeString(module, "module " + ++compilations);
          Files.writeString(classes, "eliminant.Engine\n");
        };
    return new String(folder().obtain(compiler), UTF_8);
  }

  private ModuleFolder folder() throws IOException {
    return new ModuleFolder(modules, new EngineStamp(code, libraries));
  }

  @Test
  void whatIsNotInTheModuleCompilesNothing() throws IOException {
    obtain();
    write("eliminant/Site.class", "2");
    write("theme/block.mustache", "2");
    libraries = List.of("elsewhere/gson-1.jar", "lib/jruby-2.jar");
    assertEquals("module 1", obtain());
  }

  @Test
  void eachVersionOfTheEngineIsCompiledOnce() throws IOException {
    obtain();
    write("eliminant/Engine.class", "2");
    assertEquals("module 2", obtain());
    write("eliminant/Engine.class", "1");
    assertEquals("module 1", obtain());
    libraries = List.of("lib/gson-2.jar");
    assertEquals("module 3", obtain());
    write("eliminant/internal/browser/jdk/Added.class", "1");
    assertEquals("module 4", obtain());
  }

  @Test
  void aFailedCompilationLeavesNoModule() throws IOException {
    ModuleFolder.Compiler failing =
        (module, classes) -> {
          Files.writeString(module, "half");
          Files.writeString(classes, "eliminant.Engine\n");
          throw new IOException("failed");
        };
    assertThrows(IOException.class, () -> folder().obtain(failing));
    assertEquals("module 1", obtain());
  }

  @Test
  void oldModulesAreRemoved() throws IOException {
    for (int version = 1; version <= 12; version++) {
      write("eliminant/Engine.class", "version " + version);
      assertEquals("module " + version, obtain());
    }
    try (Stream<Path> files = Files.list(modules)) {
      assertEquals(8, files.filter(file -> file.toString().endsWith(".bin")).count());
    }
  }

  @Test
  void theWorkerIsGivenEveryTemplateOfABlock() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/html/block"))) {
      assertEquals(
          files.map(file -> "html/block/" + file.getFileName()).sorted().toList(),
          BrowserAssets.RESOURCES.stream().filter(path -> path.startsWith("html/")).toList());
    }
  }
}
