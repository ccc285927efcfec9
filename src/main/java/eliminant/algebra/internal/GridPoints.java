package eliminant.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The whole points of a box whose coordinates have at most a given sum, in lexicographic order.
 *
 * <p>With a point, the set has every point below it. So forward differences at the origin need no
 * others, and a polynomial with these exponents can be interpolated one axis at a time.
 */
final class GridPoints {
  private final int[] sides;

  /** The place of each point in the box, where the last coordinate runs fastest. */
  private final int[] places;

  /** The numbers of the points on each line of more than one, axis after axis. */
  private final List<int[]> lines = new ArrayList<>();

  GridPoints(int[] sides, long total) {
    this.sides = sides;
    int[] numbers = new int[Arrays.stream(sides).reduce(1, (a, b) -> a * b)];
    int count = number(numbers, 0, 0, total, 0);
    places = new int[count];
    for (int place = 0; place < numbers.length; place++) {
      places[numbers[place]] = numbers[place] > 0 ? place : 0;
    }
    for (int v = sides.length - 1, stride = 1; v >= 0; stride *= sides[v--]) {
      for (int at = 0; at < count; at++) {
        if (places[at] / stride % sides[v] == 0) {
          int[] line =
              new int[(int) Math.min(sides[v], total + 1 - Arrays.stream(point(at)).sum())];
          for (int k = 0; k < line.length; k++) {
            line[k] = numbers[places[at] + k * stride];
          }
          if (line.length > 1) {
            lines.add(line);
          }
        }
      }
    }
  }

  /** Numbers the points whose first v coordinates give this place, and tells the next number. */
  private int number(int[] numbers, int v, int place, long left, int first) {
    if (v == sides.length) {
      numbers[place] = first;
      return first + 1;
    }
    int next = first;
    for (int k = 0; k < sides[v] && k <= left; k++) {
      next = number(numbers, v + 1, place * sides[v] + k, left - k, next);
    }
    return next;
  }

  int count() {
    return places.length;
  }

  int[] point(int number) {
    int[] point = new int[sides.length];
    for (int v = sides.length - 1, rest = places[number]; v >= 0; rest /= sides[v--]) {
      point[v] = rest % sides[v];
    }
    return point;
  }

  /** Changes the values on each line in place, one axis after another. */
  void alongLines(long[] values, Consumer<long[]> change) {
    for (int[] line : lines) {
      long[] own = new long[line.length];
      for (int k = 0; k < own.length; k++) {
        own[k] = values[line[k]];
      }
      change.accept(own);
      for (int k = 0; k < own.length; k++) {
        values[line[k]] = own[k];
      }
    }
  }
}
