package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/** Mends what a plain {@code java -jar} gets wrong, and no manifest can put right. */
final class Jvm {
  private static final String RESTARTED = "ELIMINANT_RESTARTED";

  private Jvm() {}

  /**
   * Under {@code LANG=C}, runs this same command again in a UTF-8 locale, and returns its status.
   *
   * <p>The JVM fixes the encoding of file names as it starts, and in ASCII can open no file that
   * has an accent. By then it has lost the accents of its arguments too, but Linux still has them.
   */
  static OptionalInt restartInUtf8() {
    if (System.getenv(RESTARTED) != null) {
      // A process that is killed outright cannot stop its child.
      var unused =
          ProcessHandle.current()
              .parent()
              .map(parent -> parent.onExit().thenRun(() -> System.exit(Main.FAULT)));
      return OptionalInt.empty();
    }
    if (!"ANSI_X3.4-1968".equals(System.getProperty("sun.jnu.encoding"))) {
      return OptionalInt.empty();
    }
    try {
      String words = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
      var builder = new ProcessBuilder("/bin/sh", "-c", shellCommand(words)).inheritIO();
      builder.environment().put("LC_ALL", "C.UTF-8");
      builder.environment().put(RESTARTED, "1");
      Process child = builder.start();
      Runtime.getRuntime().addShutdownHook(new Thread(child::destroy));
      return OptionalInt.of(child.onExit().join().exitValue());
    } catch (IOException notLinux) {
      return OptionalInt.empty();
    }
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
