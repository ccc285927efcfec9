package eliminant.internal.page.read.bibliography;

import eliminant.internal.page.tex.Macros;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.platform.Resources;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jbibtex.BibTeXDatabase;
import org.jbibtex.BibTeXEntry;
import org.jbibtex.BibTeXObject;
import org.jbibtex.BibTeXParser;
import org.jbibtex.BibTeXPreamble;
import org.jbibtex.BibTeXString;
import org.jbibtex.Key;
import org.jbibtex.ParseException;
import org.jbibtex.TokenMgrException;
import org.jspecify.annotations.Nullable;

/**
 * Parses a BibTeX file. The library gets one entry at a time: it keeps no places, stops at the
 * first fault, and would open any file that an {@code @include} names.
 */
public final class BibParser {
  private static final String HEAD = "@\\s*(\\p{L}+)\\s*[{(]";
  private static final Pattern START = Pattern.compile("(?m)^[ \t]*%.*|" + HEAD);
  private static final Pattern NEXT_ENTRY = Pattern.compile("\n[ \t]*" + HEAD);
  private static final Pattern UNOPENED = Pattern.compile("(?m)^[ \t]*@\\p{L}+[ \t]+[^\\s{(]+,$");
  private static final Pattern KEY = Pattern.compile("\\s*([^\\s,={}]+)\\s*(?:,|\\}\\z)");
  private static final Pattern LEXICAL = Pattern.compile("line (\\d+), column (\\d+)");

  private final String path;
  private final String text;
  private final int[] lineStarts;
  private final Map<String, BibEntry> entries = new LinkedHashMap<>();
  private final Map<String, Place> unreadable = new LinkedHashMap<>();
  private final List<BibTeXString> strings = new ArrayList<>();
  private final StringBuilder preamble = new StringBuilder();
  private final List<Fault> faults = new ArrayList<>();

  private BibParser(String path, String text) {
    this.path = path;
    this.text = text;
    this.lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(i -> i == 0 || text.charAt(i - 1) == '\n')
            .toArray();
  }

  /** The entries that can be read, with a warning for each of the others. */
  public static Faulted<BibFile> parse(String path, String text) {
    var parser = new BibParser(path, text);
    Matcher start = START.matcher(text);
    for (int next = 0; start.find(next); ) {
      next = start.group(1) == null ? start.end() : parser.read(start);
    }
    UNOPENED
        .matcher(text)
        .results()
        .forEach(head -> parser.warn(parser.place(head.start(), 1), "this entry is missing its {"));
    parser.expandMacros();
    parser.entries.replaceAll((key, entry) -> parser.inherit(entry));
    return new Faulted<>(new BibFile(path, parser.entries, parser.unreadable), parser.faults);
  }

  /** Reads the entry with this head, and returns the offset of its end. */
  private int read(Matcher head) {
    String type = head.group(1).toLowerCase(Locale.ROOT);
    var entry = new StringBuilder(head.group().replace('(', '{'));
    boolean closed = copyBody(head.end(), entry, type.equals("comment"));
    int end = head.start() + entry.length();
    Matcher key = KEY.matcher(entry).region(head.group().length(), entry.length());
    String name = key.lookingAt() ? key.group(1) : "";
    Place place = place(head.start() + (name.isEmpty() ? 0 : key.start(1)), name.length());
    if (type.equals("comment") || (type.equals("preamble") && !closed)) {
      return closed ? end : head.end();
    } else if (type.equals("preamble")) {
      parse(entry.toString(), head.start(), "", type, place);
    } else if (type.equals("include")) {
      warn(place, "@include is not followed");
    } else if (!closed) {
      unreadable.put(name, place);
      warn(place, "this entry is never closed, as a brace or a quotation mark is missing");
    } else if (name.isEmpty() && !type.equals("string")) {
      warn(place, "this entry does not start with a key and a comma");
    } else if (name.isEmpty() || entry.charAt(key.end() - 1) == ',') {
      if (!name.isEmpty()) {
        // The library allows fewer characters in a key than BibTeX does.
        entry.replace(key.start(1), key.end(1), "k".repeat(name.length()));
      }
      parse(entry.toString(), head.start(), name, type, place);
    }
    return end;
  }

