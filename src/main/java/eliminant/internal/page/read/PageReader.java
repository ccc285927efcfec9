package eliminant.internal.page.read;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Node;
import eliminant.internal.page.document.TargetName;
import eliminant.internal.page.read.convert.Header;
import eliminant.internal.page.read.convert.RubyAsciidoctor;
import eliminant.internal.page.read.finish.Highlighter;
import eliminant.internal.page.read.finish.Typography;
import eliminant.internal.page.read.scan.ScannedText;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.Source;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.read.tree.Apparatus;
import eliminant.internal.page.read.tree.Byline;
import eliminant.internal.page.read.tree.CrossReferences;
import eliminant.internal.page.read.tree.TreeBuilder;
import eliminant.internal.page.read.warn.Fences;
import eliminant.internal.page.read.warn.StrayMarkup;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.util.List;
import java.util.Map;
import org.asciidoctor.jruby.internal.AsciidoctorCoreException;
import org.jruby.exceptions.RaiseException;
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
    if (!(result instanceof SourceFiles.Text text)) {
      return unread(page, result.error(Place.of(page), "read this page", null).stream().toList());
    }
    try {
      RubyAsciidoctor ruby = asciidoctor == null ? new RubyAsciidoctor() : asciidoctor;
      asciidoctor = ruby;
      Sources sources = new Sources();
      ScannedText scanned =
          sources.add(Source.of(page, sources.lines(page, text.text()), null), true);
      RubyAsciidoctor.Output output = ruby.convert(scanned, sources, files, attributes);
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
    } catch (AsciidoctorCoreException | RaiseException e) {
      String reason = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return failed(page, "Asciidoctor cannot convert this page: " + reason);
    } catch (StackOverflowError e) {
      return failed(page, "the markup of this page is nested too deeply");
    }
  }

  private static Faulted<Document> failed(String page, String message) {
    return unread(page, List.of(Fault.error(Place.of(page), message)));
  }

  private static Faulted<Document> unread(String page, List<Fault> faults) {
    return new Faulted<>(Document.of(page, Map.of("lang", "en")), faults);
  }
}
