package eliminant.internal.page.print.latex;

import static eliminant.internal.page.print.latex.LatexText.command;
import static java.util.stream.Collectors.joining;

import eliminant.internal.compute.display.InlineDisplay;
import eliminant.internal.page.document.Address;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.document.IndexTerm;
import eliminant.internal.page.document.Inline;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.NodeAddresses;
import eliminant.internal.page.document.Phrases;
import eliminant.internal.support.fault.Fault;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The LaTeX of each kind of running text. */
final class InlineLatex implements Inline.Visitor<String> {
  private static final Map<String, String> ROLES =
      Map.of(
          "underline", "underLine",
          "line-through", "strikeThrough",
          "small", "smaller",
          "big", "larger");

  /** The width of the text on a screen, in pixels, against which that of an image is taken. */
  private static final double SCREEN = 720;

  private final LatexWriter out;

  InlineLatex(LatexWriter out) {
    this.out = out;
  }

  private String around(String name, Node node) {
    return command(name, out.write(node.children()));
  }

  private String code(Node node) {
    return out.escaping(LatexText::breakable, () -> around("code", node));
  }

  @Override
  public String span(Inline.Span span, Node node) {
    String latex =
        switch (span) {
          case NEUTRAL, LABEL, ANCHOR -> out.write(node.children());
          case EMPHASIS, WORK -> around("emph", node);
          case STRONG, BOLD -> around("textbf", node);
          case CODE -> code(node);
          case KEYBOARD -> around("keyboard", node);
          case HIGHLIGHT -> around("highLight", node);
          case SUPERSCRIPT -> around("textsuperscript", node);
          case SUBSCRIPT -> around("textsubscript", node);
          case LINE_BREAK -> "\\newline ";
        };
    for (String role : node.attributes().roles()) {
      latex = ROLES.containsKey(role) ? command(ROLES.get(role), latex) : latex;
    }
    return latex;
  }

  @Override
  public String text(Inline.Text text, Node node) {
    return out.text(text.text(), node.place());
  }

  @Override
  public String maths(Inline.Maths maths, Node node) {
    String latex = out.formula(maths.formula().tex(), maths.origin());
    if (latex.isEmpty()) {
      return "";
    }
    return maths.formula().display() ? LatexText.line("formula", latex) : "$" + latex + "$";
  }

  @Override
  public String value(Inline.Computed value, Node node) {
    InlineDisplay result = value.result();
    if (result == null) {
      return "";
    }
    String size = command("aside", "(" + LatexText.of(result.size()) + ")");
    return new DisplayLatex(out, node.place()).runs(List.of(result.shown()))
        + (result.size().isEmpty() ? "" : " " + size);
  }

  @Override
  public String check(Inline.Check check, Node node) {
    return command("sign", out.marks.mark(check));
  }

  /** Paper cannot be clicked, so a link also gives a number or an address. */
  @Override
  public String link(Inline.Link link, Node node) {
    Optional<Address> target = out.targets.inBook(link.href(), out.page);
    if (target.isPresent() && node.hasRole(IndexTerm.LINK)) {
      String name = Targets.name(target.get());
      return command("hyperlink", name, command("pageref*", name));
    } else if (target.isPresent()) {
      String words = out.write(node.children());
      return command("hyperlink", Targets.name(target.get()), words)
          + out.targets.pointer(target.get(), out.page);
    }
    String plain = Phrases.text(node.children());
    boolean spelledOut = link.href().contains(plain) && plain.matches("\\S*[./@]\\S+");
    String words = spelledOut ? code(node) : out.write(node.children());
    boolean evident = spelledOut || Href.isRelative(link.href());
    return out.targets
        .onWeb(link.href(), out.page)
        .map(
            url ->
                Targets.href(url, words)
                    + (evident ? "" : " " + command("address", Targets.url(url))))
        .orElse(words);
  }

  @Override
  public String cite(Inline.Cite cite, Node node) {
    return out.write(node.children());
  }

  @Override
  public String token(Inline.Token token, Node node) {
    return switch (token) {
      case KEYWORD, NAME -> around("textbf", node);
      case STRING, INSERTED -> around("textcolor{good}", node);
      case NUMBER -> around("textcolor{link}", node);
      case COMMENT, LINE -> around("textcolor{muted}", node);
      case DELETED -> around("textcolor{bad}", node);
    };
  }

  @Override
  public String image(Inline.Image image, Node node) {
    String address =
        Optional.of(image.src())
            .filter(Href::isRelative)
            .flatMap(src -> Address.of(src, out.page.path()))
            .map(Address::path)
            .orElse(image.src());
    Map<String, String> others = node.attributes().others();
    String size = size("width", others).or(() -> size("height", others)).orElse("");
    return out.figures
        .file(address, node.place())
        .take(out.faults)
        .map(file -> out.locator(node.place()) + command("image", size, file))
        .orElseGet(() -> "[" + out.text(image.alt(), node.place()) + "]");
  }

  private static Optional<String> size(String side, Map<String, String> others) {
    String given = others.getOrDefault(side, "");
    if (!given.matches("[1-9][0-9]{0,5}(\\.[0-9]+)?(%|px)?")) {
      return Optional.empty();
    }
    boolean share = given.endsWith("%");
    double part = Double.parseDouble(given.replaceAll("[%px]", "")) / (share ? 100 : SCREEN);
    String whole = share ? "linewidth" : "textwidth";
    return Optional.of(String.format(Locale.ROOT, "%s=%.3f\\%s", side, Math.min(part, 1), whole));
  }

  @Override
  public String footnoteCall(Inline.FootnoteCall call, Node node) {
    return out.foot.footnote(call.number()) + out.locator(node.place());
  }

  @Override
  public String signed(Inline.Signed words, Node node) {
    return around("marked", node);
  }

  @Override
  public String sign(Inline.Sign sign, Node node) {
    return command("sign", out.foot.sign(sign)) + out.foot.entry(sign) + out.locator(node.place());
  }

  @Override
  public String originalPage(Inline.OriginalPage page, Node node) {
    String number = out.text(page.number(), node.place());
    String meaning = "Where a page of the original begins; its number is in the margin";
    out.key.add("\\pagestroke\\enspace\\textsf{12}", meaning);
    if (page.inferred()) {
      out.key.add("\\pagestroke\\enspace\\textsf{[12]}", "The same, where the break is inferred");
    }
    return command("originalpage", page.inferred() ? "[" + number + "]" : number);
  }

  @Override
  public String rawHtml(Inline.RawHtml raw, Node node) {
    if (!raw.tag().isEmpty()) {
      out.faults.add(
          Fault.warning(node.place(), "the book cannot show raw HTML, and keeps only its text")
              .withHint("write it in AsciiDoc, or put it under ifndef::print[] and pass -a print"));
    }
    String latex =
        out.write(node.children())
            + NodeAddresses.of(node).stream()
                .flatMap(src -> out.targets.onWeb(src, out.page).stream())
                .map(Targets::url)
                .collect(joining(" "));
    return raw.block() ? "\n\n" + latex + "\n\n" : latex;
  }
}
