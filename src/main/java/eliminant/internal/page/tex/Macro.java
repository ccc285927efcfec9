package eliminant.internal.page.tex;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The meaning that a definition gives to a name.
 *
 * @param delimiters the tokens that must come before the first argument, and then after each
 * @param fallback the first argument when it is left out; null if that argument is not optional
 */
record Macro(
    List<List<String>> delimiters, @Nullable List<TexToken> fallback, List<TexToken> body) {
  static Macro of(List<TexToken> body) {
    return new Macro(List.of(List.of()), null, body);
  }

  /** Reads what follows the name in {@code \newcommand}: {@code [2][default]}, and the body. */
  static Macro readLatex(TexInput in, TexToken command) {
    String count = in.optional(command).map(TexTokens::text).orElse("0");
    if (!count.matches("\\d")) {
      throw new TexException(command, "a macro takes 0 to 9 arguments, not " + count);
    }
    List<List<String>> delimiters = Collections.nCopies(Integer.parseInt(count) + 1, List.of());
    List<TexToken> fallback = in.optional(command).orElse(null);
    return new Macro(delimiters, fallback, in.argument(command));
  }

  /** Reads what follows the name in {@code \def}: a pattern such as {@code (#1,#2)}, and a body. */
  static Macro readPlain(TexInput in, TexToken command) {
    List<List<String>> delimiters = new ArrayList<>(List.of(new ArrayList<>()));
    in.skipSpaces();
    while (in.hasNext() && !in.comes("{")) {
      TexToken token = in.next();
      if (!token.is("#")) {
        delimiters.get(delimiters.size() - 1).add(token.asDelimiter());
      } else if (in.take(String.valueOf(delimiters.size()))) {
        delimiters.add(new ArrayList<>());
      } else if (!in.comes("{")) {
        throw new TexException(token, "expected #" + delimiters.size());
      }
      if (token.isWord()) {
        in.skipSpaces();
      }
    }
    return new Macro(delimiters, null, in.argument(command));
  }

  int arguments() {
    return delimiters.size() - 1;
  }

  Macro withBody(List<TexToken> other) {
    return new Macro(delimiters, fallback, other);
  }

  /** Reads the arguments of a use, and returns what it stands for. They keep their own places. */
  List<TexToken> expand(TexToken use, TexInput in) {
    if (use.isWord()) {
      in.skipSpaces();
    }
    List<List<TexToken>> arguments = readArguments(use, in);
    List<TexToken> made = new ArrayList<>();
    for (int i = 0; i < body.size(); i++) {
      TexToken token = body.get(i);
      String after = token.is("#") && i + 1 < body.size() ? body.get(i + 1).text() : "";
      if (after.length() == 1 && after.charAt(0) >= '1' && after.charAt(0) <= '9') {
        int number = Integer.parseInt(body.get(++i).text());
        if (number > arguments.size()) {
          throw new TexException(token, use.text() + " has no argument #" + number);
        }
        made.addAll(arguments.get(number - 1));
      } else {
        made.add(token.at(use.place()));
        i += after.equals("#") ? 1 : 0;
      }
    }
    return made;
  }

  private List<List<TexToken>> readArguments(TexToken use, TexInput in) {
    for (String wanted : delimiters.get(0)) {
      if (!wanted.equals(" ") && !in.take(wanted)) {
        throw new TexException(use, use.text() + " must be followed by " + wanted);
      }
    }
    List<List<TexToken>> arguments = new ArrayList<>();
    for (List<String> delimiter : delimiters.subList(1, delimiters.size())) {
      if (fallback != null && arguments.isEmpty()) {
        List<TexToken> absent = fallback.stream().map(token -> token.at(use.place())).toList();
        arguments.add(in.optional(use).orElse(absent));
      } else {
        arguments.add(delimiter.isEmpty() ? in.argument(use) : in.until(delimiter, use));
      }
    }
    return arguments;
  }
}