  /** Copies up to the closing brace, with spaces for comments; false if another entry is first. */
  private boolean copyBody(int from, StringBuilder out, boolean holdsEntries) {
    char close = text.charAt(from - 1) == '(' ? ')' : '}';
    Matcher next = NEXT_ENTRY.matcher(text);
    int limit = !holdsEntries && next.find(from) ? next.start() : text.length();
    int depth = 0;
    boolean quoted = false;
    boolean comment = false;
    for (int i = from; i < limit; i++) {
      char c = text.charAt(i);
      boolean outside = depth == 0 && !quoted;
      comment = c != '\n' && (comment || (c == '%' && outside && !holdsEntries));
      if (c == close && outside && !comment) {
        out.append('}');
        return true;
      }
      out.append(comment || (outside && Character.isSpaceChar(c)) ? ' ' : c);
      if (comment) {
        continue;
      }
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      quoted ^= c == '"' && depth == 0 && !holdsEntries && text.charAt(i - 1) != '\\';
    }
    return false;
  }

  private void parse(String entry, int offset, String key, String type, Place place) {
    try {
      BibTeXDatabase parsed = library(place).parse(new StringReader(entry));
      strings.addAll(parsed.getStrings().values());
      for (BibTeXObject object : parsed.getObjects()) {
        if (object instanceof BibTeXPreamble tex) {
          preamble.append(tex.getValue().toUserString()).append('\n');
        }
      }
      for (BibTeXEntry work : parsed.getEntries().values()) {
        SortedMap<String, String> fields = new TreeMap<>();
        work.getFields()
            .forEach((f, v) -> fields.put(f.getValue().toLowerCase(Locale.ROOT), v.toUserString()));
        BibEntry first = entries.putIfAbsent(key, new BibEntry(key, type, fields, place));
        if (first != null) {
          warn(place, key + " is already the key of the entry at line " + first.place().line());
        }
      }
    } catch (ParseException | TokenMgrException e) {
      Place stop = stop(e, place(offset, 1));
      unreadable.put(key, stop);
      faults.add(
          Fault.warning(stop, "this entry cannot be read from here on, so it is left out")
              .withHint("write each field as name = {value}, with a comma after it"));
    }
  }

  /** Where the library stopped, in an entry that starts at the given place. */
  private Place stop(Exception failure, Place start) {
    Matcher found = LEXICAL.matcher(String.valueOf(failure.getMessage()));
    if (!found.find()) {
      return start;
    }
    int line = Math.max(1, Integer.parseInt(found.group(1)));
    int column = Math.max(1, Integer.parseInt(found.group(2)));
    return new Place(
        path, start.line() + line - 1, column + (line > 1 ? 0 : start.column() - 1), 1);
  }

  private BibTeXParser library(Place entry) throws ParseException {
    var parser =
        new BibTeXParser() {
          @Override
          public void checkStringResolution(Key name, @Nullable BibTeXString string) {
            // Exports write month = June, which reads well enough as it stands.
            if (string == null && !CslItems.isMonth(name.getValue())) {
              warn(entry, "this entry uses " + name.getValue() + ", which no @string defines");
            }
          }

          @Override
          public void checkCrossReferenceResolution(Key key, @Nullable BibTeXEntry parent) {}
        };
    strings.forEach(parser::addMacro);
    return parser;
  }

  /** Expands the macros of the preamble, and those that exported files take for granted. */
  private void expandMacros() {
    // A preamble may hold any TeX, so what is not a definition is passed over without a warning.
    Macros macros =
        Macros.standard("\\url"::equals)
            .withFile(path, preamble.toString(), fault -> {})
            .withFile(path, Resources.text("tex/bibtex.tex"), fault -> {});
    entries
        .values()
        .forEach(work -> work.fields().replaceAll((name, tex) -> macros.expandText(tex)));
  }

  private BibEntry inherit(BibEntry entry) {
    String key = entry.field("crossref");
    BibEntry parent =
        key.isEmpty() ? null : new BibFile(path, entries, Map.of()).find(key).orElse(null);
    if (parent == null) {
      if (!key.isEmpty()) {
        warn(entry.place(), "this entry has the crossref " + key + ", which is not in the file");
      }
      return entry;
    }
    SortedMap<String, String> fields = new TreeMap<>(parent.fields());
    fields.put("booktitle", parent.field("booktitle", "title"));
    fields.putAll(entry.fields());
    return new BibEntry(entry.key(), entry.type(), fields, entry.place());
  }

  private void warn(Place place, String message) {
    faults.add(Fault.warning(place, message));
  }

  private Place place(int offset, int length) {
    int found = Arrays.binarySearch(lineStarts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Place(path, line + 1, offset - lineStarts[line] + 1, Math.max(1, length));
  }
}
