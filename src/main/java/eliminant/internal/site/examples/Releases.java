package eliminant.internal.site.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import eliminant.internal.compute.citation.Certificate;
import eliminant.internal.compute.citation.Release;
import eliminant.internal.compute.runner.BlockRunner;
import eliminant.internal.compute.worker.Task;
import eliminant.internal.compute.worker.Worker;
import eliminant.internal.page.html.example.History.Facts;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.site.source.SourceText;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import eliminant.internal.support.platform.Resources;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one release did.
 *
 * @param written the new records; after a fault, those that were written before it
 * @param addedAttributes whether it wrote {@link #ATTRIBUTES}
 */
public record Releases(List<RecordFile> written, boolean addedAttributes, List<Fault> faults) {
  /** Tells git how to merge the ledger. It is the same on every branch, so it never conflicts. */
  public static final String ATTRIBUTES = Records.FOLDER + "/.gitattributes";

  /** Makes the record that follows the last one, if any; it has no result if nothing changed. */
  private record Next(Example example, @Nullable RecordFile last, String date)
      implements Task<RecordFile> {
    @Override
    public Faulted<RecordFile> run() {
      return BlockRunner.within(BlockRunner.SECONDS_FOR_RECORDS, example.place(), this::next)
          .then(next -> next);
    }

    private Faulted<RecordFile> next() {
      int version = last == null ? 1 : last.version() + 1;
      var certificate =
          Certificate.of(example.statement(), new Release(version, LocalDate.parse(date)));
      Facts before = last == null ? null : Facts.of(Certificate.read(last.text()));
      if (!Facts.of(certificate).isDue(before)) {
        return new Faulted<>(null, List.of());
      }
      var record = new RecordFile(example.id(), version, certificate.seal(), certificate.text());
      return flawIn(record)
          .map(flaw -> Fault.error(example.place(), "this example cannot be released: " + flaw))
          .map(Faulted::<RecordFile>failure)
          .orElse(Faulted.of(record));
    }
  }

  /**
   * Writes the next version of each example whose mathematics or wording is not that of its last.
   *
   * @param examples those of a site that has no fault, in its records either
   */
  public static Releases make(Path source, List<Example> examples, LocalDate today)
      throws IOException {
    Records records = Records.read(source);
    List<RecordFile> due = new ArrayList<>();
    List<Fault> faults = new ArrayList<>(records.faults().stream().filter(Fault::isError).toList());
    for (Example example : examples) {
      List<RecordFile> earlier = records.of(example.id());
      RecordFile last = earlier.isEmpty() ? null : earlier.get(earlier.size() - 1);
      Worker.run(new Next(example, last, today.toString())).takeIfAny(faults).ifPresent(due::add);
    }
    if (!faults.isEmpty()) {
      return new Releases(List.of(), false, faults);
    }
    sweep(source.resolve(Records.FOLDER));
    return write(source, due);
  }

  private static Releases write(Path source, List<RecordFile> due) throws IOException {
    List<RecordFile> written = new ArrayList<>();
    try {
      for (RecordFile record : due) {
        create(source.resolve(record.path()), record.text());
        written.add(record);
      }
      completeLedger(source);
      return new Releases(written, addAttributes(source), List.of());
    } catch (FileSystemException e) {
      Fault fault =
          Fault.error(
                  Place.of(
                      FileTree.name(
                          source.toAbsolutePath(), Path.of(e.getFile()).toAbsolutePath())),
                  "cannot write this: " + Fault.reason(e))
              .withHint(
                  "run `eliminant release` again once that is put right; it finishes the release");
      return new Releases(written, false, List.of(fault));
    }
  }

  /** Deletes the unfinished files of a release that was killed. */
  private static void sweep(Path folder) throws IOException {
    if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
      FileTree.sweep(folder);
      for (Path child : FileTree.children(folder)) {
        sweep(child);
      }
    }
  }

  /** A file that is already there is the user's to keep. */
  private static boolean addAttributes(Path source) throws IOException {
    Path target = source.resolve(ATTRIBUTES);
    boolean wanted =
        Files.exists(source.resolve(Ledger.PATH)) && !Files.exists(target, NOFOLLOW_LINKS);
    if (wanted) {
      create(target, Resources.text("site/released.gitattributes"));
    }
    return wanted;
  }

  /** Reads the record as every later build will: one that they refused could never be fixed. */
  private static Optional<String> flawIn(RecordFile record) {
    Faulted<?> read =
        SourceText.decode(record.path(), record.text().getBytes(UTF_8))
            .then(
                text ->
                    new RecordFile(record.id(), record.version(), record.seal(), text).examine());
    return read.faults().stream().map(Fault::message).findFirst();
  }

  /** Lists every record on disk, so that it also finishes a release that was cut short. */
  private static void completeLedger(Path source) throws IOException {
    Ledger ledger = Ledger.read(source, new ArrayList<>());
    int before = ledger.lines().size();
    for (List<RecordFile> versions : Records.read(source).byId().values()) {
      for (RecordFile record : versions) {
        if (record.seal().isEmpty()) {
          String seal = Worker.run(new Stages.Unchecked(record)).value().seal();
          ledger.add(record.key(), seal, Place.of(Ledger.PATH));
        }
      }
    }
    if (ledger.lines().size() > before) {
      FileTree.replace(source.resolve(Ledger.PATH), ledger.text().getBytes(UTF_8));
    }
  }

  /** The file appears whole or not at all, and never in the place of another. */
  static void create(Path target, String text) throws IOException {
    FileTree.write(target, text.getBytes(UTF_8), whole -> link(target, whole));
  }

  /** A link, unlike a move, fails in one step where the name is taken; not every disk has them. */
  private static void link(Path target, Path whole) throws IOException {
    try {
      Files.createLink(target, whole);
    } catch (FileAlreadyExistsException e) {
      throw new FileSystemException(target.toString(), null, "another release has just written it");
    } catch (UnsupportedOperationException | FileSystemException noLinks) {
      Files.move(whole, target);
    }
  }
}
