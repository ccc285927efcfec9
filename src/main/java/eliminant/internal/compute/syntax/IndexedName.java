package eliminant.internal.compute.syntax;

import eliminant.algebra.Symbol;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A name that is a letter with indices: {@code a2}, <code>c_{1,2}</code>, or {@code f_k}. */
public record IndexedName(String letter, List<String> indices) {
  private static final Pattern LETTERED = Pattern.compile("(\\p{L}++)_(\\p{L}++)('*+)");

  public static Optional<IndexedName> of(String name) {
    Matcher parts = LETTERED.matcher(name);
    if (parts.matches()) {
      return Symbol.parse(parts.group(1) + parts.group(3))
          .flatMap(
              letter ->
                  Symbol.parse(parts.group(2))
                      .map(index -> new IndexedName(letter.toString(), List.of(index.toString()))));
    }
    return Symbol.parse(name)
        .filter(letter -> !letter.index().isEmpty())
        .map(
            letter ->
                new IndexedName(
                    letter.withIndices(List.of()).toString(),
                    List.of(letter.index().split(",", -1))));
  }
}
