package eliminant.internal.support.data;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Values made of records, enums, lists, maps with strings as keys, strings, integers, booleans and
 * byte arrays. Equal values give equal bytes, so the hash of those bytes is a key for the value.
 *
 * <p>The format is private to one version of the tool. It is not JSON, because a build with nothing
 * changed reads and hashes every page's tree, in a JVM that has only just started.
 */
public final class PlainData {
  /** The first byte of each value. */
  enum Tag {
    NULL,
    FALSE,
    TRUE,
    INT,
    STRING,
    BYTES,
    LIST,
    MAP,
    ENUM,
    RECORD
  }

  /** How to take a record apart, and how to put one together. */
  record Shape(List<Field> fields, Constructor<?> constructor) {}

  static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          try {
            List<Field> fields = new ArrayList<>();
            for (RecordComponent component : type.getRecordComponents()) {
              fields.add(type.getDeclaredField(component.getName()));
            }
            Constructor<?> constructor =
                type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            fields.forEach(field -> field.setAccessible(true));
            constructor.setAccessible(true);
            return new Shape(fields, constructor);
          } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
          }
        }
      };

  private PlainData() {}

  public static byte[] write(Object value) {
    return DataWriter.bytes(value, UnaryOperator.identity());
  }

  /** The value that was written at the buffer's position. */
  public static Object read(ByteBuffer bytes) {
    return Objects.requireNonNull(new DataReader(bytes).read());
  }

  /** A copy of a value in which every part of one type is replaced, however deep it lies. */
  public static <T, P> T replace(T value, Class<P> type, UnaryOperator<P> replacement) {
    byte[] bytes =
        DataWriter.bytes(
            value, part -> type.isInstance(part) ? replacement.apply(type.cast(part)) : part);
    @SuppressWarnings("unchecked") // It is read back as the class that it was written as.
    T copy = (T) read(ByteBuffer.wrap(bytes));
    return copy;
  }
}
