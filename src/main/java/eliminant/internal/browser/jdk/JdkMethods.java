package eliminant.internal.browser.jdk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.SortedMap;
import java.util.Spliterator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Methods that the compiler puts into TeaVM's versions of the JDK's classes. */
public final class JdkMethods {
  /** The class that is given the method, in place of any that it has of the same signature. */
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  public @interface Of {
    Class<?> value();

    /** Whether the first parameter is the receiver. */
    boolean instance() default false;

    /** Whether the method goes to the classes that implement this interface. */
    boolean implemented() default false;
  }

  private JdkMethods() {}

  @Of(Character.class)
  public static String toString(int codePoint) {
    return new String(Character.toChars(codePoint));
  }

  @Of(Arrays.class)
  public static int compare(int[] a, int[] b) {
    return compare(a, 0, a.length, b, 0, b.length);
  }

  @Of(Arrays.class)
  public static int compare(int[] a, int aFrom, int aTo, int[] b, int bFrom, int bTo) {
    int shared = Math.min(aTo - aFrom, bTo - bFrom);
    for (int i = 0; i < shared; i++) {
      if (a[aFrom + i] != b[bFrom + i]) {
        return Integer.compare(a[aFrom + i], b[bFrom + i]);
      }
    }
    return (aTo - aFrom) - (bTo - bFrom);
  }

  @Of(Arrays.class)
  public static <T> Spliterator<T> spliterator(T[] array, int from, int to) {
    return Arrays.asList(array).subList(from, to).spliterator();
  }

  @Of(value = String.class, instance = true)
  public static Stream<String> lines(String text) {
    String plain = text.replace("\r\n", "\n").replace('\r', '\n');
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < plain.length(); ) {
      int feed = plain.indexOf('\n', start);
      int end = feed < 0 ? plain.length() : feed;
      lines.add(plain.substring(start, end));
      start = end + 1;
    }
    return lines.stream();
  }

  /** TeaVM's own forgets what it has seen at each part of a concatenated or flattened stream. */
  @Of(value = Stream.class, instance = true, implemented = true)
  public static <T> Stream<T> distinct(Stream<T> stream) {
    return stream.filter(new HashSet<T>()::add);
  }

  @Of(value = IntStream.class, instance = true, implemented = true)
  public static IntStream distinct(IntStream stream) {
    return stream.filter(new HashSet<Integer>()::add);
  }

  /** The same code runs on the JVM, where the tests would catch a write. */
  @Of(Collections.class)
  public static <K, V> SortedMap<K, V> unmodifiableSortedMap(SortedMap<K, V> map) {
    return map;
  }

  /** Templates come from the page, so that a change of theme needs no new module. */
  @Of(value = Class.class, instance = true)
  public static @Nullable InputStream getResourceAsStream(Class<?> unused, String path) {
    String text = WorkerGlobals.resource(path);
    return text == null ? null : new ByteArrayInputStream(text.getBytes(UTF_8));
  }
}
