package eliminant.internal.cli;

import eliminant.internal.site.Site;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of every command that reads a site. */
final class SiteOptions {
  @Parameters(
      paramLabel = "SOURCE",
      arity = "0..1",
      description = "The folder that contains the pages. Default: site.")
  Path source = Path.of("site");

  @Option(
      names = {"-a", "--attribute"},
      paramLabel = "NAME=VALUE",
      description =
          "Sets an attribute in every page. NAME! unsets it; NAME=VALUE@ lets pages override it.")
  List<String> attributes = new ArrayList<>();

  Site site() {
    Map<String, String> given =
        new HashMap<>(SourceDate.attributes(System.getenv("SOURCE_DATE_EPOCH")));
    for (String attribute : attributes) {
      String[] pair = attribute.split("=", 2);
      // The last word on a name counts, whether it sets or unsets it.
      given.keySet().removeIf(name -> bare(name).equals(bare(pair[0])));
      given.put(pair[0], pair.length == 2 ? pair[1] : "");
    }
    return new Site(source, given);
  }

  private static String bare(String name) {
    return name.replaceAll("[!@]", "");
  }
}
