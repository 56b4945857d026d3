package org.sparksda.io.known;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.table.Table;
import org.sparksda.linalg.BlockInverse;
import org.sparksda.linalg.EntryVisitor;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.NotPositiveDefiniteException;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.SparseMatrix;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle.Decimal;

/** Turns a user's precision or covariance matrix into the precision of the tested features. */
public final class KnownMatrices {
  /** What a known matrix is. */
  public enum Kind {
    PRECISION,
    COVARIANCE
  }

  private final List<String> features;
  private final int[] tested;
  private final @Nullable Decimal decimal;
  private final Notes notes;

  /**
   * Prepares to read matrices for one data set.
   *
   * @param features the names of all the data's features
   * @param tested the places of those that are tested
   * @param decimal the mark that the user has named, for numbers that leave it open
   */
  public KnownMatrices(
      List<String> features, int[] tested, @Nullable Decimal decimal, Notes notes) {
    this.decimal = decimal;
    this.features = features;
    this.tested = tested.clone();
    this.notes = notes;
  }

  /** The inverse of the covariance's sub-matrix, which is not the precision's sub-matrix. */
  public Precision read(Table table, Kind kind) {
    NamedMatrix given =
        MatrixMarket.recognises(table)
            ? MatrixMarket.read(table, decimal, notes)
            : NamedMatrix.ofTable(table, features, decimal, notes);
    int[] rows = rowsOfTested(table.name(), given);
    int[] order = kind == Kind.PRECISION ? withTheRest(rows, given.entries().size()) : rows;
    boolean dense = given.entries().isDense();
    try {
      if (kind == Kind.COVARIANCE) {
        return dense
            ? Precision.ofCovariance(dense(given, order))
            : BlockInverse.of(
                sparse(given, order), size -> MatrixEntries.checkRoomForDense(table.name(), size));
      }
      Precision whole =
          dense ? Precision.of(dense(given, order)) : Precision.sparse(sparse(given, order));
      whole.factor(Indices.all(order.length));
      return whole.marginal(Indices.all(tested.length));
    } catch (NotPositiveDefiniteException e) {
      throw InputException.of(
          "%s is not positive definite: its factorisation fails at row %s. Check the matrix; a"
              + " covariance of fewer samples than features never is.",
          table.name(), given.label(order[e.index()]));
    }
  }

  /** A precision keeps its other rows, to be integrated out. A covariance simply loses them. */
  private static int[] withTheRest(int[] rows, int size) {
    int[] order = Arrays.copyOf(rows, size);
    System.arraycopy(Indices.complement(rows, size), 0, order, rows.length, size - rows.length);
    return order;
  }

  private static Matrix dense(NamedMatrix given, int[] order) {
    Matrix dense = new Matrix(order.length, order.length);
    forEachKept(
        given,
        order,
        (i, j, value) -> {
          dense.set(i, j, value);
          dense.set(j, i, value);
        });
    return dense;
  }

  private static SparseMatrix sparse(NamedMatrix given, int[] order) {
    SparseMatrix.Builder sparse = new SparseMatrix.Builder(order.length);
    forEachKept(given, order, sparse::add);
    return sparse.build();
  }

  private static void forEachKept(NamedMatrix given, int[] order, EntryVisitor visitor) {
    int[] places = Indices.places(order, given.entries().size());
    given
        .entries()
        .visitOnce(
            given::label,
            (i, j, value) -> {
              if (places[i] >= 0 && places[j] >= 0) {
                visitor.visit(places[i], places[j], value);
              }
            });
  }

  private int[] rowsOfTested(String file, NamedMatrix given) {
    List<String> names = given.names();
    if (names.equals(features)) {
      return tested;
    }
    List<String> wanted = Arrays.stream(tested).mapToObj(features::get).toList();
    NameMatch match = NameMatch.of(wanted, names);
    boolean complete = Indices.where(tested.length, k -> match.partner(k) < 0).length == 0;
    // Numbers from 0 have all the names from 1 but the last, each a row too late.
    boolean bothNumbered = names.size() == features.size() && NameMatch.areDefaultNames(features);
    if ((!complete || bothNumbered) && NameMatch.areDefaultNames(names)) {
      return byPosition(file, given.entries().size());
    }
    if (!match.ambiguities().isEmpty()) {
      throw InputException.of(
          "%s cannot be matched by name, since %s is repeated in it or in the data. Make the names"
              + " unique, or give the matrix the data's names in the data's order.",
          file, Notes.shown(wanted.get(match.ambiguities().get(0).names().get(0))));
    }
    if (!complete) {
      int[] lacking = Indices.where(tested.length, k -> match.partner(k) < 0);
      throw InputException.of(
          "%s lacks %s: %s. Give a row and a column for each, or take them out of the data.",
          file,
          Notes.count(lacking.length, "tested feature"),
          Notes.some(Arrays.stream(lacking).mapToObj(wanted::get).toList()));
    }
    if (!match.loosePairs().isEmpty()) {
      notes.warn("%s: features were matched loosely: %s.", file, Notes.some(match.loosePairs()));
    }
    return Arrays.stream(Indices.all(tested.length)).map(match::partner).toArray();
  }

  private int[] byPosition(String file, int size) {
    if (size != features.size()) {
      throw InputException.of(
          "%s has %d rows without names, and the data have %d features. Give a row and a column"
              + " for every feature of the data, or a table with names.",
          file, size, features.size());
    }
    notes.notice("%s has no names, so its rows were taken in the order of the data.", file);
    return tested;
  }
}
