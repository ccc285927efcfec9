package eliminant.internal.page.read.convert;

import eliminant.internal.page.read.scan.Includes;
import eliminant.internal.page.read.scan.Placeholder;
import eliminant.internal.page.read.scan.Placeholders;
import eliminant.internal.page.read.scan.ScannedText;
import eliminant.internal.page.read.scan.Sources;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.read.style.BlockNote;
import eliminant.internal.page.read.warn.IdleAttributes;
import eliminant.internal.page.read.warn.LogFaults;
import eliminant.internal.support.platform.Resources;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.asciidoctor.Asciidoctor;
import org.asciidoctor.Attributes;
import org.asciidoctor.AttributesBuilder;
import org.asciidoctor.Options;
import org.asciidoctor.SafeMode;
import org.asciidoctor.ast.Document;
import org.asciidoctor.extension.IncludeProcessor;
import org.asciidoctor.extension.PreprocessorReader;
import org.asciidoctor.jruby.AsciidoctorJRuby;
import org.asciidoctor.jruby.internal.JRubyRuntimeContext;
import org.asciidoctor.jruby.internal.RubyObjectWrapper;
import org.jruby.Ruby;
import org.jruby.runtime.builtin.IRubyObject;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;

/** One running AsciidoctorJ with our extensions; it converts one page at a time. */
public final class RubyAsciidoctor {
  /** A number beyond those that the footnotes of headings get while a page is parsed. */
  private static final int AFTER_HEADINGS = 100_000;

  /** The attribute that holds the number of the last footnote; a page may set it. */
  public static final String FOOTNOTE_COUNTER = "footnote-number";

  /** Named directly, since finding them through RubyGems takes longer than loading them. */
  public static final List<String> LOAD_PATH =
      List.of(
          "uri:classloader:/gems/asciidoctor-2.0.26/lib",
          "uri:classloader:/gems/asciimath-2.0.4/lib");

  private static final List<String> CLOCK =
      List.of(
          "docdate doctime docdatetime docyear localdate localtime localdatetime localyear"
              .split(" ", -1));

  /** The attributes that a page cannot set, and so neither can the command line. */
  private static final Set<String> FIXED =
      Set.of(
          "backend data-uri docinfo icons notitle showtitle source-highlighter toc toc2"
              .split(" ", -1));

  /** Held, because the level of a logger is lost with its last reference. */
  private static final Logger CONSOLE_LOG = Logger.getLogger("asciidoctor");

  /**
   * What Asciidoctor made of a page: settled HTML, notes on its blocks, and header attributes.
   *
   * @param names the rows of {@code target_names} in {@code read/document.rb}
   */
  public record Output(
      String html,
      List<BlockNote> blocks,
      SortedMap<String, String> attributes,
      List<List<String>> names) {}

  private final Asciidoctor asciidoctor;
  private final Ruby ruby;
  private boolean rougeLoaded;

  /** The includes of the page that is being converted. */
  private @Nullable Includes includes;

  public RubyAsciidoctor() {
    // Compiling Ruby to byte code costs more than a site repays, and nothing here needs libc.
    System.getProperties().putIfAbsent("jruby.compile.mode", "OFF");
    System.getProperties().putIfAbsent("jruby.cli.rubygems.enable", "false");
    System.getProperties().putIfAbsent("jruby.native.enabled", "false");
    CONSOLE_LOG.setLevel(Level.OFF);
    asciidoctor = AsciidoctorJRuby.Factory.create(LOAD_PATH);
    ruby = JRubyRuntimeContext.get(asciidoctor);
    ruby.evalScriptlet(Resources.text("read/document.rb"));
    asciidoctor.javaExtensionRegistry().includeProcessor(new Including());
    asciidoctor.registerLogHandler(
        log -> LogFaults.of(log, sources()).ifPresent(sources()::report));
  }

  private Sources sources() {
    return Objects.requireNonNull(includes).sources();
  }

