package eliminant.internal.site.cache;

import eliminant.internal.fault.Place;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps results by key, in memory and perhaps on disk; safe on any thread. */
public final class Cache {
  private static final long DISK_BYTES = 512L << 20;

  private final @Nullable Store store;
  private volatile Map<Key, Made<?>> current = new ConcurrentHashMap<>();
  private volatile Map<Key, Made<?>> previous = Map.of();

  private Cache(@Nullable Store store) {
    this.store = store;
  }

  /** A cache that starts empty and writes nothing. */
  public static Cache inMemory() {
    return new Cache(null);
  }

  /** A cache that owns this folder. What another version of the tool left there is not used. */
  public static Cache in(Path folder) {
    return new Cache(new Store(folder, ToolStamp.current(), DISK_BYTES));
  }

  /** The result that is kept under a key, if there is a sound one. */
  public <T> Optional<Made<T>> find(Key key, Class<T> type) {
    Made<?> known = current.getOrDefault(key, previous.get(key));
    Optional<Made<T>> found =
        known != null
            ? Optional.of(known.as(type))
            : store == null ? Optional.empty() : store.read(key, type);
    found.ifPresent(made -> current.put(key, made));
    return found;
  }

  public void keep(Key key, Made<?> made) {
    current.put(key, made);
    if (store != null) {
      store.write(key, made);
    }
  }

  /** The result of work that the key determines and that finds no fault. */
  public <T> Made<T> obtain(Key key, Class<T> type, Supplier<Made<T>> work) {
    return obtain(key, Place.of(""), type, work);
  }

  /**
   * The result of work that the key determines, but for the places of its faults.
   *
   * <p>A result with no fault serves wherever its source moves; one with warnings serves only at
   * this place. An error is never kept, since it may come of a busy machine.
   */
  public <T> Made<T> obtain(Key key, Place place, Class<T> type, Supplier<Made<T>> work) {
    Optional<Made<T>> found = find(key, type).or(() -> find(Key.of(key, place), type));
    if (found.isPresent()) {
      return found.get();
    }
    Made<T> made = work.get();
    if (!made.failed()) {
      keep(made.faults().isEmpty() ? key : Key.of(key, place), made);
    }
    return made;
  }

  /** Ends a whole build: frees the memory of what it did not use, and bounds the disk's share. */
  public void tidy() {
    previous = current;
    current = new ConcurrentHashMap<>();
    if (store != null) {
      store.prune();
    }
  }
}
