package eliminant.internal.page.tex;

import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Origin;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The macros that hold at some point of a site. */
public final class Macros {
  /** What a preamble holds beside its definitions, and that has no bearing on them. */
  private static final Set<String> HARMLESS =
      commands("documentclass usepackage RequirePackage ProvidesPackage NeedsTeXFormat endinput");

  /** Environments that need nothing done to them, unless an option follows. */
  private static final Set<String> TABLES =
      Set.of(
          "{aligned}", "{gathered}", "{cases}", "{matrix}", "{pmatrix}", "{bmatrix}", "{vmatrix}");

  private final Map<String, Macro> byName;
  private final Predicate<String> builtIn;

  private Macros(Map<String, Macro> byName, Predicate<String> builtIn) {
    this.byName = byName;
    this.builtIn = builtIn;
  }

  /**
   * Those of LaTeX and its usual packages that the typesetter lacks.
   *
   * @param builtIn whether the typesetter has a command, which only {@code \providecommand} asks
   */
  public static Macros standard(Predicate<String> builtIn) {
    return new Macros(Map.of(), builtIn);
  }

  /** These and the definitions of a file, in which anything else gets a warning. */
  public Macros withFile(String file, String text, Consumer<Fault> report) {
    List<Origin.Run> lines = new ArrayList<>();
    int offset = 0;
    for (String line : text.split("\n", -1)) {
      lines.add(new Origin.Run(offset, new Place(file, lines.size() + 1, 1, line.length())));
      offset += line.length() + 1;
    }
    List<TexToken> tokens = new ArrayList<>(TexTokens.of(text, new Origin(lines)));
    tokens.removeIf(token -> token.text().startsWith("%"));
    var expander = new MacroExpander(tokens, this);
    try {
      reportIgnored(expandAll(expander, tokens), report);
    } catch (TexException e) {
      report.accept(e.fault());
    }
    return with(expander.definitions());
  }

  private static void reportIgnored(List<TexToken> tokens, Consumer<Fault> report) {
    int depth = 0;
    int line = 0;
    for (TexToken token : tokens) {
      // A file that was written for MathJax is one formula.
      if (token.isSpace() || token.text().matches("\\$|\\\\[()\\[\\]]")) {
        continue;
      }
      if (depth == 0 && token.place().line() != line && !HARMLESS.contains(token.text())) {
        report.accept(
            Fault.warning(token.place(), "this is not the definition of a macro, and is ignored")
                .withHint("delete it, or put % before it"));
      }
      line = token.place().line();
      depth += token.is("[") ? 1 : token.is("]") ? -1 : token.nesting();
    }
  }

  private Macros with(Map<String, Macro> more) {
    Map<String, Macro> all = new HashMap<>(byName);
    all.putAll(more);
    return new Macros(all, builtIn);
  }

  /**
   * A formula after its macros.
   *
   * @param after the macros for what follows, if the formula holds definitions alone
   */
  public record Expanded(List<TexToken> tokens, Optional<Macros> after) {}

  /**
   * The formula with no macro, no comment and no character that TeX would misread.
   *
   * @throws TexException if a definition or a use of one is malformed
   */
  public Expanded expand(Inline.Maths maths, Consumer<Fault> report) {
    Formula formula = maths.formula();
    List<TexToken> written = TexTokens.of(formula.tex(), maths.origin());
    var expander =
        new MacroExpander(TexCleanup.withoutComments(written, formula.display(), report), this);
    List<TexToken> tokens = TexTokens.strip(TexTables.plain(expandAll(expander, written), report));
    boolean defines = tokens.isEmpty() && !expander.definitions().isEmpty();
    return new Expanded(
        tokens, defines ? Optional.of(with(expander.definitions())) : Optional.empty());
  }

  /** By its name with no backslash, what each macro that takes arguments stands for. */
  public Map<String, String> notations() {
    Map<String, String> notations = new TreeMap<>();
    byName.forEach(
        (name, macro) -> {
          if (macro.arguments() > 0 && name.matches("\\\\[a-zA-Z]+")) {
            var body = (Inline.Maths) TexTokens.node(macro.body(), false, Place.of("")).kind();
            notations.put(name.substring(1), expandText(body.formula().tex()));
          }
        });
    return notations;
  }

  /** Text that may hold formulas, without the macros of files; the same if one is misused. */
  public String expandText(String tex) {
    Place nowhere = Place.of("");
    List<TexToken> tokens =
        tex.contains("\\") ? TexTokens.of(tex, Origin.at(nowhere)) : List.<TexToken>of();
    if (tokens.stream().noneMatch(token -> byName.containsKey(token.text()))) {
      return tex;
    }
    try {
      Node expanded = TexTokens.node(new MacroExpander(tokens, this).expand(), false, nowhere);
      return ((Inline.Maths) expanded.kind()).formula().tex();
    } catch (TexException | StackOverflowError e) {
      return tex;
    }
  }

  private static List<TexToken> expandAll(MacroExpander expander, List<TexToken> written) {
    try {
      return TexCleanup.clean(expander.expand());
    } catch (StackOverflowError e) {
      throw new TexException(written.get(0), "nested too deeply");
    }
  }

  /** Whether a formula can be typeset just as it is. Most can, and this scan is all they cost. */
  public boolean isPlain(String tex) {
    int tables = 0;
    for (int start = 0, end; start < tex.length(); start = end) {
      char first = tex.charAt(start);
      end = TexTokens.endOfToken(tex, start);
      if (first == '%' || first == '&' || first == '\\' || first >= '~') {
        String token = tex.substring(start, end);
        if ((token.equals("\\begin") || token.equals("\\end")) && isTable(tex, end)) {
          tables += token.equals("\\begin") ? 1 : -1;
        } else if ((token.equals("&") || token.equals("\\\\")) ? tables == 0 : needsWork(token)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isTable(String tex, int from) {
    int end = Math.max(from, tex.indexOf('}', from) + 1);
    String name = tex.substring(from, end);
    return TABLES.contains(name)
        && !tex.startsWith("[", end)
        && get("\\begin" + name) == null
        && get("\\arraystretch") == null;
  }

  private boolean needsWork(String token) {
    return token.startsWith("%")
        || get(token) != null
        || MacroExpander.PRIMITIVES.contains(token)
        || LineTags.COMMANDS.contains(token)
        || TexTables.SPANS.contains(token)
        || TexCleanup.changes(token);
  }

  @Nullable Macro get(String name) {
    Macro own = byName.get(name);
    return own != null ? own : LatexCommands.get(name);
  }

  boolean isBuiltIn(String name) {
    return builtIn.test(name);
  }

  /** The commands that have these names, which white space separates. */
  static Set<String> commands(String names) {
    return Set.of(("\\" + names.replaceAll("\\s+", " \\\\")).split(" ", -1));
  }
}
