package eliminant.internal.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plants slips in each checked display of the edition, on one page with its definitions. */
class EditionSlipsTest extends SiteFixture {
  private static final Pattern CHECKED =
      Pattern.compile("(?ms)^\\[stem%check([^\n]*)\\]\n\\+{4}\n(.*?)\n\\+{4}$");
  private static final Pattern ERROR = Pattern.compile("(?m)^index.adoc:(\\d+):\\d+: error: (.*)");

  @Test
  void everySlipInACheckedDisplayIsCaught() throws IOException {
    StringBuilder page = new StringBuilder();
    List<MatchResult> displays = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("site"))) {
      for (Path file : files.filter(one -> one.toString().endsWith(".adoc")).sorted().toList()) {
        String text = Files.readString(file);
        page.append(file.endsWith("notation.adoc") ? text + "\n" : "");
        displays.addAll(CHECKED.matcher(text).results().toList());
      }
    }
    assertTrue(displays.size() >= 25, displays.size() + " displays are checked");
    NavigableMap<Long, String> uncaught = new TreeMap<>();
    for (MatchResult display : displays) {
      String settings = display.group(1).replaceAll("#[\\w-]+|,app=(?:\"[^\"]*\"|[\\w-]+)", "");
      for (String slip : slips(display.group(2))) {
        uncaught.put(page.toString().lines().count() + 1, slip);
        page.append("[stem%check" + settings + "]\n++++\n" + slip + "\n++++\n\n");
      }
    }
    NavigableMap<Long, String> planted = new TreeMap<>(uncaught);
    source.write("index.adoc", page.toString());
    for (MatchResult error : ERROR.matcher(faults(Run.of("check", source))).results().toList()) {
      assertTrue(
          !error.group(2).matches(".*(is not a defined|no compute block|bad TeX).*"),
          error.group());
      uncaught.remove(planted.floorKey(Long.parseLong(error.group(1))));
    }
    assertEquals(List.of(), List.copyOf(uncaught.values()));
  }

  /** The formula with a stray digit after its last =, and with each of its signs changed. */
  private static List<String> slips(String tex) {
    int after =
        Pattern.compile("= ").matcher(tex).results().mapToInt(MatchResult::end).max().orElse(0);
    List<String> slips =
        new ArrayList<>(List.of(tex.substring(0, after) + "2 " + tex.substring(after)));
    for (int i = 0; i < tex.length(); i++) {
      int sign = "+-".indexOf(tex.charAt(i));
      if (sign >= 0) {
        slips.add(tex.substring(0, i) + "-+".charAt(sign) + tex.substring(i + 1));
      }
    }
    return slips;
  }
}
