package eliminant.internal.page.read.tree;

import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.slider.Slider;
import eliminant.internal.compute.slider.SliderReader;
import eliminant.internal.page.document.Block;
import eliminant.internal.page.document.ComputeBlock;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.Reference;
import eliminant.internal.page.read.source.PlacedText;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.style.Style;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Reads {@code [compute]} blocks, and the notices that follow them. */
final class ComputeBlocks {
  private static final Pattern ID = Pattern.compile("[a-z0-9]+(?:-[a-z0-9]+)*");
  private static final int LONGEST_ID = 100;
  private static final int SECONDS_IN_A_DAY = 86_400;

  private ComputeBlocks() {}

  /** A block, with its notice; {@code passage} is the id of the last one before it. */
  static Node read(Element element, BlockNote note, String passage, TreeBuilder tree) {
    Place place = tree.here;
    String id = id(tree, tree.attributes(element, 1).id(), note);
    List<Node> parts = new ArrayList<>(tree.takeTitle(element));
    Element notice = element.nextElementSibling();
    BlockNote noticeNote = tree.note(notice);
    if (notice != null && noticeNote != null && noticeNote.is(Style.NOTICE)) {
      tree.here = noticeNote.place();
      Node read = tree.block(Block.Division.NOTICE, notice, "p");
      if (read.child(Block.Division.TITLE).isPresent() || !read.id().isEmpty()) {
        tree.report(noticeNote.error("a notice cannot have a title or an id"));
      }
      parts.add(read);
    }
    PlacedText body = Objects.requireNonNull(note.body());
    boolean javaScript =
        Stream.of("2", "3", "4", "5").map(note::attribute).anyMatch(Style.JAVASCRIPT::contains);
    Script.Language language = javaScript ? Script.Language.JAVASCRIPT : Script.Language.COMPUTE;
    Script script =
        new Script(
            language,
            body.text(),
            body.origin().place(0, 1),
            seconds(tree, note),
            ranges(tree, note));
    boolean verbatim =
        !note.has("subs")
            && !tree.header.attributes().containsKey("tabsize")
            && element.closest("td, th, li, dd, .quoteblock") == null
            && tree.sources.isReadOnceWhole(body.start().file());
    List<Reference> uses = note.references("uses");
    List<Slider> sliders = sliders(tree, note, script);
    var block =
        new ComputeBlock(
            id,
            script,
            body.origin(),
            uses,
            note.references("replaces"),
            sliders,
            note.place(),
            passage,
            verbatim,
            note.has("hidden-option"));
    return Node.of(new Block.Computation(block, null), place, parts).withId(id);
  }

  /** Nothing, if a notice was read with its block; otherwise a paragraph, and a fault. */
  static List<Node> checkNotice(Element notice, BlockNote note, TreeBuilder tree) {
    if (tree.is(notice.previousElementSibling(), Style.COMPUTE)) {
      return List.of();
    }
    tree.report(
        note.error("a notice must come right after a compute block")
            .withHint("a block can have only one notice; for other remarks use [note]"));
    return List.of(StandardBlocks.read(notice, note, tree));
  }

  /** An id becomes the name of a folder, so a bad one is not passed on. */
  private static String id(TreeBuilder tree, String id, BlockNote note) {
    if (id.length() <= LONGEST_ID && ID.matcher(id).matches()) {
      return id;
    }
    if (!id.isEmpty()) {
      tree.report(
          Fault.error(note.placeIn("id", id), id + " cannot be the address of an example")
              .withHint(
                  "use lower-case words with hyphens, " + LONGEST_ID + " characters at most"));
    }
    return "";
  }

  private static List<Slider> sliders(TreeBuilder tree, BlockNote note, Script script) {
    return note.has("slider")
        ? SliderReader.read(
            note.attribute("slider"), script, word -> note.placeIn("slider", word), tree::report)
        : List.of();
  }

  static String ranges(TreeBuilder tree, BlockNote note) {
    String ranges = note.has("for") ? note.attribute("for").strip() : "";
    if (note.has("for") && ranges.isEmpty()) {
      tree.report(note.error("for needs a name and its range").withHint("write for=\"n in 1..4\""));
    }
    return ranges;
  }

  static int seconds(TreeBuilder tree, BlockNote note) {
    String timeout = note.has("timeout") ? note.attribute("timeout") : "" + Script.DEFAULT_SECONDS;
    int seconds = timeout.matches("[0-9]{1,9}") ? Integer.parseInt(timeout) : 0;
    if (seconds >= 1 && seconds <= SECONDS_IN_A_DAY) {
      return seconds;
    }
    tree.report(
        Fault.error(
            note.placeIn("timeout", timeout),
            "timeout must be a whole number of seconds, from 1 to " + SECONDS_IN_A_DAY));
    return Script.DEFAULT_SECONDS;
  }
}
