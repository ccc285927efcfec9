package eliminant.internal.compute.formula.atoms;

import eliminant.algebra.Limits;
import eliminant.internal.compute.formula.atoms.TexAtom.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * An author's own way to write a function, such as <code>(a_{#1}, b_{#2})</code>. It is found in
 * what is printed, so two formulas that look alike are read alike.
 */
public record OwnNotation(String function, List<TexAtom> pattern) {
  /** Reads the body of a macro. */
  public static OwnNotation of(String function, String body) {
    return new OwnNotation(function, AtomReader.read(body));
  }

  /** The atoms, with each use of this notation as one atom that holds its arguments. */
  public List<TexAtom> mark(List<TexAtom> atoms) {
    List<TexAtom> out = new ArrayList<>();
    for (int i = 0; i < atoms.size(); i++) {
      Optional<Map<String, List<TexAtom>>> found = Optional.empty();
      List<TexAtom> use = atoms.subList(i, Math.min(atoms.size(), i + pattern.size()));
      // Outside all brackets and scripts, an argument is one symbol.
      if (use.size() == pattern.size() && use.stream().noneMatch(TexAtom::isOperator)) {
        found = match(pattern, use, new TreeMap<>());
      }
      TexAtom atom =
          found.isEmpty()
              ? atoms.get(i)
              : new TexAtom(
                  Kind.NOTATION, function, List.copyOf(found.get().values()), TexAtom.span(use));
      out.add(atom.with(atom.parts().stream().map(this::mark).toList()));
      i += found.isEmpty() ? 0 : use.size() - 1;
    }
    return out;
  }

  private static Optional<Map<String, List<TexAtom>>> match(
      List<TexAtom> pattern, List<TexAtom> atoms, Map<String, List<TexAtom>> known) {
    Limits.checkpoint();
    if (pattern.isEmpty() || atoms.isEmpty()) {
      return pattern.size() == atoms.size() ? Optional.of(known) : Optional.empty();
    }
    TexAtom wanted = pattern.get(0);
    List<TexAtom> rest = pattern.subList(1, pattern.size());
    if (!wanted.is(Kind.NOTATION)) {
      TexAtom atom = atoms.get(0);
      Optional<Map<String, List<TexAtom>>> found =
          Optional.of(known).filter(unused -> atom.is(wanted.kind(), wanted.text()));
      for (int i = 0; i < wanted.parts().size(); i++) {
        int part = i;
        found = found.flatMap(so -> match(wanted.parts().get(part), atom.parts().get(part), so));
      }
      return found.flatMap(so -> match(rest, atoms.subList(1, atoms.size()), so));
    }
    for (int length = 1; length <= atoms.size(); length++) {
      List<TexAtom> argument = atoms.subList(0, length);
      Map<String, List<TexAtom>> more = new TreeMap<>(known);
      List<TexAtom> earlier = more.putIfAbsent(wanted.text(), argument);
      if (earlier == null || match(earlier, argument, known).isPresent()) {
        Optional<Map<String, List<TexAtom>>> found =
            match(rest, atoms.subList(length, atoms.size()), more);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }
}
