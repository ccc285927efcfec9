package eliminant.internal.read;

import eliminant.internal.document.Document;
import eliminant.internal.document.Node;
import eliminant.internal.document.TargetName;
import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Faulted;
import eliminant.internal.fault.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads pages with AsciidoctorJ, which starts only when first needed and is then kept. It is safe
 * on any thread; pages take turns.
 */
public final class PageReader {
  private @Nullable RubyAsciidoctor asciidoctor;

  /**
   * The document of a page, with everything that is wrong in it.
   *
   * @param page the path that {@code files} knows it by
   * @param attributes those of the command line, spelt as for Asciidoctor's {@code -a}
   */
  public synchronized Faulted<Document> read(
      String page, SourceFiles files, Map<String, String> attributes) {
    SourceFiles.Result result = files.read(page);
    if (result instanceof SourceFiles.Refused refused) {
      return failed(page, "cannot read this page: " + refused.reason(), refused.hint());
    }
    if (result instanceof SourceFiles.Undecodable) {
      return Faulted.of(Document.of(page, Map.of("lang", "en")));
    }
    if (!(result instanceof SourceFiles.Text text)) {
      return failed(page, "cannot read this page: there is no such file", null);
    }
    try {
      RubyAsciidoctor ruby = asciidoctor == null ? new RubyAsciidoctor() : asciidoctor;
      asciidoctor = ruby;
      Sources sources = new Sources();
      MarkedText marked =
          sources.add(new Source(page, sources.lines(page, text.text()), null), true);
      RubyAsciidoctor.Output output = ruby.convert(marked, sources, files, attributes);
      Header header = Header.of(output.attributes(), attributes.keySet(), sources);
      var tree = new TreeBuilder(output, sources, header, ruby::tex);
      Node root = tree.root(Byline.read(output.attributes(), tree));
      Map<String, TargetName> names = CrossReferences.names(output.names(), tree);
      root = CrossReferences.complete(root, names, sources);
      Fences.report(sources);
      StrayMarkup.report(root, sources);
      root =
          Apparatus.sign(Typography.set(Highlighter.apply(root, ruby::lex), header.lang()), tree);
      return new Faulted<>(
          new Document(page, header.attributes(), header.lines(), names, root), sources.faults());
    } catch (RubyAsciidoctor.Failure failure) {
      return failed(page, "Asciidoctor cannot convert this page: " + failure.getMessage(), null);
    } catch (StackOverflowError e) {
      return failed(page, "the markup of this page is nested too deeply", null);
    }
  }

  private static Faulted<Document> failed(String page, String message, @Nullable String hint) {
    return new Faulted<>(
        Document.of(page, Map.of("lang", "en")),
        List.of(Fault.error(Place.of(page), message).withHint(hint)));
  }
}
