package eliminant.internal.site.stages;

import eliminant.internal.page.document.Document;
import eliminant.internal.page.document.Formula;
import eliminant.internal.page.document.Href;
import eliminant.internal.page.html.math.Typeset;
import eliminant.internal.page.html.math.Typesetter;
import eliminant.internal.page.read.source.SourceFiles;
import eliminant.internal.page.tex.Macros;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import java.util.ArrayList;
import java.util.List;

/** The macros with which every page starts: those of the files that {@code site-macros} names. */
final class SiteMacros {
  private static final String ATTRIBUTE = "site-macros";

  private SiteMacros() {}

  static Faulted<Macros> read(Document front, SourceFiles files, Typesetter typesetter) {
    List<Fault> faults = new ArrayList<>();
    Macros macros = Macros.standard(name -> isBuiltIn(name, typesetter));
    for (String word : front.attribute(ATTRIBUTE).split(",", -1)) {
      String name = word.strip();
      if (name.isEmpty()) {
        continue;
      }
      String path = Href.isRelative(name) ? Href.resolve("", name).orElse("") : "";
      SourceFiles.Result result =
          path.isEmpty()
              ? new SourceFiles.Refused("it is outside the source folder", "copy it in")
              : files.read(path);
      if (result instanceof SourceFiles.Text file) {
        macros = macros.withFile(path, file.text(), faults::add);
      } else {
        result
            .error(
                front.placeOf(ATTRIBUTE, name),
                "read " + name,
                "name a file of TeX definitions, such as _macros.tex")
            .ifPresent(faults::add);
      }
    }
    return new Faulted<>(macros, faults);
  }

  /** Whether the typesetter has a command. */
  private static boolean isBuiltIn(String command, Typesetter typesetter) {
    return !(typesetter.typeset(Formula.inline(command)) instanceof Typeset.BadTex bad
        && bad.message().equals("unknown command " + command));
  }
}
