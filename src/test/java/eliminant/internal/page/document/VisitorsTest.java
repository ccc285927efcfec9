package eliminant.internal.page.document;

import static org.junit.jupiter.api.Assertions.assertEquals;

import eliminant.internal.support.fault.Place;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The compiler checks that a visitor has all its methods, but not that {@code accept} calls them.
 */
class VisitorsTest {
  private final List<Method> reached = new ArrayList<>();

  @Test
  void eachKindOfBlockReachesAMethodOfItsOwn() throws ReflectiveOperationException {
    Block.Visitor<?> visitor = recording(Block.Visitor.class);
    for (Class<?> type : Block.class.getPermittedSubclasses()) {
      Block block = (Block) sample(type);
      block.accept(visitor, Node.of(block, Place.of("a.adoc")));
    }
    assertOneMethodEach(Block.class, Block.Visitor.class);
  }

  @Test
  void eachKindOfInlineReachesAMethodOfItsOwn() throws ReflectiveOperationException {
    Inline.Visitor<?> visitor = recording(Inline.Visitor.class);
    for (Class<?> type : Inline.class.getPermittedSubclasses()) {
      Inline inline = (Inline) sample(type);
      inline.accept(visitor, Node.of(inline, Place.of("a.adoc")));
    }
    assertOneMethodEach(Inline.class, Inline.Visitor.class);
  }

  private void assertOneMethodEach(Class<?> kinds, Class<?> visitor) {
    assertEquals(
        List.of(kinds.getPermittedSubclasses()),
        reached.stream().map(method -> method.getParameterTypes()[0]).toList());
    assertEquals(Set.of(visitor.getMethods()), new HashSet<>(reached));
  }

  private <V> V recording(Class<V> visitor) {
    return visitor.cast(
        Proxy.newProxyInstance(
            visitor.getClassLoader(),
            new Class<?>[] {visitor},
            (proxy, method, arguments) -> reached.add(method)));
  }

  /** The first constant of an enum, or a record of zeros and nulls. */
  private static Object sample(Class<?> type) throws ReflectiveOperationException {
    if (type.isEnum()) {
      return type.getEnumConstants()[0];
    }
    Constructor<?> constructor = type.getConstructors()[0];
    return constructor.newInstance(
        Stream.of(constructor.getParameterTypes()).map(VisitorsTest::zero).toArray());
  }

  private static Object zero(Class<?> type) {
    return Array.get(Array.newInstance(type, 1), 0);
  }
}
