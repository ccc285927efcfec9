package eliminant.internal.compute.model;

import java.util.Optional;
import java.util.stream.Stream;

/** The sign between the two sides of a claim. */
public enum Comparison {
  EQUAL("==", "="),
  LESS("<", "<"),
  AT_MOST("<=", "\\le"),
  GREATER(">", ">"),
  AT_LEAST(">=", "\\ge");

  private final String sign;
  private final String tex;

  Comparison(String sign, String tex) {
    this.sign = sign;
    this.tex = tex;
  }

  public static Optional<Comparison> of(String sign) {
    return Stream.of(values()).filter(relation -> relation.sign.equals(sign)).findFirst();
  }

  /** As it is typed. */
  public String sign() {
    return sign;
  }

  public String tex() {
    return tex;
  }

  /** Whether it holds where left minus right has this sign. */
  public boolean holdsAt(int signum) {
    return switch (this) {
      case EQUAL -> signum == 0;
      case LESS -> signum < 0;
      case AT_MOST -> signum <= 0;
      case GREATER -> signum > 0;
      case AT_LEAST -> signum >= 0;
    };
  }

  /** The TeX of the sign that says the opposite. */
  public String oppositeTex() {
    return switch (this) {
      case EQUAL -> "\\ne";
      case LESS -> AT_LEAST.tex;
      case AT_MOST -> GREATER.tex;
      case GREATER -> AT_MOST.tex;
      case AT_LEAST -> LESS.tex;
    };
  }
}
