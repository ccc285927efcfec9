package eliminant.internal.page.read.scan;

import eliminant.internal.page.read.source.Source;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Entities;

/**
 * The placeholders of one page, and the tokens that stand for them. Tokens are spelt in Unicode
 * noncharacters: no substitution touches those, no generated id keeps them, and no page may hold
 * them.
 */
public final class Placeholders {
  private static final Pattern RESERVED = Pattern.compile("[\uFDD0-\uFDEF]");

  public static final char OPEN = '\uFDDA';
  private static final char CLOSE = '\uFDDB';
  private static final char ZERO = '\uFDD0';
  private static final String STAMP = "\uFDDC";

  /** A token; its groups are the number and the payload. */
  public static final Pattern TOKEN =
      Pattern.compile(OPEN + "([\uFDD0-\uFDD9]+)([^" + OPEN + CLOSE + "]*)" + CLOSE);

  private static final String WRAPPED = "latexmath:(?:[a-z,-]*)\\[" + TOKEN + "\\]?";
  private static final Pattern IGNORED = Pattern.compile(WRAPPED);
  private static final Pattern CONVERTED = Pattern.compile("\\\\\\((" + TOKEN + ")\\\\\\)");
  private static final Pattern STAMPS = Pattern.compile(",?at-\\d+=" + STAMP);
  private static final Pattern STAMP_NAME = Pattern.compile("at-(\\d+)");
  private static final Pattern RESERVED_ENTITY =
      Pattern.compile(
          "(?i)&#(?:0*(?:6497[6-9]|649[89]\\d|6500[0-7])(?!\\d)|x0*fd[de]\\p{XDigit}(?!\\p{XDigit}));?");

  /** Starts the payload of a token that Asciidoctor did treat as a macro. */
  private static final char LIVE = '\uFDDD';

  private final List<Placeholder> placeholders = new ArrayList<>();
  private final List<Source.Position> stamped = new ArrayList<>();

  /** A token that Asciidoctor takes for plain text. */
  public String bare(Placeholder placeholder) {
    return bare(placeholder, "");
  }

  private String bare(Placeholder placeholder, String payload) {
    placeholders.add(placeholder);
    return OPEN + digits(placeholders.size() - 1) + payload + CLOSE;
  }

  /**
   * A token inside an inline macro, which Asciidoctor converts or leaves alone by the same rules as
   * the macro that was written: not in a listing, not after a backslash, not between plus signs.
   */
  String wrapped(Placeholder placeholder, String substitutions, String payload) {
    return "latexmath:" + substitutions + "[" + bare(placeholder, payload) + "]";
  }

  /** A number in characters that no page can write. */
  public static String digits(int number) {
    StringBuilder digits = new StringBuilder();
    Integer.toString(number).chars().forEach(digit -> digits.append((char) (ZERO + digit - '0')));
    return digits.toString();
  }

  public static int number(String digits) {
    return digits.chars().reduce(0, (number, digit) -> 10 * number + digit - ZERO);
  }

  /** An attribute to add to a block's or an include's own, which identifies its line later. */
  String stamp(Source.Position line) {
    stamped.add(line);
    return "at-" + (stamped.size() - 1) + "=" + STAMP;
  }

  /** Removes the stamps from parsed attributes, and returns their lines in order. */
  public List<Source.Position> takeStamps(Map<String, String> attributes) {
    List<Integer> numbers = new ArrayList<>();
    for (Map.Entry<String, String> attribute : List.copyOf(attributes.entrySet())) {
      Matcher name = STAMP_NAME.matcher(attribute.getKey());
      if (attribute.getValue().startsWith(STAMP) && name.matches()) {
        numbers.add(Integer.valueOf(name.group(1)));
        attributes.remove(name.group());
      }
    }
    return numbers.stream().sorted().map(stamped::get).toList();
  }

  /** The placeholder of a match of {@link #TOKEN}. */
  public Placeholder of(MatchResult token) {
    return placeholders.get(number(token.group(1)));
  }

  public List<Placeholder> all() {
    return placeholders;
  }

  /** Whether Asciidoctor converted the macro around this token of settled HTML. */
  public static boolean isLive(MatchResult token) {
    return token.group(2).indexOf(LIVE) == 0;
  }

  public static String payload(MatchResult token) {
    return token.group(2).substring(isLive(token) ? 1 : 0);
  }

  /** Scanned text as it was written. */
  public String restore(String text) {
    if (!RESERVED.matcher(text).find()) {
      return text;
    }
    String unwrapped = replace(IGNORED, unstamp(text), token -> of(token).written());
    return scrub(replace(TOKEN, unwrapped, token -> of(token).written()));
  }

  /**
   * The value of an attribute, where nothing is typeset: formulas are TeX, and values are refused.
   */
  public String plain(String text, String aroundTex, Consumer<Place> refuse) {
    return scrub(
        replace(
            TOKEN,
            text,
            token -> {
              Placeholder placeholder = of(token);
              if (placeholder instanceof Placeholder.Value inline) {
                refuse.accept(inline.block().place());
              }
              return placeholder instanceof Placeholder.Maths maths
                  ? aroundTex + maths.tex().text() + aroundTex
                  : placeholder.written();
            }));
  }

  /** The text without the remains of tokens that odd markup has cut apart. */
  public static String scrub(String text) {
    return RESERVED.matcher(text).replaceAll("");
  }

  /** Asciidoctor's HTML with bare tokens only: each macro that it left alone is text again. */
  public String settle(String html) {
    String safe = RESERVED_ENTITY.matcher(unstamp(html)).replaceAll("\uFFFD");
    String converted =
        replace(CONVERTED, safe, macro -> OPEN + macro.group(2) + LIVE + macro.group(3) + CLOSE);
    return replace(IGNORED, converted, token -> Entities.escape(of(token).written()));
  }

  /** The value of a block attribute with bare tokens, so that its macros count. */
  public static String unwrap(String value) {
    return replace(IGNORED, value, token -> OPEN + token.group(1) + token.group(2) + CLOSE);
  }

  private static String unstamp(String text) {
    return text.contains(STAMP) ? STAMPS.matcher(text).replaceAll("") : text;
  }

  private static String replace(
      Pattern pattern, String text, Function<MatchResult, String> replacement) {
    return pattern.matcher(text).replaceAll(m -> Matcher.quoteReplacement(replacement.apply(m)));
  }
}
