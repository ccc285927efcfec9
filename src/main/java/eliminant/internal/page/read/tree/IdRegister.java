package eliminant.internal.page.read.tree;

import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ids that a page has used so far, each with its place. */
public final class IdRegister {
  /** Ids that are written in running text, where Asciidoctor keeps no place. */
  public static final Pattern WRITTEN =
      Pattern.compile("(?U)(?:\\[\\[|anchor:|.\\[#|\\bid=\"?)([\\w:][\\w:.-]*)(?=[,\\[\\]\" >])");

  private static final Pattern NUMERIC_ROLE = Pattern.compile("\\.\\d[\\w:.-]*");

  private final Sources sources;
  private final Map<String, Place> places = new HashMap<>();
  private final Map<String, Deque<Place>> written = new HashMap<>();

  IdRegister(Sources sources) {
    this.sources = sources;
    for (Source source : sources.all()) {
      for (Matcher id = WRITTEN.matcher(source.text()); id.find(); ) {
        written
            .computeIfAbsent(id.group(1), key -> new ArrayDeque<>())
            .add(source.place(id.start(1), id.end(1)));
      }
    }
  }

  /** Takes the next id of the page, which may be that of a block, and reports a second use. */
  void add(String id, @Nullable BlockNote note, Place nearest) {
    Deque<Place> candidates = written.getOrDefault(id, new ArrayDeque<>());
    Place place =
        note != null && note.mentions(id)
            ? note.placeIn("id", id)
            : candidates.isEmpty() ? nearest : candidates.peek();
    candidates.remove(place);
    Place first = places.putIfAbsent(id, place);
    Optional<Fault> cut = note == null ? Optional.empty() : cutAtFullStop(id, note);
    if (first == null) {
      cut.ifPresent(sources::report);
    } else {
      sources.report(
          Fault.error(place, "the id " + id + " is used twice on this page")
              .withHint(cut.map(why -> why.message() + "; " + why.hint()).orElse(null))
              .withDetails(List.of("first used at " + first.fileAndLine())));
    }
    if (id.chars().anyMatch(Character::isWhitespace)) {
      sources.report(Fault.error(place, "an id cannot contain a space"));
    }
  }

  /** In {@code #eq:1.2} the id ends at the full stop, and 2 is unlikely to be meant as a role. */
  private static Optional<Fault> cutAtFullStop(String id, BlockNote note) {
    for (Source.Line line : note.lines()) {
      int start = line.text().indexOf("#" + id + ".");
      Matcher role = NUMERIC_ROLE.matcher(line.text());
      if (start >= 0 && role.region(start + 1 + id.length(), line.text().length()).lookingAt()) {
        Place place = line.place(role.start(), role.group().length());
        return Optional.of(
            Fault.warning(place, role.group() + " is read as a role, so the id is " + id)
                .withHint("write id=\"" + id + role.group() + "\" to keep it"));
      }
    }
    return Optional.empty();
  }
}
