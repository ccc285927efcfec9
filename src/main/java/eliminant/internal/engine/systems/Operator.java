package eliminant.internal.engine.systems;

import eliminant.algebra.Limits;
import eliminant.internal.engine.modular.Field;
import eliminant.internal.engine.modular.FieldMatrix;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The matrix of multiplication by an element, modulo a prime. Row i is the element times the i-th
 * monomial of the basis. That is often another such monomial, and then it costs nothing.
 */
final class Operator {
  private final Field field;
  private final int[] indices;
  private final long[][] rows;
  private @Nullable FieldMatrix matrix;

  /**
   * Row i is a monomial if indices[i] is below the dimension, and else the row with that index,
   * which may leave off zeros at its end.
   */
  Operator(Field field, int[] indices, long[][] rows) {
    this.field = field;
    this.indices = indices;
    this.rows = rows;
  }

  /** The product with an element, which reads only the rows where the element has terms. */
  long[] times(long[] element) {
    Limits.checkpoint();
    long[] product = new long[indices.length];
    for (int i = 0; i < element.length; i++) {
      int index = indices[i];
      if (index < indices.length) {
        product[index] = field.add(product[index], element[i]);
      } else if (element[i] != 0) {
        field.subtractMultiple(
            product, field.negate(element[i]), rows[index], 0, rows[index].length);
      }
    }
    return product;
  }

  /** The linear form that multiplies by this element and then applies the given form. */
  long[] followedBy(long[] form) {
    if (matrix == null) {
      long[][] dense = new long[indices.length][];
      Arrays.setAll(dense, i -> indices[i] < indices.length ? new long[0] : rows[indices[i]]);
      matrix = new FieldMatrix(field, dense);
    }
    long[] composed = matrix.times(form);
    for (int i = 0; i < composed.length; i++) {
      composed[i] = indices[i] < indices.length ? form[indices[i]] : composed[i];
    }
    return composed;
  }

  /** The element times f(h), where h is this element, by Horner's rule. */
  long[] times(long[] f, long[] element) {
    long[] value = new long[indices.length];
    for (int k = f.length - 1; k >= 0; k--) {
      value = times(value);
      field.subtractMultiple(value, field.negate(f[k]), element, 0, element.length);
    }
    return value;
  }

  /** For each element g, the values of the form at g, g·h, g·h² and so on: a Krylov sequence. */
  long[][] sequences(long[] form, long[][] elements, int length) {
    long[][] sequences = new long[elements.length][length];
    long[] current = form;
    for (int k = 0; k < length; k++) {
      current = k == 0 ? form : followedBy(current);
      for (int j = 0; j < elements.length; j++) {
        sequences[j][k] = field.dot(elements[j], current, elements[j].length);
      }
    }
    return sequences;
  }
}
