package eliminant.internal.render.asciidoc;

import eliminant.internal.fault.Fault;
import eliminant.internal.fault.Place;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Converts pages to drafts with AsciidoctorJ, which starts only when first needed and is then kept.
 * It is safe on any thread; conversions take turns.
 */
public final class Converter implements AutoCloseable {
  private @Nullable RubyAsciidoctor asciidoctor;

  private RubyAsciidoctor started() {
    if (asciidoctor == null) {
      asciidoctor = new RubyAsciidoctor();
    }
    return asciidoctor;
  }

  /**
   * The draft of a page, with everything that is wrong in it among its faults.
   *
   * @param page the path that {@code files} knows it by
   */
  public synchronized Draft convert(String page, SourceFiles files) {
    SourceFiles.Result result = files.read(page);
    if (result instanceof SourceFiles.Refused refused) {
      return failed(page, "cannot read this page: " + refused.reason(), refused.hint());
    }
    if (!(result instanceof SourceFiles.Text text)) {
      return failed(page, "cannot read this page: there is no such file", null);
    }
    try {
      RubyAsciidoctor ruby = started();
      Sources sources = new Sources();
      MarkedText marked =
          sources.add(new Source(page, sources.lines(page, text.text()), null), true);
      return Drafting.of(page, ruby.convert(marked, sources, files), sources, ruby::tex);
    } catch (RubyAsciidoctor.Failure failure) {
      return failed(page, "Asciidoctor cannot convert this page: " + failure.getMessage(), null);
    } catch (StackOverflowError e) {
      return failed(page, "the markup of this page is nested too deeply", null);
    }
  }

  private static Draft failed(String page, String message, @Nullable String hint) {
    return new Draft(
        page,
        null,
        Map.of("lang", "en"),
        "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(Fault.error(Place.of(page), message).withHint(hint)));
  }

  @Override
  public synchronized void close() {
    if (asciidoctor != null) {
      asciidoctor.close();
      asciidoctor = null;
    }
  }
}
