package eliminant.internal.page.tex;

import eliminant.internal.support.fault.Place;

/**
 * A command, a character or a run of spaces. After expansion, <code>\begin{name}</code> and <code>
 * \end{name}</code> are one token each.
 *
 * @param place where it was written or, if a macro made it, where that macro was used
 * @param literal whether it has its built-in meaning, whatever macro has its name
 */
public record TexToken(String text, Place place, boolean literal) {
  public boolean is(String wanted) {
    return text.equals(wanted);
  }

  public boolean isSpace() {
    return Character.isWhitespace(text.charAt(0));
  }

  public boolean isCommand() {
    return text.charAt(0) == '\\';
  }

  /** Whether it is a command whose name is made of letters, which swallows the spaces after it. */
  boolean isWord() {
    return isCommand() && isLetter(text.charAt(text.length() - 1));
  }

  static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '@';
  }

  /** Its text in the pattern of a macro, where any run of spaces is one space. */
  String asDelimiter() {
    return isSpace() ? " " : text;
  }

  /** The environment that it begins; empty for any other token. */
  String begins() {
    return text.startsWith("\\begin{") ? text.substring(7, text.length() - 1) : "";
  }

  /** 1 if it opens a group of any kind, -1 if it closes one, and otherwise 0. */
  public int nesting() {
    if (is("{") || is("\\left") || is("\\begingroup") || text.startsWith("\\begin{")) {
      return 1;
    }
    return is("}") || is("\\right") || is("\\endgroup") || text.startsWith("\\end{") ? -1 : 0;
  }

  /** Another token in its place. */
  public TexToken with(String other) {
    return new TexToken(other, place, false);
  }

  TexToken at(Place other) {
    return new TexToken(text, other, literal);
  }

  TexToken asLiteral() {
    return new TexToken(text, place, true);
  }
}
