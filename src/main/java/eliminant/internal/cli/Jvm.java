package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import eliminant.internal.site.stages.LongBlocks;
import eliminant.internal.support.platform.ChildJvm;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Gives the jar and JBang the JVM settings that {@code build.sh} passes on its command line. */
final class Jvm {
  private static final String RESTARTED = "ELIMINANT_RESTARTED";
  private static final String OPTIONS = "ELIMINANT_JAVA_OPTIONS";

  private Jvm() {}

  /** Runs the command in another JVM if this one does not suit it, and returns its status. */
  static OptionalInt restartIfNeeded(String[] args) throws IOException {
    boolean restarted = System.getenv(RESTARTED) != null;
    if (restarted) {
      ChildJvm.exitWithParent();
    }
    Optional<ProcessBuilder> again =
        (restarted ? Optional.<ProcessBuilder>empty() : inUtf8()).or(() -> withOptions(args));
    if (again.isEmpty()) {
      return OptionalInt.empty();
    }
    again.get().environment().put(RESTARTED, "1");
    Process child = again.get().inheritIO().start();
    Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
    return OptionalInt.of(child.onExit().join().exitValue());
  }

  /**
   * Under {@code LANG=C}, this same command in a UTF-8 locale.
   *
   * <p>The JVM fixes the encoding of file names as it starts, and in ASCII can open no file that
   * has an accent. By then it has lost the accents of its arguments too, but Linux still has them.
   */
  private static Optional<ProcessBuilder> inUtf8() {
    if (!"ANSI_X3.4-1968".equals(System.getProperty("native.encoding"))) {
      return Optional.empty();
    }
    try {
      String words = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
      var builder = new ProcessBuilder("/bin/sh", "-c", shellCommand(words));
      builder.environment().put("LC_ALL", "C.UTF-8");
      return Optional.of(builder);
    } catch (IOException notLinux) {
      return Optional.empty();
    }
  }

  /**
   * This command with the user's JVM options, and for {@code eval} and {@code verify} the
   * optimising compiler, unless it has them, as it does from build.sh.
   */
  private static Optional<ProcessBuilder> withOptions(String[] args) {
    boolean algebra = args.length > 0 && List.of("eval", "verify").contains(args[0]);
    String compiler =
        algebra && System.getProperty(LongBlocks.PROPERTY) != null
            ? "-XX:TieredStopAtLevel=4 "
            : "";
    String setting = (compiler + System.getenv().getOrDefault(OPTIONS, "")).strip();
    if (setting.isEmpty()) {
      return Optional.empty();
    }
    List<String> wanted = List.of(setting.split("\\s+", -1));
    List<String> given = ManagementFactory.getRuntimeMXBean().getInputArguments();
    if (given.containsAll(wanted)) {
      return Optional.empty();
    }
    ProcessBuilder builder = ChildJvm.likeThisOne(wanted, Main.class, args);
    builder.environment().remove(OPTIONS);
    return Optional.of(builder);
  }

  /** A command in ASCII for words of any bytes, each ended by a zero; all else is in octal. */
  private static String shellCommand(String words) {
    var command = new StringBuilder("exec");
    for (String word : words.substring(0, words.length() - 1).split("\0", -1)) {
      command.append(" \"$(printf '");
      for (int i = 0; i < word.length(); i++) {
        char c = word.charAt(i);
        boolean plain = c < 0x80 && Character.isLetter(c);
        command.append(plain ? String.valueOf(c) : "\\" + Integer.toOctalString(c));
      }
      command.append("')\"");
    }
    return command.toString();
  }

  /** From JDK 24, the first use of {@code Unsafe} prints four lines; JRuby and GraalJS use it. */
  static void silenceUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException noSuchWarningHere) {
      // At worst it is printed.
    }
  }
}
