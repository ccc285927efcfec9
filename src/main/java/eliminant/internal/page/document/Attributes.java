package eliminant.internal.page.document;

import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What any node may carry.
 *
 * @param id empty for none
 * @param roles the names by which a style sheet may select it
 * @param lang its language; empty if it is that of its parent
 * @param others further attributes by their HTML names, such as {@code width} or {@code title}; a
 *     writer may ignore them
 */
public record Attributes(
    String id, List<String> roles, String lang, SortedMap<String, String> others) {
  public static final Attributes NONE =
      new Attributes("", List.of(), "", Collections.emptySortedMap());

  public Attributes withId(String other) {
    return new Attributes(other, roles, lang, others);
  }

  public Attributes withLang(String other) {
    return new Attributes(id, roles, other, others);
  }

  /** With one more of the other attributes. */
  public Attributes plus(String name, String value) {
    SortedMap<String, String> more = new TreeMap<>(others);
    more.put(name, value);
    return new Attributes(id, roles, lang, more);
  }

  /** Without one of the other attributes. */
  public Attributes minus(String name) {
    SortedMap<String, String> fewer = new TreeMap<>(others);
    fewer.remove(name);
    return new Attributes(id, roles, lang, fewer);
  }

  public Attributes plusRole(String role) {
    List<String> more = Stream.concat(roles.stream(), Stream.of(role)).distinct().toList();
    return new Attributes(id, more, lang, others);
  }
}
