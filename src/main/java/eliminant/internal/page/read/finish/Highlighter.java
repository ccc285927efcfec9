package eliminant.internal.page.read.finish;

import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Inline.Token;
import eliminant.internal.page.document.Node;
import eliminant.internal.support.fault.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Highlights the tokens of source listings, by the lexers of Rouge that come with AsciidoctorJ. */
public final class Highlighter {
  private static final String LEXERS = "/gems/rouge-3.30.0/lib/rouge/lexers/";

  /** Longer listings stay plain, since lexing them would hold up the build. */
  private static final int LONGEST = 100_000;

  /** The name of a lexer, and then other names of its language. */
  private static final List<String> NAMES =
      List.of(
          "python py python3 sage sympy pycon",
          "javascript js mjs",
          "typescript ts",
          "shell sh bash zsh ksh",
          "console terminal shell-session",
          "cpp c++ cxx",
          "csharp cs c#",
          "fsharp f#",
          "tex latex",
          "haskell hs",
          "julia jl",
          "mathematica wl wolfram",
          "matlab octave",
          "ruby rb",
          "rust rs",
          "go golang",
          "kotlin kt",
          "yaml yml",
          "markdown md",
          "make makefile",
          "docker dockerfile",
          "diff patch",
          "common_lisp lisp elisp",
          "lean lean4");

  private static final Map<String, String> ALIASES = new HashMap<>();

  static {
    for (String line : NAMES) {
      List<String> names = List.of(line.split(" ", -1));
      names.forEach(name -> ALIASES.put(name, names.get(0)));
    }
  }

  private Highlighter() {}

  /** The name of the lexer for a language, if there is one. */
  static Optional<String> lexer(String language) {
    String lower = language.toLowerCase(Locale.ROOT);
    return Optional.of(ALIASES.getOrDefault(lower, lower))
        .filter(name -> name.matches("\\w+"))
        .filter(name -> Highlighter.class.getResource(LEXERS + name + ".rb") != null);
  }

  /** The well-known language that an unknown name is one typo away from. */
  public static Optional<String> misspelt(String language) {
    return language.length() < 5 || lexer(language).isPresent()
        ? Optional.empty()
        : ALIASES.keySet().stream()
            .sorted()
            .filter(name -> Spelling.distance(language, name) == 1)
            .findFirst();
  }

  /** The page; {@code lex} gives, for a text and a lexer, rows of a type and its characters. */
  public static Node apply(Node root, BiFunction<String, String, List<List<String>>> lex) {
    return root.map(
        node ->
            node.kind() instanceof Block.Listing listing
                ? lexer(listing.language()).map(name -> highlight(node, name, lex)).orElse(node)
                : node);
  }

  /** The text is lexed as one, though callouts and other nodes stand within it. */
  private static Node highlight(
      Node listing, String lexer, BiFunction<String, String, List<List<String>>> lex) {
    StringBuilder code = new StringBuilder();
    for (Node child : listing.children()) {
      code.append(child.kind() instanceof Inline.Text text ? text.text() : "");
    }
    String whole = code.append('\n').toString();
    code.setLength(0);
    @Nullable Token[] types = new Token[whole.length()];
    for (List<String> token :
        whole.length() > LONGEST ? List.<List<String>>of() : lex.apply(whole, lexer)) {
      int start = code.length();
      if (!whole.startsWith(token.get(1), start)) {
        return listing;
      }
      Arrays.fill(types, start, code.append(token.get(1)).length(), type(token.get(0)));
    }
    List<Node> parts = new ArrayList<>();
    int at = 0;
    for (Node child : listing.children()) {
      if (!(child.kind() instanceof Inline.Text text)) {
        parts.add(child);
        continue;
      }
      for (int end = at + text.text().length(); at < end; ) {
        int start = at;
        Token type = whole.charAt(at) == '\n' ? null : types[at];
        while (at < end && (whole.charAt(at) == '\n' ? null : types[at]) == type) {
          at++;
        }
        Node words = Node.text(whole.substring(start, at), child.place());
        parts.add(type == null ? words : Node.of(type, child.place(), List.of(words)));
      }
    }
    return listing.with(parts);
  }

  private static @Nullable Token type(String rouge) {
    String[] path = (rouge + ".").split("\\.", -1);
    return switch (path[0] + "." + path[1]) {
      case "Operator.Word", "Comment.Preproc", "Generic.Heading" -> Token.KEYWORD;
      case "Name.Function",
          "Name.Class",
          "Name.Builtin",
          "Name.Tag",
          "Name.Decorator",
          "Name.Label",
          "Name.Attribute",
          "Keyword.Type" ->
          Token.NAME;
      case "Literal.String" -> Token.STRING;
      case "Literal.Number" -> Token.NUMBER;
      case "Generic.Inserted" -> Token.INSERTED;
      case "Generic.Deleted" -> Token.DELETED;
      case "Generic.Prompt" -> Token.COMMENT;
      default ->
          path[0].equals("Keyword")
              ? Token.KEYWORD
              : path[0].equals("Comment") ? Token.COMMENT : null;
    };
  }
}
