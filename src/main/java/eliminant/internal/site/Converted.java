package eliminant.internal.site;

import eliminant.internal.render.asciidoc.Draft;
import eliminant.internal.render.asciidoc.SourceFiles;
import eliminant.internal.render.view.Page;
import eliminant.internal.site.cache.Key;
import eliminant.internal.site.source.Listing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A page's draft, with every answer that its conversion was given.
 *
 * @param key of those answers, and so of the draft
 */
record Converted(Draft draft, List<Read> reads, Key key) {
  /** The text of a file, or else why there was none. */
  record Read(String path, @Nullable String text, String failure) {
    static Read of(String path, SourceFiles.Result result) {
      return result instanceof SourceFiles.Text found
          ? new Read(path, found.text(), "")
          : new Read(path, null, result.toString());
    }

    boolean isSame(Read other) {
      return failure.equals(other.failure) && (text == null || text.equals(other.text));
    }
  }

  static Converted of(Draft draft, List<Read> reads) {
    Key key = Key.of(draft.page());
    for (Read read : reads) {
      key = Key.of(key, read.path(), read.text(), read.failure());
    }
    return new Converted(draft, reads, key);
  }

  /** Where the page is written. */
  String path() {
    return Listing.outputOf(draft.page());
  }

  /** The way from there to the root of the site. */
  String root() {
    return Page.rootOf(path());
  }
}
