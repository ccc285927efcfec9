package eliminant.internal.compute.syntax;

import eliminant.algebra.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Reads a name with the indices and the arguments that belong to it. */
record NameParser(Cursor in, Vocabulary vocabulary, Parser parser) {
  /** A word before a bracket is always a call, so that a new function changes no script. */
  ExprSyntax use() {
    Token first = in.take();
    List<ExprSyntax> parts = new ArrayList<>();
    String name = withIndices(first, parts);
    if (parts.isEmpty() && isOfFamily(name)) {
      name = split(first, parts);
    }
    int indices = parts.size();
    boolean opens = in.peek().is("(");
    ExprSyntax.Name head = new ExprSyntax.Name(first.span(), name, opens ? in.bracket() : null);
    if (opens
        && (Symbol.parse(name).isEmpty()
            || in.opensListing()
            || vocabulary.takesArguments(name, indices))) {
      parts.addAll(parser.listed(parser::equation));
    } else if (indices == 0) {
      return head;
    }
    return new ExprSyntax.Call(in.since(first), head, indices, List.copyOf(parts));
  }

  /** Whether a name such as {@code f1} has no definition of its own, but its family has. */
  private boolean isOfFamily(String name) {
    return !vocabulary.isValue(name)
        && !vocabulary.isFunction(name, 0, true)
        && IndexedName.of(name)
            .filter(
                member ->
                    vocabulary.isFunction(member.letter(), member.indices().size(), false)
                        || (in.peek().is("(")
                            && vocabulary.isFunction(
                                member.letter(), member.indices().size(), true)))
            .isPresent();
  }

  /**
   * The letter of a name such as {@code f1} or {@code f_k}, whose indices are added to the list.
   */
  private static String split(Token token, List<ExprSyntax> indices) {
    IndexedName name = IndexedName.of(token.text()).orElseThrow();
    for (String index : name.indices()) {
      indices.add(
          Character.isDigit(index.charAt(0))
              ? Numerals.read(new Token(Token.Kind.NUMBER, index, token.span(), false))
              : new ExprSyntax.Name(token.span(), index, null));
    }
    return name.letter();
  }

  /** The name just taken. If indices in braces follow, they are read and added to the list. */
  private String withIndices(Token first, List<ExprSyntax> indices) {
    String name = first.text();
    if (name.endsWith("'") && in.peek().touches(first) && in.peek(1).is("{") && in.skip("_")) {
      name += "_";
    }
    if (!name.endsWith("_") || !in.peek().is("{")) {
      return name;
    }
    indices.addAll(parser.listed(parser::expression));
    StringBuilder letter = new StringBuilder(name.substring(0, name.length() - 1));
    while (in.peek().touches(in.peek(-1)) && in.skip("'")) {
      letter.append('\'');
    }
    if (indices.isEmpty()) {
      throw new Problem(in.since(first), "the index is missing", null);
    }
    return Symbol.parse(letter.toString())
        .filter(symbol -> symbol.index().isEmpty())
        .orElseThrow(
            () ->
                new Problem(
                    in.since(first),
                    "only a single letter can have computed indices",
                    "write a_{k} or c_{i,j}; an item of a list is L[k]"))
        .toString();
  }

  /** Reads {@code T(n) = e}, of which the first token has been taken. */
  StatementSyntax function(Token first) {
    List<ExprSyntax> parts = new ArrayList<>();
    String name = withIndices(first, parts);
    if (parts.isEmpty() && Symbol.parse(name).isEmpty() && IndexedName.of(name).isPresent()) {
      name = split(first, parts);
    }
    int indices = parts.size();
    if (in.peek().is("(")) {
      parts.addAll(parser.listed(parser::equation));
    }
    if (parts.isEmpty() || !in.peek().is("=")) {
      throw new Problem(
          in.since(first),
          "only a name or a function can be defined",
          "write f = e, T(n) = e or a_{k} = e");
    }
    in.take();
    vocabulary.addFunction(name, indices, parts.size() > indices);
    List<ExprSyntax.Name> names = new ArrayList<>();
    for (ExprSyntax part : parts) {
      if (!(part instanceof ExprSyntax.Name parameter)) {
        throw new Problem(
            part.span(),
            "a parameter must be a name",
            "write T(n) = e; a family can have first members of its own: T_0 = 1, then T_{n} = n T_{n-1}");
      }
      names.add(distinct(parameter, names));
    }
    ExprSyntax body = parser.equation();
    return new StatementSyntax.Function(
        in.since(first),
        name,
        names.subList(0, indices),
        names.subList(indices, names.size()),
        body);
  }

  /** {@code i in L, j in M}; a second {@code for} may take the place of a comma. */
  List<ExprSyntax.Counter> counters() {
    List<ExprSyntax.Counter> counters = new ArrayList<>();
    do {
      Token name = in.peek();
      if (name.kind() != Token.Kind.NAME || !in.peek(1).isWord("in")) {
        throw new Problem(
            name.kind() == Token.Kind.END ? in.peek(-1).span() : name.span(),
            "a name and its range are missing here",
            "write k in 1..n, or k in [2, 3, 5]");
      }
      in.take();
      in.take();
      ExprSyntax.Name counter =
          distinct(
              new ExprSyntax.Name(name.span(), name.text(), null),
              counters.stream().map(ExprSyntax.Counter::name).toList());
      counters.add(new ExprSyntax.Counter(counter, parser.expression()));
      if (counters.size() > ScriptReader.NESTING) {
        throw parser.tooDeep();
      }
    } while (in.skip(",") || parser.skipWord("for"));
    return List.copyOf(counters);
  }

  private static ExprSyntax.Name distinct(ExprSyntax.Name name, List<ExprSyntax.Name> earlier) {
    if (earlier.stream().anyMatch(other -> other.name().equals(name.name()))) {
      throw new Problem(name.span(), name.name() + " is listed twice", "choose another name");
    }
    return name;
  }
}
