package eliminant.internal.support.data;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import eliminant.internal.support.fault.Place;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlainDataTest {
  enum Colour {
    RED,
    GREEN
  }

  record Everything(
      String text,
      int small,
      boolean truth,
      Colour colour,
      Place absent,
      List<Object> list,
      Map<String, Place> map) {}

  record Twin(String file, int line, int column, int length) {}

  private static Everything everything(int line) {
    Place place = Place.of("é𝑥.adoc", line);
    return new Everything(
        "é𝑥.adoc",
        -1,
        true,
        Colour.GREEN,
        null,
        List.of(place, List.of(), 300, ""),
        Map.of("a", place, "b", place));
  }

  @Test
  void aValueComesBackWhole() {
    assertEquals(everything(1), PlainData.read(ByteBuffer.wrap(PlainData.write(everything(1)))));
  }

  @Test
  void theOrderOfAMapDoesNotCount() {
    Map<String, Integer> backwards = new LinkedHashMap<>();
    backwards.put("b", 2);
    backwards.put("a", 1);
    assertArrayEquals(PlainData.write(new TreeMap<>(backwards)), PlainData.write(backwards));
  }

  @Test
  void differentValuesGiveDifferentBytes() {
    List<Object> values =
        List.of(
            List.of("ab", "c"),
            List.of("a", "bc"),
            List.of("abc", ""),
            List.of("abc", "abc"),
            Arrays.asList("abc", null),
            List.of("abc", "null"),
            List.of(List.of("abc"), List.of()),
            List.of(List.of(), List.of("abc")),
            1,
            true,
            new Place("a", 1, 1, 1),
            new Twin("a", 1, 1, 1));
    assertEquals(
        values.size(),
        values.stream().map(value -> ByteBuffer.wrap(PlainData.write(value))).distinct().count());
  }

  @Test
  void aReplacementReachesEveryDepth() {
    assertEquals(
        everything(2), PlainData.replace(everything(1), Place.class, p -> Place.of(p.file(), 2)));
  }

  @Test
  void whatIsNotPlainDataIsRefused() {
    assertThrows(IllegalArgumentException.class, () -> PlainData.write(List.of(Set.of("a"))));
  }
}
