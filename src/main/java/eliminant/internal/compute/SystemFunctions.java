package eliminant.internal.compute;

import java.util.List;

/** The functions on systems of equations. */
final class SystemFunctions {
  private SystemFunctions() {}

  static List<Builtin> all() {
    return List.of();
  }
}
