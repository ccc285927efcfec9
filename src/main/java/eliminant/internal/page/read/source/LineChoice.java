package eliminant.internal.page.read.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Selects the lines of an included file by {@code lines}, {@code tag} or {@code tags}.
 *
 * @param complain is told what is wrong with the choice
 */
public record LineChoice(List<Source.Line> lines, Consumer<String> complain) {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(\\.\\.(?:-1|(\\d{1,9}))?)?");
  private static final Pattern TAG = Pattern.compile("\\b(tag|end)::(\\S+?)\\[\\](?= |$)");

  private record Region(String tag, boolean selected, int line) {}

  public List<Source.Line> by(Map<String, String> attributes) {
    String ranges = attributes.getOrDefault("lines", "");
    String tags = attributes.getOrDefault("tag", attributes.getOrDefault("tags", ""));
    if (!ranges.isBlank()) {
      return byNumber(ranges);
    }
    return tags.isBlank() ? lines : byTag(tags);
  }

  private List<Source.Line> byNumber(String ranges) {
    boolean[] chosen = new boolean[lines.size() + 1];
    for (String range : ranges.split("[,;]", -1)) {
      Matcher parts = RANGE.matcher(range.strip());
      if (!parts.matches()) {
        complain.accept("\"" + range + "\" is not a line or a range of lines such as 3..7");
        continue;
      }
      int from = Integer.parseInt(parts.group(1));
      int open = parts.group(2) == null ? from : lines.size();
      int to = parts.group(3) == null ? open : Integer.parseInt(parts.group(3));
      if (from > lines.size()) {
        complain.accept("it has no line " + from);
      }
      for (int line = from; line <= Math.min(to, lines.size()); line++) {
        chosen[line] = true;
      }
    }
    return lines.stream().filter(line -> chosen[line.number()]).toList();
  }

  /** Follows AsciiDoc: {@code *} is every tagged region, {@code **} every line, {@code !} not. */
  private List<Source.Line> byTag(String tags) {
    Map<String, Boolean> wanted = new LinkedHashMap<>();
    for (String tag : tags.strip().split("\\s*[,;]\\s*", -1)) {
      wanted.put(tag.replaceFirst("^!", ""), !tag.startsWith("!"));
    }
    wanted.remove("");
    boolean starFirst = wanted.keySet().stream().limit(1).anyMatch("*"::equals);
    Boolean everything = wanted.remove("**");
    Boolean others = wanted.remove("*");
    boolean outside;
    if (everything != null) {
      outside = everything;
      if (others == null && !outside && wanted.values().stream().limit(1).anyMatch(v -> !v)) {
        others = true;
      }
    } else {
      outside = others == null ? !wanted.containsValue(true) : starFirst && !others;
    }
    return select(wanted, outside, others);
  }

  private List<Source.Line> select(
      Map<String, Boolean> wanted, boolean outside, @Nullable Boolean others) {
    List<Source.Line> chosen = new ArrayList<>();
    Deque<Region> open = new ArrayDeque<>();
    Set<String> unseen = new LinkedHashSet<>(wanted.keySet());
    unseen.removeIf(tag -> !wanted.getOrDefault(tag, false));
    for (Source.Line line : lines) {
      Region inner = open.peek();
      boolean selected = inner == null ? outside : inner.selected();
      Matcher directive = TAG.matcher(line.text());
      if (!directive.find()) {
        if (selected) {
          chosen.add(line);
        }
        continue;
      }
      String tag = directive.group(2);
      Boolean choice = wanted.get(tag);
      if (directive.group(1).equals("tag")) {
        unseen.remove(tag);
        if (choice != null) {
          open.push(new Region(tag, choice, line.number()));
        } else if (others != null) {
          open.push(new Region(tag, others && (inner == null || selected), line.number()));
        }
      } else if (inner != null && inner.tag().equals(tag)) {
        open.pop();
      } else if (choice != null) {
        open.removeIf(region -> region.tag().equals(tag));
        complain.accept("end::" + tag + "[] on its line " + line.number() + " is out of place");
      }
    }
    for (Region region : open) {
      complain.accept("tag::" + region.tag() + "[] on its line " + region.line() + " has no end");
    }
    unseen.forEach(tag -> complain.accept("it has no tag::" + tag + "[]"));
    return chosen;
  }
}
