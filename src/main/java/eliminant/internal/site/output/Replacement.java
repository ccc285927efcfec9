package eliminant.internal.site.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import eliminant.internal.support.fault.Fault;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Puts one site in the place of another. The new one is made whole beside the old, sharing its
 * unchanged files and those of the user, and then takes its place by two renames.
 *
 * @param staging the new site until it is in place; always safe to delete
 * @param spare the previous site, from the first rename until it has been deleted
 */
record Replacement(Path typed, Path folder, Path staging, Path spare) {
  /** Held while the folder is absent, so that Ctrl-C or SIGTERM waits for its return. */
  private static final Lock SWAPPING = new ReentrantLock();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(SWAPPING::lock));
  }

  /** Finishes or undoes what a killed build left. */
  void recover() throws IOException {
    FileTree.delete(staging);
    if (Files.isDirectory(spare, NOFOLLOW_LINKS) && !Files.exists(folder)) {
      Files.move(spare, folder, ATOMIC_MOVE);
    }
    discardSpare();
  }

  void install(Output output) throws IOException, Refusal {
    SortedMap<String, Content> toWrite = new TreeMap<>(output.files());
    toWrite.put(Manifest.NAME, Manifest.of(output.files().keySet()));
    List<Path> toKeep = new ArrayList<>();
    boolean stale = false;
    if (Files.exists(folder)) {
      Set<String> ours = Manifest.read(folder);
      for (var leaf : FileTree.leaves(folder).entrySet()) {
        Path file = leaf.getKey();
        String name = FileTree.name(folder, file);
        Content wanted = toWrite.get(name);
        boolean regular = leaf.getValue().isRegularFile();
        if (regular && wanted != null && wanted.isIn(file)) {
          toWrite.remove(name);
          toKeep.add(file);
        } else if (regular && ours.contains(name)) {
          stale = true;
        } else if (output.obstacle(name).isEmpty()) {
          toKeep.add(file);
        } else if (!leaf.getValue().isDirectory()) {
          throw new Refusal(
              typed.resolve(name),
              "Eliminant did not write this file, and the site now needs its path",
              "move it away, then build again");
        }
      }
    }
    if (stale || !toWrite.isEmpty()) {
      try {
        stage(toWrite, toKeep);
        swap();
      } finally {
        recover();
      }
    }
  }

  private void stage(SortedMap<String, Content> toWrite, List<Path> toKeep) throws IOException {
    Files.createDirectory(staging);
    for (var file : toWrite.entrySet()) {
      try (var out = Files.newOutputStream(withParent(staging.resolve(file.getKey())))) {
        file.getValue().writeTo(out);
      } catch (IOException e) {
        // Only a failure to write names no file; one to read a source does.
        throw e instanceof FileSystemException
            ? e
            : FileTree.failureAt(typed.resolve(file.getKey()), e);
      }
    }
    for (Path file : toKeep) {
      share(file, withParent(staging.resolve(folder.relativize(file))));
    }
    var view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
    if (view != null && Files.exists(folder)) {
      Files.setPosixFilePermissions(staging, view.readAttributes().permissions());
    }
  }

  /** A hard link costs no copy, and keeps the date by which a mirror knows what is unchanged. */
  private static void share(Path file, Path twin) throws IOException {
    if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
      try {
        Files.createLink(twin, file);
        return;
      } catch (IOException | UnsupportedOperationException noHardLinksHere) {
        // A copy does as well.
      }
    }
    Files.copy(file, twin, NOFOLLOW_LINKS, COPY_ATTRIBUTES);
  }

  private void swap() throws IOException, Refusal {
    SWAPPING.lock();
    try {
      if (Files.exists(folder)) {
        setAside();
      }
      Files.move(staging, folder, ATOMIC_MOVE);
    } finally {
      SWAPPING.unlock();
    }
  }

  private void setAside() throws Refusal {
    try {
      Files.move(folder, spare, ATOMIC_MOVE);
    } catch (IOException e) {
      throw new Refusal(
          typed,
          "cannot replace this folder: " + Fault.reason(e),
          "if it is a mount point or is in use, give -o a new folder inside it");
    }
  }

  /** Deletes the previous site, saving any file that was put there while the next was staged. */
  private void discardSpare() throws IOException {
    if (Files.isDirectory(spare, NOFOLLOW_LINKS)) {
      Set<String> ours = Manifest.read(spare);
      for (var leaf : FileTree.leaves(spare).entrySet()) {
        String name = FileTree.name(spare, leaf.getKey());
        Path twin = folder.resolve(spare.relativize(leaf.getKey()));
        if (name.equals(Manifest.NAME) || leaf.getValue().isDirectory()) {
          // The manifest goes last: it is all that tells our files from the user's.
          continue;
        }
        if (ours.contains(name) || Files.exists(twin, NOFOLLOW_LINKS)) {
          Files.delete(leaf.getKey());
        } else {
          Files.move(leaf.getKey(), withParent(twin));
        }
      }
    }
    FileTree.delete(spare);
  }

  private static Path withParent(Path file) throws IOException {
    Path parent = Objects.requireNonNull(file.getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }
}
