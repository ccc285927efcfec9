package eliminant.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A matrix of quotients, as rows of equal length, counted from 0. */
public record Matrix(List<List<Quotient>> rows) {
  /** The entry at each place of a matrix to be made. */
  @FunctionalInterface
  public interface Entries {
    Quotient at(int row, int column);
  }

  public Matrix {
    rows = rows.stream().map(List::copyOf).toList();
    for (List<Quotient> row : rows) {
      if (row.size() != rows.get(0).size()) {
        throw new AlgebraException(
            "the matrix has rows of unequal length: " + rows.get(0).size() + " and " + row.size());
      }
    }
  }

  public static Matrix of(int height, int width, Entries entries) {
    Limits.checkTerms((long) height * width);
    List<List<Quotient>> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      Limits.checkpoint();
      List<Quotient> row = new ArrayList<>();
      for (int j = 0; j < width; j++) {
        row.add(entries.at(i, j));
      }
      rows.add(row);
    }
    return new Matrix(rows);
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return rows.isEmpty() ? 0 : rows.get(0).size();
  }

  public Quotient get(int row, int column) {
    return rows.get(row).get(column);
  }

  public Matrix transpose() {
    return of(width(), height(), (i, j) -> get(j, i));
  }

  /** The matrix product; refuses shapes that do not fit. */
  public Matrix times(Matrix other) {
    if (width() != other.height()) {
      throw new AlgebraException(
          "cannot multiply a " + shape() + " matrix by a " + other.shape() + " matrix");
    }
    return of(
        height(),
        other.width(),
        (i, j) ->
            Quotient.sum(
                IntStream.range(0, width())
                    .mapToObj(k -> get(i, k).times(other.get(k, j)))
                    .toList()));
  }

  public Quotient trace() {
    requireSquare();
    return Quotient.sum(IntStream.range(0, height()).mapToObj(i -> get(i, i)).toList());
  }

  /** The determinant; 1 for the empty matrix. */
  public Quotient determinant() {
    requireSquare();
    return Determinant.of(this);
  }

  /**
   * The rank, with every symbol taken as general. It is found at pseudo-random points, so a rank
   * that is not full could be too low, though that is very unlikely.
   */
  public int rank() {
    return Rank.of(this);
  }

  /** det(tI − M), for a symbol t that is not in the matrix. */
  public Quotient characteristicPolynomial(Symbol t) {
    requireSquare();
    if (rows.stream().flatMap(List::stream).anyMatch(entry -> entry.symbols().contains(t))) {
      throw new AlgebraException(t + " occurs in the matrix", "choose another letter");
    }
    return Determinant.characteristic(this, t);
  }

  private void requireSquare() {
    if (height() != width()) {
      throw new AlgebraException("the matrix must be square, and it is " + shape());
    }
  }

  private String shape() {
    return height() + " × " + width();
  }

  /** The explicit notation: {@code [[1, 2], [3, 4]]}. */
  @Override
  public String toString() {
    return rows.toString();
  }
}
