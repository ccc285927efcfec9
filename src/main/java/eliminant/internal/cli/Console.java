package eliminant.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;

/**
 * The streams of one run of the tool.
 *
 * @param terminal whether {@code out} is a terminal, on which a line can be written over
 */
record Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
  /** The process's own streams, in UTF-8 whatever the locale. */
  static Console system() {
    return new Console(System.in, utf8(FileDescriptor.out), utf8(FileDescriptor.err), isTerminal());
  }

  private static PrintWriter utf8(FileDescriptor descriptor) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(descriptor), UTF_8), true);
  }

  /** From JDK 22 to 24 there is always a console, and only a new method tells if it is real. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    java.io.Console console = System.console();
    if (console == null || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