  /** Converts the scanned text of a page, which is the first of these sources. */
  public Output convert(
      ScannedText page, Sources sources, SourceFiles files, Map<String, String> given) {
    includes = new Includes(sources, files);
    try {
      Document document = asciidoctor.load(page.text(), options(page.source().file(), given));
      SortedMap<String, String> attributes = BlockSurvey.strings(document.getAttributes());
      // Asciidoctor has just reset this counter, though it has numbered the footnotes of headings.
      document.setAttribute(FOOTNOTE_COUNTER, String.valueOf(AFTER_HEADINGS), true);
      var blocks = new BlockSurvey(sources);
      blocks.survey(document);
      String html = sources.placeholders().settle(document.convert());

      IRubyObject parsed = ((RubyObjectWrapper) document).getRubyObject();
      var entries = rows(parsed.callMethod(ruby.getCurrentContext(), "entries_seen"));
      IdleAttributes.report(entries, attributes.keySet(), given, sources);
      if (isUnset("solutions", parsed, given)) {
        attributes.putIfAbsent("solutions", "false");
      }
      var names = rows(ruby.getModule("Eliminant").callMethod("target_names", parsed));
      return new Output(html, blocks.notes(), attributes, names);
    } finally {
      includes = null;
    }
  }

  /** Whether the page or the command line unsets an attribute, and does not just leave it out. */
  private boolean isUnset(String name, IRubyObject document, Map<String, String> given) {
    return given.keySet().stream().anyMatch(key -> key.matches("(!" + name + "|" + name + "!)@?"))
        || ruby.getModule("Eliminant")
            .callMethod("unsets?", document, ruby.newString(name))
            .isTrue();
  }

  /** The secure mode keeps Asciidoctor from reading files, and from linking to icon fonts. */
  private Options options(String page, Map<String, String> given) {
    AttributesBuilder attributes =
        Attributes.builder()
            .attribute("docname", page.replaceAll("^.*/|\\.[^.]*$", ""))
            .attribute("stem", "latexmath@")
            .attribute("attribute-missing", "warn@");
    for (String name : CLOCK) {
      attributes.attribute(
          name, sources().placeholders().bare(new Placeholder.Clock("{" + name + "}")) + "@");
    }
    Map<String, String> free = new HashMap<>(given);
    free.keySet().removeIf(name -> FIXED.contains(name.replaceAll("[!@]", "")));
    // As in a header, the value is text.
    free.forEach(
        (name, value) -> attributes.attribute(name, Entities.escape(Placeholders.scrub(value))));
    attributes.attribute("showtitle", "").attribute("toc!", "").attribute("toc2!", "");
    return Options.builder()
        .safe(SafeMode.SECURE)
        .sourcemap(true)
        .attributes(attributes.build())
        .build();
  }

  /** AsciiMath as TeX, by the library that comes with AsciidoctorJ. */
  public String tex(String asciiMath) {
    ruby.getLoadService().require("asciimath");
    return ruby.getModule("AsciiMath")
        .callMethod("parse", ruby.newString(asciiMath))
        .callMethod(ruby.getCurrentContext(), "to_latex")
        .asJavaString();
  }

  /** The type and the characters of each token of a text. Rouge is loaded on the first call. */
  public List<List<String>> lex(String text, String lexer) {
    if (!rougeLoaded) {
      ruby.evalScriptlet(Resources.text("read/highlight.rb"));
      rougeLoaded = true;
    }
    return rows(
        ruby.getModule("Rouge").callMethod("tokens", ruby.newString(text), ruby.newString(lexer)));
  }

  /** A Ruby array of arrays of strings. */
  private static List<List<String>> rows(IRubyObject array) {
    return Stream.of(array.convertToArray().toJavaArrayMaybeUnsafe())
        .map(row -> Stream.of(row.convertToArray().toJavaArrayMaybeUnsafe()))
        .map(row -> row.map(IRubyObject::toString).toList())
        .toList();
  }

  /** The extension that takes over {@code include::}; public because Ruby calls it. */
  public final class Including extends IncludeProcessor {
    @Override
    public boolean handles(String target) {
      return true;
    }

    @Override
    public void process(
        Document document,
        PreprocessorReader reader,
        String target,
        Map<String, Object> attributes) {
      Objects.requireNonNull(includes).include(reader, target, BlockSurvey.strings(attributes));
    }
  }
}
