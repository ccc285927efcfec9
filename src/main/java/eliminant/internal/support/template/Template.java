package eliminant.internal.support.template;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import eliminant.internal.support.platform.Resources;
import java.io.StringReader;
import java.io.StringWriter;

/**
 * A Mustache template of the class path, which escapes what it is given for HTML.
 *
 * <p>A section is skipped for null, false, an empty list and an empty string. A name that the model
 * lacks is an error. {@code {{> name}}} is the template of that name in the same folder. The line
 * feed that ends a file is no part of the template.
 */
public final class Template {
  private static final Mustache.Escaper HTML =
      Escapers.simple(
          new String[][] {{"&", "&amp;"}, {"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}});

  private final com.samskivert.mustache.Template compiled;

  private Template(com.samskivert.mustache.Template compiled) {
    this.compiled = compiled;
  }

  /** Compiles the resource at this path, given without its ending {@code .mustache}. */
  public static Template load(String path) {
    String folder = path.substring(0, path.lastIndexOf('/') + 1);
    return new Template(
        Mustache.compiler()
            .withEscaper(HTML)
            .emptyStringIsFalse(true)
            .strictSections(true)
            .withLoader(name -> new StringReader(source(folder + name)))
            .compile(source(path).stripTrailing()));
  }

  private static String source(String path) {
    return Resources.text(path + ".mustache");
  }

  /** Fills the template from a record, which may be private, or from a map; on any thread. */
  public String render(Object model) {
    return compiled.execute(model);
  }

  /** The same; a name that the model lacks is looked up in {@code fallback}. */
  public String render(Object model, Object fallback) {
    StringWriter out = new StringWriter();
    compiled.execute(model, fallback, out);
    return out.toString();
  }

  /** The text as HTML, fit for an element or for an attribute in double quotes. */
  public static String escape(String text) {
    return HTML.escape(text);
  }
}
