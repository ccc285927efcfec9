package eliminant.internal.site.cache;

import eliminant.internal.support.fault.Faulted;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Keeps results by key, in memory and perhaps on disk; safe on any thread. */
public final class Cache {
  private static final long DISK_BYTES = 512L << 20;

  private final @Nullable Store store;
  private volatile Map<Key, Object> current = new ConcurrentHashMap<>();
  private volatile Map<Key, Object> previous = Map.of();

  private Cache(@Nullable Store store) {
    this.store = store;
  }

  /** A cache that starts empty and writes nothing. */
  public static Cache inMemory() {
    return new Cache(null);
  }

  /** A cache that owns this folder. What another version of the tool left there is not used. */
  public static Cache in(Path folder) {
    return new Cache(new Store(folder, ToolStamp.CURRENT, DISK_BYTES));
  }

  /** The result that is kept under a key, if there is a sound one. */
  public <T> Optional<T> find(Key key, Class<T> type) {
    Optional<Object> found =
        Optional.ofNullable(current.getOrDefault(key, previous.get(key)))
            .or(() -> store == null ? Optional.empty() : store.read(key));
    found.ifPresent(result -> current.put(key, result));
    return found.map(type::cast);
  }

  public boolean has(Key key) {
    return find(key, Object.class).isPresent();
  }

  /** Keeps plain data. */
  public void keep(Key key, Object result) {
    current.put(key, result);
    if (store != null) {
      store.write(key, result);
    }
  }

  /** Never keeps an error or a missing value, since a busy machine may have caused it. */
  public void keepIfSound(Key key, Faulted<?> result) {
    if (result.result() != null && !result.failed()) {
      keep(key, result);
    }
  }

  /** What a function makes of its input, which is plain data and whose hash is the key. */
  public <I extends Record, T> Faulted<T> obtain(
      I input, Class<T> type, Function<I, Faulted<T>> work) {
    Key key = Key.of(input);
    Faulted<?> found = find(key, Faulted.class).orElse(null);
    if (found != null) {
      return new Faulted<>(type.cast(found.value()), found.faults());
    }
    Faulted<T> result = work.apply(input);
    keepIfSound(key, result);
    return result;
  }

  /** The same, for a function that finds no faults. */
  public <I extends Record, T> T value(I input, Class<T> type, Function<I, T> work) {
    return obtain(input, type, same -> Faulted.of(work.apply(same))).value();
  }

  /** Ends a whole build: frees the memory of what it did not use, and prunes the disk cache. */
  public void tidy() {
    previous = current;
    current = new ConcurrentHashMap<>();
    if (store != null) {
      store.prune();
    }
  }
}
