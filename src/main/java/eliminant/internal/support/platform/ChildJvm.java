package eliminant.internal.support.platform;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts other JVMs from the JDK of this one. */
public final class ChildJvm {
  private ChildJvm() {}

  /** The command for a main class, which is the first of the arguments. */
  public static ProcessBuilder of(List<String> options, String classPath, List<String> arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", classPath));
    command.addAll(arguments);
    return new ProcessBuilder(command);
  }
}
