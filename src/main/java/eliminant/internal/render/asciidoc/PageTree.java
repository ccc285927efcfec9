package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import eliminant.internal.render.math.Formula;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** A page's HTML while it is being reshaped, with what is known of its elements. */
final class PageTree {
  private static final Pattern LANGUAGE_ROLE = Pattern.compile("lang-([a-z]{2,3}(?:-\\w{2,8})*)");
  private static final Pattern NUMBERED_ROLE = Pattern.compile("[\uFDD0-\uFDD9]+");

  private final Element body;
  private final Sources sources;
  private final Header header;
  private final UnaryOperator<String> asciiMath;

  /** In the order of the page. */
  private final Map<Element, BlockNote> notes = new LinkedHashMap<>();

  private final Map<Element, Place> places = new HashMap<>();
  private final Set<Element> wordless = new HashSet<>();
  private final List<Draft.PlacedFormula> formulas = new ArrayList<>();
  private final List<Draft.InlineValue> values = new ArrayList<>();

  PageTree(
      RubyAsciidoctor.Output output,
      Sources sources,
      Header header,
      UnaryOperator<String> asciiMath) {
    this.body = Html.parse(output.html());
    this.sources = sources;
    this.header = header;
    this.asciiMath = asciiMath;
    for (Element element : body.select("[class]")) {
      readRoles(element, output.blocks());
    }
  }

  private void readRoles(Element element, List<BlockNote> blocks) {
    for (String role : element.classNames()) {
      Matcher language = LANGUAGE_ROLE.matcher(role);
      if (NUMBERED_ROLE.matcher(role).matches()) {
        BlockNote note = blocks.get(Marks.number(role));
        element.removeClass(role);
        notes.put(element, note);
        places.put(element, note.placeIn("id", element.id()));
      } else if (language.matches()) {
        element.removeClass(role).attr("lang", language.group(1));
      }
    }
  }

  Element body() {
    return body;
  }

  Sources sources() {
    return sources;
  }

  Header header() {
    return header;
  }

  void report(Fault fault) {
    sources.report(fault);
  }

  /** The blocks of these styles, in order. */
  Map<Element, BlockNote> blocks(Style... styles) {
    Map<Element, BlockNote> found = new LinkedHashMap<>(notes);
    found.values().removeIf(note -> note.ours().filter(List.of(styles)::contains).isEmpty());
    return found;
  }

  @Nullable BlockNote note(@Nullable Element element) {
    return notes.get(element);
  }

  boolean is(@Nullable Element element, Style style) {
    BlockNote note = notes.get(element);
    return note != null && note.is(style);
  }

  /** The nearest block of a style around an element. */
  @Nullable Element enclosing(Element element, Style style) {
    return element.parents().stream().filter(outer -> is(outer, style)).findFirst().orElse(null);
  }

  /** Puts a new element in the stead of a block, with the block's note, roles and language. */
  void replace(Element block, Element replacement) {
    BlockNote note = notes.remove(block);
    if (note != null) {
      notes.put(replacement, note);
      places.put(replacement, note.placeIn("id", block.id()));
    }
    block.classNames().stream()
        .skip(1)
        .filter(role -> note == null || !role.equals(note.style()))
        .forEach(replacement::addClass);
    if (block.hasAttr("lang")) {
      replacement.attr("lang", block.attr("lang"));
    }
    block.replaceWith(replacement);
  }

  /** A block's title, taken out of it. */
  static @Nullable Element takeTitle(Element block) {
    Element holder = block.hasClass("sidebarblock") ? block.child(0) : block;
    Element title = holder.firstElementChild();
    if (title == null || !title.hasClass("title")) {
      return null;
    }
    title.remove();
    return title;
  }

  /** The blocks within a block whose title has been taken, or the one paragraph that it is. */
  static List<Element> content(Element block) {
    Element inner = block.firstElementChild();
    boolean wraps = inner != null && inner.hasClass("content");
    return List.copyOf(inner != null && wraps ? inner.children() : block.children());
  }

  /** A plain paragraph without the wrapper that Asciidoctor gives it; any other block as it is. */
  static Element unwrapped(Element block) {
    boolean plain =
        block.className().equals("paragraph")
            && block.attributesSize() == 1
            && block.childrenSize() == 1;
    return plain ? block.child(0) : block;
  }

  Map<Element, Place> places() {
    return places;
  }

  /** The links that gave no words of their own. */
  Set<Element> wordless() {
    return wordless;
  }

  /** The TeX of a formula in the notation that its macro or block names. */
  PlacedText tex(PlacedText written, String notation) {
    boolean ascii = (notation.equals("stem") ? header.stem() : notation).equals("asciimath");
    return ascii ? PlacedText.at(asciiMath.apply(written.text()), written.start()) : written;
  }

  /** The slot of a new formula. */
  String slot(PlacedText tex, boolean display) {
    if (tex.text().isBlank()) {
      report(Fault.error(tex.start(), "this formula is empty"));
    }
    formulas.add(new Draft.PlacedFormula(new Formula(tex.text(), display), tex.origin()));
    return Slots.of(Slots.Kind.FORMULA, formulas.size() - 1);
  }

  /** The slot of a new inline value. */
  String slot(Draft.InlineValue value) {
    values.add(value);
    return Slots.of(Slots.Kind.VALUE, values.size() - 1);
  }

  List<Draft.PlacedFormula> formulas() {
    return formulas;
  }

  List<Draft.InlineValue> values() {
    return values;
  }

  /** The content of an element, as it may be quoted elsewhere. */
  Draft.Phrase phrase(Element element) {
    return new Draft.Phrase(element.html().strip(), Phrases.text(element, formulas));
  }
}
