package eliminant.internal.cli;

import eliminant.internal.site.Site;
import eliminant.internal.site.examples.RecordFile;
import eliminant.internal.site.examples.Records;
import eliminant.internal.site.examples.Releases;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** {@code eliminant release}: gives each new or changed example a version that can be cited. */
@Command(name = "release", description = "Records new and changed examples as their next version.")
@SuppressWarnings("NullAway.Init")
final class ReleaseCommand implements Callable<Integer> {
  @ParentCommand Main main;

  @Mixin SiteOptions input;

  @Override
  public Integer call() throws IOException {
    PrintWriter err = main.console().err();
    FaultPrinter printer = FaultPrinter.inFolder(input.source);
    Site.Built site = input.site().buildForRelease();
    if (printer.print(site.faults(), err) == Main.SUCCESS) {
      Releases done = Releases.make(input.source, site.examples(), LocalDate.now(ZoneOffset.UTC));
      for (RecordFile record : done.written()) {
        main.console()
            .out()
            .println(
                record.id() + " v" + record.version() + ": " + input.source.resolve(record.path()));
      }
      if (printer.print(done.faults(), err) == Main.SUCCESS) {
        report(done, site.examples().size());
        return Main.SUCCESS;
      } else if (!done.written().isEmpty()) {
        err.println(
            "The release is unfinished: it wrote "
                + Report.count(done.written().size(), "record")
                + ".");
        return Main.FAULT;
      }
    }
    err.println("Nothing was released.");
    return Main.FAULT;
  }

  private void report(Releases done, int examples) {
    PrintWriter out = main.console().out();
    if (done.addedAttributes() && done.written().isEmpty()) {
      out.println(
          "Wrote %s. Commit it, so that git can merge the releases of two branches."
              .formatted(input.source.resolve(Releases.ATTRIBUTES)));
    }
    if (examples == 0) {
      out.println("Nothing to release: no compute block has an id.");
    } else if (done.written().isEmpty()) {
      out.println("Nothing to release: no example has changed.");
    } else {
      out.println(
          "Released: %s. Unchanged: %s. Commit %s, then build the site."
              .formatted(
                  done.written().size(),
                  examples - done.written().size(),
                  input.source.resolve(Records.FOLDER)));
    }
  }
}
