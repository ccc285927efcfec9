package eliminant.internal.site.examples;

import eliminant.internal.render.view.Masthead;
import java.util.List;
import java.util.stream.Stream;

/**
 * The site as a citation names it.
 *
 * @param author the attribute {@code site-author}; empty where none is set
 */
public record Publisher(Masthead site, String author) {
  /** Several names are parted by semicolons, as in the author line of AsciiDoc. */
  List<String> authors() {
    return Stream.of(author.split(";", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }
}
