package eliminant.internal.page.html.block;

import eliminant.internal.compute.display.layout.Displays;
import eliminant.internal.compute.model.Script;
import eliminant.internal.compute.model.Transcript;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.render.Scripts;
import eliminant.internal.support.template.Template;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** A block set with each formula left as its TeX, for a test to read. */
record RenderedBlock(String markup, Map<String, String> files, Element html) {
  static final Typesetter AS_TEX =
      formula -> {
        String tex = formula.tex().replaceAll("\\\\(displaystyle|allowbreak|operatorname) ?", "");
        return new Typeset.Html("<var>" + Template.escape(tex) + "</var>", tex);
      };

  static RenderedBlock of(String script, Transcript... uses) {
    return of(Script.Language.COMPUTE, script, uses);
  }

  static RenderedBlock of(Script.Language language, String script, Transcript... uses) {
    Transcript transcript = Scripts.run(language, script, uses);
    List<String> used = uses.length == 0 ? List.of() : List.of("earlier");
    boolean javascript = language == Script.Language.JAVASCRIPT;
    var caption = new BlockHtml.Caption("id", "Title", "Notice.", javascript, script, used, null);
    var writer = new BlockHtml("../", AS_TEX);
    String markup = writer.block(caption, Displays.inPage(transcript, language, position -> {}));
    return new RenderedBlock(markup, writer.downloads(), Jsoup.parseBodyFragment(markup).body());
  }

  List<String> texts(String selector) {
    return html.select(selector).eachText();
  }

  String text(String selector) {
    return html.select(selector).text();
  }

  /** The file that the first link so selected leads to. */
  String download(String selector) {
    return files.get(html.expectFirst(selector).attr("href").substring("../".length()));
  }
}
