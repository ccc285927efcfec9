package eliminant.internal.page.tex;

import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.platform.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The definitions in {@code latex.tex}. Each is one line, which is read when it is first used. */
final class LatexCommands {
  private static final Map<String, String> LINES = lines();
  private static final Map<String, Macro> READ = new ConcurrentHashMap<>();

  private LatexCommands() {}

  private static Map<String, String> lines() {
    Map<String, String> lines = new HashMap<>();
    for (String line : Resources.text("tex/latex.tex").split("\n", -1)) {
      if (line.startsWith("\\newenvironment")) {
        String name = line.substring(line.indexOf('{'), line.indexOf('}') + 1);
        lines.put("\\begin" + name, line);
        lines.put("\\end" + name, line);
      } else if (line.startsWith("\\")) {
        int name = line.indexOf('\\', 1);
        lines.put(line.substring(name, TexTokens.endOfToken(line, name)), line);
      }
    }
    return lines;
  }

  static @Nullable Macro get(String name) {
    String line = LINES.get(name);
    if (line != null && !READ.containsKey(name)) {
      List<TexToken> tokens = TexTokens.of(line, Origin.at(Place.of("")));
      var expander = new MacroExpander(tokens, Macros.standard(command -> false));
      expander.expand();
      READ.putAll(expander.definitions());
    }
    return line == null ? null : READ.get(name);
  }
}
