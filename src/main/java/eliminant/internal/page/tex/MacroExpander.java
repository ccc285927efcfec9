package eliminant.internal.page.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Expands the macros of one formula or file, and takes in its definitions. */
final class MacroExpander {
  /** The commands that are carried out here. */
  static final Set<String> PRIMITIVES =
      Macros.commands(
          """
          newcommand renewcommand providecommand newenvironment renewenvironment def gdef edef xdef
          let futurelet global long expandafter noexpand @ifnextchar begin end""");

  /** TeX takes a macro that stands without braces after these for one argument. */
  private static final Set<String> WITH_ONE_ARGUMENT =
      Macros.commands(
          """
          acute bar breve check dot ddot dddot grave hat mathring tilde vec widehat widetilde
          widecheck overline underline overbrace underbrace overrightarrow overleftarrow sqrt boxed
          cancel phantom pmod text operatorname bm boldsymbol pmb mathbb mathbf mathcal mathfrak
          mathit mathrm mathscr mathsf mathtt mathbin mathop mathrel xrightarrow xleftarrow""");

  private static final Set<String> WITH_TWO_ARGUMENTS =
      Macros.commands("frac dfrac tfrac cfrac binom dbinom tbinom overset underset stackrel");

  private final Macros outer;
  private final TexInput in;
  private final List<TexToken> out = new ArrayList<>();

  /** The definitions made here that hold now, and those that held where each open group began. */
  private Map<String, Macro> defined = new HashMap<>();

  private final Deque<Map<String, Macro>> groups = new ArrayDeque<>();
  private boolean global;

  /** Thirty expansions that each double their argument would fill the memory. */
  private int tokensLeft;

  MacroExpander(List<TexToken> tokens, Macros outer) {
    this.outer = outer;
    this.in = new TexInput(tokens);
    this.tokensLeft = 50_000 + 100 * tokens.size();
  }

  Map<String, Macro> definitions() {
    return defined;
  }

  /** All that is not a definition. */
  List<TexToken> expand() {
    while (in.hasNext()) {
      TexToken token = in.next();
      if (token.is("\\begin") || token.is("\\end")) {
        token = withEnvironment(token);
      }
      if (!expandOnce(token) && !define(token)) {
        emit(token);
      }
    }
    return out;
  }

  private TexToken withEnvironment(TexToken command) {
    List<TexToken> name = in.argument(command);
    String text = command.text() + "{" + TexTokens.text(name) + "}";
    return new TexToken(text, TexTokens.spanning(command, name), false);
  }

  private @Nullable Macro meaning(TexToken token) {
    Macro own = defined.get(token.text());
    return token.literal() ? null : own != null ? own : outer.get(token.text());
  }

  private boolean expandOnce(TexToken token) {
    Macro macro = meaning(token);
    if (macro != null) {
      List<TexToken> made = macro.expand(token, in);
      tokensLeft -= made.size() + 1;
      if (tokensLeft < 0) {
        throw new TexException(token, "a macro expands endlessly");
      }
      in.push(made);
    } else if (token.is("\\noexpand")) {
      in.push(List.of(in.next(token).asLiteral()));
    } else if (token.is("\\expandafter")) {
      TexToken held = in.next(token);
      TexToken second = in.next(token);
      in.push(expandOnce(second) ? List.of(held) : List.of(held, second));
    } else if (token.is("\\@ifnextchar")) {
      String wanted = in.next(token).text();
      List<TexToken> then = in.argument(token);
      List<TexToken> otherwise = in.argument(token);
      in.push(in.comes(wanted) ? then : otherwise);
    } else {
      return false;
    }
    return true;
  }

