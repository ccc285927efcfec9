package eliminant.internal.support.fault;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in the input. Whoever finds it returns it; only the command line prints it.
 *
 * @param message one lower-case clause, with no full stop
 * @param details lines to print under the caret, such as both sides of a false check
 * @param hint the way out, where there is one
 */
public record Fault(
    Severity severity, Place place, String message, List<String> details, @Nullable String hint) {
  /** An error fails the command; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public Fault {
    details = List.copyOf(details);
  }

  public static Fault error(Place place, String message) {
    return new Fault(Severity.ERROR, place, message, List.of(), null);
  }

  public static Fault warning(Place place, String message) {
    return new Fault(Severity.WARNING, place, message, List.of(), null);
  }

  /** Why a file could not be read or written, in words fit to end a message. */
  public static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "it does not exist";
    } else if (failure instanceof AccessDeniedException) {
      return "permission denied";
    } else if (failure instanceof FileAlreadyExistsException
        || failure instanceof NotDirectoryException) {
      return "there is a file where a folder is needed";
    }
    String reason = failure instanceof FileSystemException e ? e.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "the system gave no reason"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }

  public Fault withDetails(List<String> lines) {
    return new Fault(severity, place, message, lines, hint);
  }

  public Fault withHint(@Nullable String wayOut) {
    return new Fault(severity, place, message, details, wayOut);
  }

  public Fault at(Place other) {
    return new Fault(severity, other, message, details, hint);
  }

  public Fault asWarning() {
    return new Fault(Severity.WARNING, place, message, details, hint);
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
