package eliminant.internal.site.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import eliminant.internal.site.Folder;
import eliminant.internal.site.output.FileTree;
import eliminant.internal.support.fault.Fault;
import eliminant.internal.support.fault.Faulted;
import eliminant.internal.support.fault.Place;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  private static final Key KEY = Key.of("key");
  private static final Key TOOL = Key.of("tool");
  private static final Faulted<String> MADE =
      new Faulted<>("data", List.of(Fault.warning(Place.of("a", 2), "careful").withHint("so")));

  @TempDir Path folder;

  @Test
  void anEntryComesBackWhole() {
    assertEquals(MADE, EntryFormat.read("k", EntryFormat.write("k", MADE)).orElseThrow());
  }

  @Test
  void anEntryThatIsAlteredCutShortOrMisplacedIsAMiss() {
    byte[] entry = EntryFormat.write("k", MADE);
    assertTrue(EntryFormat.read("other", entry).isEmpty());
    for (int i = 0; i < entry.length; i++) {
      byte[] altered = entry.clone();
      altered[i] ^= 4;
      assertTrue(EntryFormat.read("k", altered).isEmpty());
      assertTrue(EntryFormat.read("k", Arrays.copyOf(entry, i)).isEmpty());
    }
  }

  @Test
  void aFileInThePlaceOfTheCacheIsReplaced() throws IOException {
    var store = new Store(Files.writeString(folder.resolve("cache"), "junk"), TOOL, 1000);
    assertTrue(store.read(KEY).isEmpty());
    store.write(KEY, MADE);
    assertEquals(MADE, store.read(KEY).orElseThrow());
  }

  @Test
  void anotherVersionOfTheToolUsesNothingAndClearsItAway() throws IOException {
    new Store(folder, TOOL, 1000).write(KEY, MADE);
    var newer = new Store(folder, Key.of("newer"), 1000);
    assertTrue(newer.read(KEY).isEmpty());
    newer.write(KEY, MADE);
    newer.prune();
    assertEquals(1, FileTree.leaves(folder).size());
  }

  @Test
  void overItsBudgetTheStoreKeepsWhatWasUsedLast() throws IOException {
    var store = new Store(folder, TOOL, EntryFormat.write("", MADE).length + 1);
    Stream.of("a", "b", "c").forEach(name -> store.write(Key.of(name), MADE));
    for (Path entry : FileTree.leaves(folder).keySet()) {
      Files.setLastModifiedTime(entry, FileTime.fromMillis(0));
    }
    assertTrue(store.read(Key.of("b")).isPresent());
    store.prune();
    assertEquals(1, FileTree.leaves(folder).size());
    assertTrue(store.read(Key.of("b")).isPresent());
  }

  @Test
  void anErrorIsNeverKept() {
    Cache cache = Cache.in(folder);
    cache.obtain(
        KEY, String.class, key -> new Faulted<>("", List.of(Fault.error(Place.of("a"), "slow"))));
    assertEquals("again", cache.obtain(KEY, String.class, key -> Faulted.of("again")).value());
  }

  @Test
  void norIsAWarningThatLeftNoValue() {
    Cache cache = Cache.in(folder);
    cache.obtain(KEY, String.class, key -> new Faulted<>(null, MADE.faults()));
    assertEquals("again", cache.obtain(KEY, String.class, key -> Faulted.of("again")).value());
  }

  @Test
  void memoryHoldsOnlyWhatTheLastBuildUsed() {
    Cache cache = Cache.inMemory();
    cache.keep(KEY, MADE);
    cache.keep(TOOL, MADE);
    cache.tidy();
    assertTrue(cache.find(KEY, Faulted.class).isPresent());
    cache.tidy();
    assertTrue(cache.find(KEY, Faulted.class).isPresent());
    assertTrue(cache.find(TOOL, Faulted.class).isEmpty());
  }

  @Test
  void theStampFollowsTheThemeInAFolderAndInAJar() throws IOException {
    var classes = new Folder(folder.resolve("classes")).write("theme.css", "red");
    Key red = ToolStamp.of(List.of(classes.path()));
    assertNotEquals(red, ToolStamp.of(List.of(classes.write("theme.css", "tan").path())));
    assertEquals(red, ToolStamp.of(List.of(classes.write("theme.css", "red").path())));
    assertEquals(stampOfJar("red"), stampOfJar("red"));
    assertNotEquals(stampOfJar("red"), stampOfJar("tan"));
  }

  private Key stampOfJar(String theme) throws IOException {
    Path jar = folder.resolve("tool.jar");
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new JarEntry(ToolStamp.class.getName().replace('.', '/') + ".class"));
      out.putNextEntry(new JarEntry("theme.css"));
      out.write(theme.getBytes(StandardCharsets.UTF_8));
    }
    return ToolStamp.of(List.of(jar));
  }
}
