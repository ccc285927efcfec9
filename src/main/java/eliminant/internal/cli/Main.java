package eliminant.internal.cli;

import eliminant.internal.site.output.Refusal;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.platform.FileNames;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Field;
import java.nio.file.FileSystemException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command {@code eliminant}; the one place where a failure becomes an exit status. */
@Command(
    name = "eliminant",
    version = "Eliminant 1.0.0",
    description = "Builds a static site from AsciiDoc pages whose algebra is computed and checked.",
    synopsisSubcommandLabel = "COMMAND")
public final class Main {
  static final int SUCCESS = 0;
  static final int FAULT = 1;
  static final int WRONG_CALL = 2;

  private static final List<Class<?>> COMMANDS =
      List.of(
          BuildCommand.class,
          ServeCommand.class,
          CheckCommand.class,
          PdfCommand.class,
          EvalCommand.class,
          ReleaseCommand.class,
          VerifyCommand.class,
          InitCommand.class);

  private static final long STACK_BYTES = 64L << 20;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Shows the version.")
  boolean version;

  private final Console console;

  private Main(Console console) {
    this.console = console;
  }

  public static void main(String[] args) {
    if (args.length > 0 && List.of("eval", "verify").contains(args[0])) {
      EvalTask.rehearse();
    }
    silenceUnsafeWarning();
    withDeepStack(() -> System.exit(run(Console.system(), args))).start();
  }

  /** From JDK 24, the first use of {@code Unsafe} prints four lines; JRuby and GraalJS use it. */
  private static void silenceUnsafeWarning() {
    try {
      Field warned = Class.forName("sun.misc.Unsafe").getDeclaredField("memoryAccessWarned");
      warned.setAccessible(true);
      warned.setBoolean(null, true);
    } catch (ReflectiveOperationException | RuntimeException noSuchWarningHere) {
      // At worst it is printed.
    }
  }

  /** A thread that can walk the deepest expression that a script may hold. */
  static Thread withDeepStack(Runnable work) {
    return new Thread(null, work, "eliminant", STACK_BYTES);
  }

  /** Runs one command and returns its exit status. */
  static int run(Console console, String... args) {
    try {
      FileNames.spelt(System.getProperty("user.dir"));
      List.of(args).forEach(FileNames::spelt);
      var commandLine = new CommandLine(new Main(console));
      commandsFor(args).forEach(commandLine::addSubcommand);
      if (args.length == 0) {
        commandLine.usage(console.err(), CommandLine.Help.Ansi.OFF);
        return WRONG_CALL;
      }
      return commandLine
          .setOut(console.out())
          .setErr(console.err())
          .setExpandAtFiles(false)
          .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF))
          .setParameterExceptionHandler((e, ignored) -> wrongCall(e, console.err()))
          .setExecutionExceptionHandler((e, command, parsed) -> failure(e, console.err()))
          .execute(args);
    } catch (UncheckedIOException | VirtualMachineError | LinkageError | AssertionError e) {
      return failure(e, console.err());
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** The command that is named, or else all. Reading the options of one takes picocli some time. */
  private static List<Class<?>> commandsFor(String[] args) {
    String name = args.length == 0 ? "" : args[0];
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(one -> one.getAnnotation(Command.class).name().equals(name))
            .toList();
    return named.isEmpty() ? COMMANDS : named;
  }

  Console console() {
    return console;
  }

  private static int wrongCall(ParameterException e, PrintWriter err) {
    err.println("eliminant: error: " + e.getMessage());
    if (!UnmatchedArgumentException.printSuggestions(e, err)) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      err.println("  hint: `" + command + " --help` shows what is expected");
    }
    return WRONG_CALL;
  }

  /** Prints a failure that has no place in a source, and returns the exit status for it. */
  static int failure(Throwable failure, PrintWriter err) {
    err.print(describe(failure));
    if (System.getenv("ELIMINANT_TRACE") != null) {
      failure.printStackTrace(err);
    }
    err.flush();
    return failure instanceof Refusal ? WRONG_CALL : FAULT;
  }

  /** Words for a failure that has no place in a source, ending with a line feed. */
  static String describe(Throwable failure) {
    Throwable cause = failure instanceof UncheckedIOException e ? e.getCause() : failure;
    if (cause instanceof Refusal refusal) {
      return FaultPrinter.inText("").format(refusal.fault());
    } else if (cause instanceof IOException e) {
      String file = e instanceof FileSystemException named ? named.getFile() : null;
      return (file == null ? "eliminant" : file) + ": error: " + Fault.reason(e) + "\n";
    } else if (cause instanceof OutOfMemoryError) {
      return """
          eliminant: error: out of memory
            hint: give Java a larger heap, as with JDK_JAVA_OPTIONS=-Xmx4g
          """;
    }
    return "eliminant: error: internal error: "
        + cause
        + "\n  hint: this is a bug; run again with ELIMINANT_TRACE=1 for details to report\n";
  }
}
