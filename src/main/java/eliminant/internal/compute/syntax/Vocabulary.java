package eliminant.internal.compute.syntax;

import eliminant.internal.compute.model.Environment;
import java.util.HashSet;
import java.util.Set;

/** The names defined so far, as far as they decide how a statement is read. */
final class Vocabulary {
  private record Form(String name, int indices, boolean called) {}

  private final Set<String> values;
  private final Set<Form> functions = new HashSet<>();

  Vocabulary(Environment environment) {
    values = new HashSet<>(environment.names());
    environment
        .functions()
        .forEach(f -> addFunction(f.name(), f.indices().size(), !f.parameters().isEmpty()));
  }

  void addValue(String name) {
    values.add(name);
    functions.remove(new Form(name, 0, true));
  }

  void addFunction(String name, int indices, boolean called) {
    functions.add(new Form(name, indices, called));
    if (indices == 0) {
      values.remove(name);
    }
  }

  boolean isValue(String name) {
    return values.contains(name);
  }

  /** Whether there is a function with so many indices, which has parameters or has none. */
  boolean isFunction(String name, int indices, boolean called) {
    return functions.contains(new Form(name, indices, called));
  }

  /** The same for a family with parameters, or for any of its members, such as {@code P1(x)}. */
  boolean takesArguments(String name, int indices) {
    return isFunction(name, indices, true)
        || functions.stream()
            .anyMatch(
                form ->
                    form.indices == 0
                        && IndexedName.of(form.name)
                            .filter(
                                member ->
                                    member.letter().equals(name)
                                        && member.indices().size() == indices)
                            .isPresent());
  }
}
