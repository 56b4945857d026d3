package org.sparksda.io.cells;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.DataSource;
import org.sparksda.io.data.Measurements;
import org.sparksda.io.data.ReadOptions;
import org.sparksda.prepare.Transform;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SampleSheet.Column;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** A single-cell file as a study's data. Only the rows that will be tested are held in memory. */
public final class CellSource implements DataSource {
  /** A file with more samples than this is taken to hold single cells. */
  static final int MOST_BULK_SAMPLES = 1_000;

  /** The values are held as they were read, and as the matrix that is tested. */
  private static final int COPIES = 2;

  private final CellMatrix matrix;
  private final IndependenceWarning independence;
  private final Notes notes;

  CellSource(CellMatrix matrix, IndependenceWarning independence, Notes notes) {
    this.matrix = matrix;
    this.independence = independence;
    this.notes = notes;
  }

  /** Warns if these samples, which will be tested as independent, seem to be single cells. */
  public void checkIndependent(int[] samples) {
    independence.check(samples, notes);
  }

  @Override
  public List<String> samples() {
    return matrix.cells().names();
  }

  @Override
  public SampleSheet ownSheet() {
    return SampleSheet.own(matrix.file(), matrix.cells().columns());
  }

  @Override
  public ReadOptions options() {
    return new ReadOptions(matrix.features(), null, null, annotationNames(), null);
  }

  @Override
  public Measurements read(int[] samples) {
    return measurements(gather(samples, Indices.all(samples.length), Transform.NONE).sums());
  }

  /**
   * A small dense file may be a bulk study, whose transform is best judged before it is merged, so
   * it is left to the caller. So is {@code LOG2}, whose logarithms are averaged, not their values.
   */
  @Override
  public Optional<Merged> readMerged(int[] samples, int[] rowOf, Transform transform) {
    if (transform == Transform.LOG2 || (!matrix.sparse() && samples.length <= MOST_BULK_SAMPLES)) {
      return Optional.empty();
    }
    CellTotals totals = gather(samples, rowOf, transform);
    boolean summed = transform == Transform.AUTO ? totals.areCounts() : transform.isForCounts();
    notes.notice(
        "%s each subject's cells, which makes %d rows of %d samples.%s",
        summed ? "Summed" : "Averaged",
        Arrays.stream(rowOf).distinct().count(),
        samples.length,
        summed ? "" : " If the values are counts, --transform voom or logcpm sums them.");
    return Optional.of(new Merged(measurements(summed ? totals.sums() : totals.means()), summed));
  }

  private CellTotals gather(int[] samples, int[] rowOf, Transform transform) {
    int[] rowOfCell = new int[matrix.cells().size()];
    Arrays.fill(rowOfCell, -1);
    int[] cellsInRow = new int[Arrays.stream(rowOf).max().orElse(-1) + 1];
    for (int i = 0; i < samples.length; i++) {
      rowOfCell[samples[i]] = rowOf[i];
      cellsInRow[rowOf[i]]++;
    }
    checkRoom(cellsInRow.length);
    CellTotals totals = new CellTotals(matrix.genes().size(), cellsInRow);
    matrix
        .entries()
        .accept(
            (cell, gene, value) -> {
              if (rowOfCell[cell] >= 0 && value != 0) {
                checkValue(cell, gene, value, transform);
                totals.add(gene, rowOfCell[cell], value);
              }
            });
    return totals;
  }

  private void checkRoom(int rows) {
    long values = (long) rows * matrix.genes().size();
    if (!InputLimits.fitsAsMatrix(values, COPIES)) {
      throw InputException.of(
          "%s: %,d samples by %,d features need %,d MB, which is more than fits in one matrix or in"
              + " Java's memory. If the samples are cells, merge those of each donor with --subject"
              + " COLUMN, and without --transform log2, --normalize or --missing-values. Otherwise"
              + " give more memory, as in \"sda --driver-memory 16g -- ...\".",
          matrix.file(), rows, matrix.genes().size(), (COPIES * Double.BYTES * values) >> 20);
    }
  }

  /** A sum would hide a negative count from the checks that come later. */
  private void checkValue(int cell, int gene, double value, Transform transform) {
    boolean tooLarge = Math.abs(value) > NumberStyle.LARGEST;
    if (tooLarge || (value < 0 && transform.isForCounts())) {
      throw InputException.of(
          "%s, feature %s, sample %s: %s is %s.",
          matrix.file(),
          Notes.shown(matrix.genes().names().get(gene)),
          Notes.shown(samples().get(cell)),
          value,
          tooLarge
              ? "beyond the limit of 1e100. Correct it, or make it NaN"
              : "not a count. Choose the counts with --layer, or give --transform none");
    }
  }

  private Measurements measurements(List<double[]> values) {
    List<List<String>> annotations = matrix.genes().columns().stream().map(Column::cells).toList();
    return new Measurements(matrix.genes().names(), annotationNames(), annotations, values);
  }

  private List<String> annotationNames() {
    return matrix.genes().columns().stream().map(Column::name).toList();
  }
}
