package eliminant.internal.support.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import eliminant.internal.support.data.PlainData.Tag;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one value of {@link PlainData}. A string is written once, and later by its index. */
@SuppressWarnings("EnumOrdinal") // Nothing outlives the version of the tool that wrote it.
final class DataWriter {
  private final Map<String, Integer> strings = new HashMap<>();
  private final UnaryOperator<Object> replacement;
  private byte[] bytes = new byte[256];
  private int size;

  private DataWriter(UnaryOperator<Object> replacement) {
    this.replacement = replacement;
  }

  /** The bytes of a value, with each record as a function replaces it. */
  static byte[] bytes(Object value, UnaryOperator<Object> replacement) {
    var writer = new DataWriter(replacement);
    try {
      writer.write(value);
    } catch (IllegalAccessException e) {
      throw new IllegalStateException(e);
    }
    return Arrays.copyOf(writer.bytes, writer.size);
  }

  private void write(@Nullable Object value) throws IllegalAccessException {
    if (value instanceof String string) {
      tag(Tag.STRING).string(string);
    } else if (value instanceof Integer number) {
      tag(Tag.INT).number(number);
    } else if (value instanceof Record) {
      Object record = replacement.apply(value);
      tag(Tag.RECORD).string(record.getClass().getName());
      for (Field field : PlainData.SHAPES.get(record.getClass()).fields()) {
        write(field.get(record));
      }
    } else if (value instanceof List<?> list) {
      tag(Tag.LIST).number(list.size());
      for (int i = 0; i < list.size(); i++) {
        write(list.get(i));
      }
    } else if (value instanceof Map<?, ?> map) {
      tag(Tag.MAP).number(map.size());
      for (Object key : map.isEmpty() ? List.of() : new TreeSet<>(map.keySet())) {
        string((String) key);
        write(map.get(key));
      }
    } else if (value instanceof Enum<?> constant) {
      tag(Tag.ENUM).string(constant.getDeclaringClass().getName());
      number(constant.ordinal());
    } else if (value instanceof Boolean truth) {
      tag(truth ? Tag.TRUE : Tag.FALSE);
    } else if (value instanceof byte[] array) {
      tag(Tag.BYTES).array(array);
    } else if (value == null) {
      tag(Tag.NULL);
    } else {
      throw new IllegalArgumentException(value.getClass() + " is not plain data");
    }
  }

  private DataWriter tag(Tag tag) {
    number(tag.ordinal());
    return this;
  }

  private void string(String string) {
    Integer known = strings.putIfAbsent(string, strings.size());
    number(known == null ? strings.size() - 1 : known);
    if (known == null) {
      array(string.getBytes(UTF_8));
    }
  }

  private void array(byte[] array) {
    number(array.length);
    reserve(array.length);
    System.arraycopy(array, 0, bytes, size, array.length);
    size += array.length;
  }

  /** Seven bits to a byte, the lowest first; the high bit says that more follow. */
  private void number(int number) {
    reserve(5);
    int rest = number;
    for (; (rest >>> 7) != 0; rest >>>= 7) {
      bytes[size++] = (byte) (rest | 0x80);
    }
    bytes[size++] = (byte) rest;
  }

  private void reserve(int more) {
    if (size + more > bytes.length) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, size + more));
    }
  }
}
