package eliminant.internal.support.template;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.samskivert.mustache.MustacheException;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TemplateTest {
  @Test
  void textStaysText() {
    assertEquals(
        "<span class=\"number\">&lt;b&gt; &amp;amp; &quot;é&quot;</span>",
        Template.load("html/block/number").render("<b> &amp; \"é\""));
  }

  @Test
  void aNameThatTheModelLacksIsAnError() {
    Template template = Template.load("html/block/scope");
    assertThrows(MustacheException.class, () -> template.render(Map.of("general", "")));
  }
}
