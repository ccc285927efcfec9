package eliminant.internal.support.platform;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

  /** The same, with the class path and the options of this JVM, and then more options. */
  public static ProcessBuilder likeThisOne(List<String> more, Class<?> main, String... arguments) {
    // The jar's manifest grants this only to `java -jar`.
    List<String> options = new ArrayList<>(List.of("--enable-native-access=ALL-UNNAMED"));
    options.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    options.addAll(more);
    List<String> words = Stream.concat(Stream.of(main.getName()), Stream.of(arguments)).toList();
    return of(options, System.getProperty("java.class.path"), words);
  }

  /** Ends this JVM when its parent ends, since a process that is killed cannot stop its child. */
  public static void exitWithParent() {
    var unused =
        ProcessHandle.current()
            .parent()
            .map(parent -> parent.onExit().thenRun(() -> System.exit(1)));
  }
}
