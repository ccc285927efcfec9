package eliminant.internal.compute.display.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pieces of TeX that are equal to each other, with none repeated: R = det C = 18. */
record EqualityChain(List<String> links) {

  private static final Pattern LAYOUT =
      Pattern.compile("\\\\(t?frac|allowbreak|left|right|bigg[lr])|\\\\ |[{} +]");

  static EqualityChain of(String... links) {
    return new EqualityChain(List.of(links));
  }

  /** The chain with one more link, unless it already says the same. */
  EqualityChain then(String tex) {
    return says(tex)
        ? this
        : new EqualityChain(Stream.concat(links.stream(), Stream.of(tex)).toList());
  }

  EqualityChain then(Optional<String> tex) {
    return tex.map(this::then).orElse(this);
  }

  EqualityChain without(String tex) {
    return new EqualityChain(links.stream().filter(link -> !of(link).says(tex)).toList());
  }

  /** Whether a link has the same signs in some order, as 1 + x has those of x + 1. */
  boolean says(String tex) {
    char[] signs = signs(tex);
    return links.stream().anyMatch(link -> Arrays.equals(signs(link), signs));
  }

  private static char[] signs(String tex) {
    char[] signs = LAYOUT.matcher(tex).replaceAll("").toCharArray();
    Arrays.sort(signs);
    return signs;
  }

  boolean isEmpty() {
    return links.isEmpty();
  }

  String tex() {
    return String.join(" = ", links);
  }
}
