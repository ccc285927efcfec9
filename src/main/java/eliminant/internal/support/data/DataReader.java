package eliminant.internal.support.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.data.PlainData.Tag;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Reads what {@link DataWriter} wrote. */
final class DataReader {
  private static final Tag[] TAGS = Tag.values();
  private static final Map<String, Class<?>> CLASSES = new ConcurrentHashMap<>();

  private final List<String> strings = new ArrayList<>();
  private final ByteBuffer bytes;

  DataReader(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  @Nullable Object read() {
    return switch (TAGS[count()]) {
      case NULL -> null;
      case FALSE -> false;
      case TRUE -> true;
      case INT -> Integer.valueOf(count());
      case STRING -> string();
      case BYTES -> array();
      case LIST -> Collections.unmodifiableList(Arrays.asList(values(count())));
      case MAP -> map();
      case ENUM -> type().getEnumConstants()[count()];
      case RECORD -> record(PlainData.SHAPES.get(type()));
    };
  }

  private SortedMap<String, ?> map() {
    SortedMap<String, @Nullable Object> map = new TreeMap<>();
    for (int left = count(); left > 0; left--) {
      map.put(string(), read());
    }
    return map.isEmpty() ? Collections.emptySortedMap() : Collections.unmodifiableSortedMap(map);
  }

  private Object record(PlainData.Shape shape) {
    try {
      return shape.constructor().newInstance(values(shape.fields().size()));
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private @Nullable Object[] values(int size) {
    @Nullable Object[] values = new Object[size];
    for (int i = 0; i < size; i++) {
      values[i] = read();
    }
    return values;
  }

  private Class<?> type() {
    return CLASSES.computeIfAbsent(string(), DataReader::load);
  }

  private static Class<?> load(String name) {
    try {
      if (name.startsWith("eliminant.")) {
        return Class.forName(name);
      }
      throw new ClassNotFoundException(name);
    } catch (ClassNotFoundException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private String string() {
    int number = count();
    if (number == strings.size()) {
      strings.add(new String(array(), UTF_8));
    }
    return strings.get(number);
  }

  private byte[] array() {
    byte[] array = new byte[count()];
    bytes.get(array);
    return array;
  }

  private int count() {
    int number = 0;
    for (int shift = 0; ; shift += 7) {
      byte next = bytes.get();
      number |= (next & 0x7F) << shift;
      if (next >= 0) {
        return number;
      }
    }
  }
}
