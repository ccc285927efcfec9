package eliminant.internal.browser.module;

import eliminant.internal.support.hash.Sha256;
import eliminant.internal.support.platform.Checksums;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Hashes the classes and libraries that went into a module, and nothing else of the tool. */
final class EngineStamp {
  /** These shape every module, though TeaVM does not list them by their own names. */
  private static final List<String> ALWAYS =
      List.of("eliminant.internal.browser.compiler.", "eliminant.internal.browser.jdk.");

  /** The name of a library's jar has its version. */
  private static final List<String> LIBRARIES = List.of("teavm-", "gson-", "jmustache-", "katex-");

  private static final String CLASS = ".class";

  private final SortedMap<String, Long> checksums = new TreeMap<>();
  private final List<String> libraries;

  /** Reads the jar or folder that holds the tool's classes. */
  EngineStamp(Path code, List<String> classPath) throws IOException {
    Checksums.of(code).forEach(this::note);
    libraries =
        classPath.stream()
            .map(entry -> new File(entry).getName())
            .filter(name -> LIBRARIES.stream().anyMatch(name::startsWith))
            .sorted()
            .toList();
  }

  private void note(String path, long checksum) {
    if (path.endsWith(CLASS)) {
      checksums.put(path.substring(0, path.length() - CLASS.length()).replace('/', '.'), checksum);
    }
  }

  /** The stamp that a module made of the classes with these names would have today. */
  String of(Collection<String> classes) {
    Set<String> compiled = Set.copyOf(classes);
    StringBuilder parts = new StringBuilder(libraries.toString());
    checksums.forEach(
        (name, checksum) -> {
          if (compiled.contains(name) || ALWAYS.stream().anyMatch(name::startsWith)) {
            parts.append('\n').append(name).append(' ').append(checksum);
          }
        });
    return Sha256.of(parts.toString()).substring(0, 20);
  }
}
