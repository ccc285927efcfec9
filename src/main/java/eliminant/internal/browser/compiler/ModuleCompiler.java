package eliminant.internal.browser.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.browser.module.BrowserModule;
import eliminant.internal.browser.worker.WorkerExports;
import eliminant.internal.page.html.math.KatexAssets;
import eliminant.internal.support.platform.Resources;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.teavm.diagnostics.DefaultProblemTextConsumer;
import org.teavm.diagnostics.Problem;
import org.teavm.tooling.TeaVMTargetType;
import org.teavm.tooling.TeaVMTool;
import org.teavm.tooling.TeaVMToolException;
import org.teavm.vm.TeaVMOptimizationLevel;

/**
 * Writes the module, and the names of our classes in it, to the files that its two arguments name.
 *
 * <p>The module is one gzip stream: the scripts of TeaVM's runtime and of KaTeX, and then the
 * WebAssembly, which starts at the first zero byte.
 */
public final class ModuleCompiler {
  private static final String RUNTIME = "org/teavm/backend/wasm/wasm-gc-runtime.min.js";

  private ModuleCompiler() {}

  public static void main(String[] args) throws IOException, TeaVMToolException {
    Path module = Path.of(args[0]).toAbsolutePath();
    Path wasm = Path.of(module + ".wasm");
    try {
      Files.write(Path.of(args[1]), compile(wasm));
      try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(module))) {
        out.write((Resources.text(RUNTIME) + ";\n" + KatexAssets.script() + ";\n").getBytes(UTF_8));
        Files.copy(wasm, out);
      }
    } finally {
      Files.deleteIfExists(wasm);
    }
  }

  /** The names of the classes compiled. Throws on a problem, which TeaVM itself does not. */
  private static List<String> compile(Path wasm) throws TeaVMToolException {
    TeaVMTool tool = new TeaVMTool();
    tool.setTargetType(TeaVMTargetType.WEBASSEMBLY_GC);
    tool.setTargetDirectory(wasm.toFile().getParentFile());
    tool.setTargetFileName(wasm.toFile().getName());
    tool.setMainClass(WorkerExports.class.getName());
    tool.setOptimizationLevel(TeaVMOptimizationLevel.ADVANCED);
    tool.setObfuscated(true);
    // Null pointers, indices and casts are checked, as on the JVM.
    tool.setStrict(true);
    tool.getTransformers().add(LibraryPatches.class.getName());
    tool.setClassPath(BrowserModule.classPath().stream().map(File::new).toList());
    tool.generate();
    List<String> problems =
        tool.getProblemProvider().getSevereProblems().stream()
            .map(ModuleCompiler::describe)
            .distinct()
            .toList();
    if (!problems.isEmpty()) {
      throw new IllegalStateException(String.join("\n", problems));
    }
    return tool.getClasses().stream().filter(name -> name.startsWith("eliminant.")).toList();
  }

  private static String describe(Problem problem) {
    var text = new DefaultProblemTextConsumer();
    problem.render(text);
    return text.getText()
        + (problem.getLocation() == null ? "" : ", in " + problem.getLocation().getMethod());
  }
}
