package eliminant.internal.page.tex;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** Tokens that are yet to be read. A method that takes a command blames it for what is missing. */
public final class TexInput {
  private final Deque<TexToken> tokens;

  public TexInput(List<TexToken> tokens) {
    this.tokens = new ArrayDeque<>(tokens);
  }

  public boolean hasNext() {
    return !tokens.isEmpty();
  }

  public TexToken next() {
    return tokens.pop();
  }

  /** The next token that is not a space. */
  TexToken next(TexToken command) {
    skipSpaces();
    if (tokens.isEmpty() || tokens.getFirst().is("}")) {
      String name = command.text().contains("@") ? "this macro" : command.text();
      throw new TexException(command, name + " is missing an argument");
    }
    return next();
  }

  /** The next token that is not a space, which is left to be read. */
  Optional<TexToken> peek() {
    for (TexToken token : tokens) {
      if (!token.isSpace()) {
        return Optional.of(token);
      }
    }
    return Optional.empty();
  }

  boolean comes(String text) {
    return peek().filter(token -> token.is(text)).isPresent();
  }

  /** Reads a token and the spaces before it, if that is what comes next. */
  public boolean take(String text) {
    boolean found = comes(text);
    if (found) {
      skipSpaces();
      next();
    }
    return found;
  }

  List<TexToken> skipSpaces() {
    List<TexToken> spaces = new ArrayList<>();
    while (hasNext() && tokens.getFirst().isSpace()) {
      spaces.add(next());
    }
    return spaces;
  }

  void push(List<TexToken> first) {
    for (int i = first.size() - 1; i >= 0; i--) {
      tokens.push(first.get(i));
    }
  }

  /** So many of the next tokens at most, which are left to be read. */
  List<TexToken> ahead(int count) {
    return tokens.stream().limit(count).toList();
  }

  List<TexToken> rest() {
    return List.copyOf(tokens);
  }

  /** One token, or a group with its braces. */
  List<TexToken> item(TexToken command) {
    TexToken first = next(command);
    List<TexToken> item = new ArrayList<>(List.of(first));
    for (int depth = first.is("{") ? 1 : 0; depth > 0; ) {
      if (!hasNext()) {
        throw new TexException(first, "this { is never closed");
      }
      TexToken token = next();
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      item.add(token);
    }
    return item;
  }

  /** One token, or what a group holds. */
  public List<TexToken> argument(TexToken command) {
    List<TexToken> item = item(command);
    return item.get(0).is("{") ? item.subList(1, item.size() - 1) : item;
  }

  /** What stands in brackets, if a bracket comes next. */
  Optional<List<TexToken>> optional(TexToken command) {
    return take("[") ? Optional.of(until(List.of("]"), command)) : Optional.empty();
  }

  /** What comes before a delimiter, which is read too. Braces around all of it are dropped. */
  List<TexToken> until(List<String> delimiter, TexToken command) {
    List<TexToken> read = new ArrayList<>();
    int items = 0;
    while (!endsWith(read, delimiter)) {
      if (!hasNext() || tokens.getFirst().is("}")) {
        String wanted = String.join("", delimiter);
        throw new TexException(
            command, "an argument of " + command.text() + " is missing its " + wanted);
      }
      read.addAll(tokens.getFirst().is("{") ? item(command) : List.of(next()));
      items++;
    }
    int end = read.size() - delimiter.size();
    boolean braced = items == delimiter.size() + 1 && read.get(0).is("{");
    return braced ? read.subList(1, end - 1) : read.subList(0, end);
  }

  private static boolean endsWith(List<TexToken> read, List<String> delimiter) {
    List<TexToken> last = read.subList(Math.max(0, read.size() - delimiter.size()), read.size());
    return last.stream().map(TexToken::asDelimiter).toList().equals(delimiter);
  }
}
