package eliminant.internal.compute.functions;

import eliminant.algebra.AlgebraException;
import eliminant.internal.support.fault.Count;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A call as the manual writes it: {@code resultant(f, g, x)}, {@code diff(e, x[, n])}. */
public final class Signature {
  private final String text;
  private final String name;

  /** The names of the arguments, for each number of them that a call may have. */
  private final NavigableMap<Integer, List<String>> forms = new TreeMap<>();

  /** Here {@code [, n]} may be left out, and "or" may separate two forms that differ by one. */
  public Signature(String text) {
    this.text = text;
    name = text.substring(0, text.indexOf('('));
    for (String form : text.split(" or ", -1)) {
      String inside = form.substring(name.length() + 1, form.length() - 1);
      add(inside.split("\\[", -1)[0]);
      add(inside.replace("[", "").replace("]", ""));
    }
  }

  private void add(String list) {
    List<String> names = List.of(list.split(", ", -1));
    forms.put(names.size(), names);
  }

  String name() {
    return name;
  }

  /** The names of so many arguments; refuses the wrong number. */
  public List<String> require(int given) {
    List<String> names = forms.get(given);
    if (names == null) {
      String wanted =
          (forms.size() > 1 ? forms.firstKey() + " or " : "")
              + Count.of(forms.lastKey(), "argument");
      throw new AlgebraException(name + " takes " + wanted + ", not " + given, "write " + text);
    }
    return names;
  }

  @Override
  public String toString() {
    return text;
  }
}