  private boolean define(TexToken command) {
    switch (command.text()) {
      case "\\newcommand", "\\renewcommand", "\\providecommand" -> {
        in.take("*");
        TexToken name = name(in.argument(command), command);
        Macro macro = Macro.readLatex(in, command);
        if (!command.is("\\providecommand")
            || (meaning(name) == null && !outer.isBuiltIn(name.text()))) {
          put(name.text(), macro);
        }
      }
      case "\\newenvironment", "\\renewenvironment" -> {
        in.take("*");
        String name = "{" + TexTokens.text(in.argument(command)) + "}";
        put("\\begin" + name, Macro.readLatex(in, command));
        put("\\end" + name, Macro.of(in.argument(command)));
      }
      case "\\def", "\\gdef", "\\edef", "\\xdef" -> {
        TexToken name = name(in.item(command), command);
        Macro macro = Macro.readPlain(in, command);
        boolean early = command.is("\\edef") || command.is("\\xdef");
        global |= command.is("\\gdef") || command.is("\\xdef");
        put(name.text(), early ? macro.withBody(expandedNow(macro.body())) : macro);
      }
      case "\\let" -> {
        TexToken name = name(in.item(command), command);
        in.take("=");
        put(name.text(), copyOf(in.next(command)));
      }
      case "\\futurelet" -> {
        TexToken name = name(in.item(command), command);
        List<TexToken> ahead = List.of(in.next(command), in.next(command));
        put(name.text(), copyOf(ahead.get(1)));
        in.push(ahead);
      }
      case "\\global" -> global = true;
      default -> {
        return command.is("\\long");
      }
    }
    return true;
  }

  private static TexToken name(List<TexToken> written, TexToken command) {
    List<TexToken> name = TexTokens.strip(written);
    if (name.size() != 1 || !(name.get(0).isCommand() || name.get(0).text().charAt(0) >= '~')) {
      throw new TexException(
          name.isEmpty() ? command : name.get(0), "the name of a macro is \\ and then letters");
    }
    return name.get(0);
  }

  private Macro copyOf(TexToken token) {
    Macro macro = meaning(token);
    return macro != null ? macro : Macro.of(List.of(token.asLiteral()));
  }

  private List<TexToken> expandedNow(List<TexToken> body) {
    var inner = new MacroExpander(body, outer);
    inner.defined = new HashMap<>(defined);
    inner.tokensLeft = tokensLeft;
    List<TexToken> expanded = inner.expand();
    tokensLeft = inner.tokensLeft;
    // What \noexpand held back is to be expanded when the new macro is used.
    List<TexToken> held = body.stream().map(TexToken::asLiteral).toList();
    return expanded.stream().map(t -> held.contains(t) ? t.with(t.text()) : t).toList();
  }

  private void put(String name, Macro macro) {
    if (global) {
      groups.forEach(group -> group.put(name, macro));
    } else if (!groups.isEmpty()) {
      defined = new HashMap<>(defined);
    }
    defined.put(name, macro);
    global = false;
  }

  private void emit(TexToken token) {
    if (token.nesting() > 0) {
      groups.push(defined);
    } else if (token.nesting() < 0 && !groups.isEmpty()) {
      defined = groups.pop();
    } else if ((token.is("&") || token.is("\\\\")) && !groups.isEmpty()) {
      defined = groups.getFirst();
    }
    // Typesetters read this macro themselves, as a table begins.
    Macro stretch = token.begins().isEmpty() ? null : meaning(token.with("\\arraystretch"));
    if (stretch != null && !DisplayParser.isDisplay(token)) {
      out.addAll(
          TexTokens.of("\\def\\arraystretch{" + TexTokens.text(stretch.body()) + "}", token));
    }
    out.add(token);
    if (WITH_ONE_ARGUMENT.contains(token.text()) || WITH_TWO_ARGUMENTS.contains(token.text())) {
      braceArguments(token);
    }
  }

  /** Puts braces around each argument that is a macro, as in {@code \hat\x}. */
  private void braceArguments(TexToken command) {
    List<TexToken> held = new ArrayList<>();
    int wanted = WITH_TWO_ARGUMENTS.contains(command.text()) ? 2 : 1;
    boolean optional = in.comes("[");
    while (wanted > 0 && in.peek().isPresent() && !in.comes("}")) {
      held.addAll(in.skipSpaces());
      List<TexToken> item = in.item(command);
      Macro macro = meaning(item.get(0));
      boolean whole = !optional && macro != null && macro.arguments() == 0;
      held.addAll(whole ? TexTokens.between("{", item, "}", item.get(0)) : item);
      wanted -= optional ? 0 : 1;
      optional &= !item.get(0).is("]");
    }
    in.push(held);
  }
}
