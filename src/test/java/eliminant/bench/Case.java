package eliminant.bench;

import eliminant.internal.compute.functions.Builtin;
import eliminant.internal.compute.functions.Functions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** An input of one function, from {@code src/bench/functions.txt}, with the peers' calls for it. */
record Case(String function, String label, String source, Map<Peer, String> calls) {
  private static final Path FOLDER = Path.of("src/bench");

  /** The cases whose whole name matches one of the patterns, or all if there is none. */
  static List<Case> read(List<String> patterns) throws IOException {
    List<Case> cases = new ArrayList<>();
    Map<Peer, String> calls = new EnumMap<>(Peer.class);
    String function = "";
    for (String line : Files.readAllLines(FOLDER.resolve("functions.txt"))) {
      String[] parts = line.split("[:=] ?", 2);
      if (line.startsWith("[")) {
        function = line.substring(1, line.length() - 1);
        calls.clear();
      } else if (line.matches("[A-Z]+=.*")) {
        calls.compute(Peer.valueOf(parts[0]), (peer, old) -> parts[1].isEmpty() ? null : parts[1]);
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        String[] lines = parts[1].split(" ; ", 2);
        if (lines[0].startsWith("< ")) {
          lines[0] = Files.readString(FOLDER.resolve(lines[0].substring(2))).strip();
        }
        String source = String.join(" ; ", lines);
        cases.add(new Case(function, parts[0], source, new EnumMap<>(calls)));
      }
    }
    Functions.all().stream()
        .map(Builtin::name)
        .filter(name -> cases.stream().noneMatch(found -> found.function.equals(name)))
        .forEach(name -> Timing.print("There is no case for %s.", name));
    return cases.stream()
        .filter(found -> Functions.named(found.function).isPresent())
        .filter(found -> patterns.isEmpty() || patterns.stream().anyMatch(found.name()::matches))
        .toList();
  }

  String name() {
    return function + "/" + label;
  }

  /** The script, whose last call is the one to be timed. It shows nothing. */
  String script() {
    List<String> lines = new ArrayList<>(List.of(RandomInputs.expand(source).split(" ; |\n", -1)));
    lines.add("result = " + lines.remove(lines.size() - 1).replace("show ", ""));
    return String.join("\n", lines) + "\n";
  }
}
