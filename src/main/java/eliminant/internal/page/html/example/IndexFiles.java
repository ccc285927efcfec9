package eliminant.internal.page.html.example;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import eliminant.internal.compute.citation.JsonWriting;
import eliminant.internal.page.document.SiteInfo;
import eliminant.internal.page.html.page.Frame;
import eliminant.internal.page.html.page.Written;
import eliminant.internal.support.platform.Resources;
import eliminant.internal.support.template.Template;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The list of all examples, for readers and for programs. */
public final class IndexFiles {
  private static final Template PAGE = Template.load("examples/index");
  private static final Template HEAD = Template.load("examples/style");
  private static final String STYLE = "examples/examples.css";
  private static final int FORMAT = 1;

  private record Group(String id, String name, List<Summary> examples) {}

  private IndexFiles() {}

  /** The page, the same list as JSON, and the style sheet of all the pages of examples. */
  public static Written of(List<Summary> examples, SiteInfo site) {
    SortedMap<String, String> files = new TreeMap<>();
    Frame.Content page = page(examples, site);
    files.put(page.path(), Frame.render(page, site));
    files.put("examples/index.json", json(examples, site));
    files.put(STYLE, Resources.text(STYLE));
    return Written.of(files, Map.of(page.path(), Frame.ids(page.headings())));
  }

  private static Frame.Content page(List<Summary> examples, SiteInfo site) {
    Map<String, List<Summary>> byName = new LinkedHashMap<>();
    for (Summary example : examples) {
      String name = example.state() == Summary.State.WITHDRAWN ? "Withdrawn" : example.pageName();
      byName.computeIfAbsent(name, absent -> new ArrayList<>()).add(example);
    }
    List<Group> groups = new ArrayList<>();
    byName.forEach((name, all) -> groups.add(new Group("part-" + (groups.size() + 1), name, all)));
    return new Frame.Content(
        SiteInfo.EXAMPLES + SiteInfo.FRONT,
        "Examples",
        "Examples",
        Map.of("description", "Every example of the site, with its versions."),
        groups.stream()
            .map(group -> new Frame.Heading(1, group.id(), Template.escape(group.name())))
            .toList(),
        PAGE.render(Map.of("groups", groups, "url", site.url())),
        HEAD.render(Map.of("root", "../")));
  }

  private static String json(List<Summary> examples, SiteInfo site) {
    JsonArray items = new JsonArray();
    examples.forEach(example -> items.add(item(example, site)));
    JsonObject json = new JsonObject();
    json.addProperty("format", FORMAT);
    json.addProperty("site", site.title());
    json.add("examples", items);
    return JsonWriting.laidOut(json);
  }

  private static JsonObject item(Summary example, SiteInfo site) {
    JsonObject item = new JsonObject();
    item.addProperty("id", example.id());
    item.addProperty("title", example.title());
    item.addProperty("status", example.status());
    item.addProperty("fingerprint", example.fingerprint());
    addAddress(item, ExamplePaths.folder(example.id()), site);
    item.addProperty("passage", example.link().isEmpty() ? null : example.link());
    item.addProperty("successor", example.successor().isEmpty() ? null : example.successor());
    JsonArray versions = new JsonArray();
    for (Summary.Version version : example.versions()) {
      JsonObject object = new JsonObject();
      object.addProperty("version", version.number());
      object.addProperty("date", version.date());
      object.addProperty("fingerprint", version.fingerprint());
      addAddress(object, ExamplePaths.folder(example.id(), version.number()), site);
      versions.add(object);
    }
    item.add("versions", versions);
    return item;
  }

  private static void addAddress(JsonObject object, String folder, SiteInfo site) {
    object.addProperty("path", folder);
    object.addProperty("url", site.url().isEmpty() ? null : site.address(folder));
  }
}
