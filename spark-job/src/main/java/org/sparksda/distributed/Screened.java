package org.sparksda.distributed;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import org.sparksda.io.known.Truth;
import org.sparksda.job.JavaSerialized;
import org.sparksda.job.Jobs;
import org.sparksda.method.Findings;
import org.sparksda.output.ResultRow;
import org.sparksda.output.ResultsParquet;
import org.sparksda.output.ScreenSummary;
import org.sparksda.report.SplitEvidence;

/** A result on the executors. Its rows' positions count the features from 0, in their order. */
public final class Screened {
  private final JavaRDD<List<ResultRow>> rows;
  private final ScreenSummary summary;
  private final List<String> annotationNames;
  private final Outcome outcome;
  private final Workspace space;
  private @Nullable JavaRDD<List<ResultRow>> sorted;

  /**
   * The findings of a method that had all the tested features in one place.
   *
   * @param names of those features
   */
  public record Whole(Findings findings, List<String> names) {}

  Screened(
      JavaRDD<List<ResultRow>> rows,
      ScreenSummary summary,
      List<String> annotationNames,
      Outcome outcome,
      Workspace space) {
    this.rows = rows;
    this.summary = summary;
    this.annotationNames = annotationNames;
    this.outcome = outcome;
    this.space = space;
  }

  public ScreenSummary summary() {
    return summary;
  }

  public List<String> annotationNames() {
    return annotationNames;
  }

  /** What the method itself warned of: the last of the summary's warnings. */
  public List<String> methodWarnings() {
    return outcome.warnings();
  }

  /** A row for every feature of the input, in no particular order. */
  public JavaRDD<ResultRow> rows() {
    return Batches.flatten(rows);
  }

  /** The same rows in the order of {@code results.tsv}, through the partitions. */
  public JavaRDD<ResultRow> bestFirst() {
    return Batches.flatten(sorted());
  }

  /** The rows, the best first, one partition on the driver at a time. Each is also shown. */
  public Iterator<ResultRow> iterator(Consumer<ResultRow> shown) {
    Iterator<JavaSerialized<List<ResultRow>>> parts =
        sorted().map(own -> new JavaSerialized<>(own)).toLocalIterator();
    return new Iterator<>() {
      private Iterator<ResultRow> part = Collections.emptyIterator();

      @Override
      public boolean hasNext() {
        while (!part.hasNext() && Jobs.named("results", rows.context(), parts::hasNext)) {
          part = parts.next().contents().iterator();
        }
        return part.hasNext();
      }

      @Override
      public ResultRow next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        ResultRow row = part.next();
        shown.accept(row);
        return row;
      }
    };
  }

  /** The executors write the rows, the best first. */
  public void writeTo(ResultsParquet table) {
    table.files().commit(space.collectParts("files of results", sorted().map(table::draft)));
  }

  /** Null in blocks. */
  public @Nullable Whole whole() {
    return outcome.whole();
  }

  /** Counts the best split's mirror. Null unless it ran in blocks. */
  public @Nullable MirrorCounts mirror() {
    return outcome.mirror() == null ? null : outcome.mirror().counts();
  }

  /** What the report shows of the splits. Null unless it ran in blocks. */
  public @Nullable SplitEvidence evidence(@Nullable Truth truth) {
    return outcome.mirror() == null ? null : outcome.mirror().evidence(truth);
  }

  /** One list for each partition. */
  private JavaRDD<List<ResultRow>> sorted() {
    if (sorted == null) {
      int partitions = space.partitionsFor(summary.features() * Survey.WEIGHT);
      Exchange.Order<ResultRow> order = (a, b) -> ResultRow.BEST_FIRST.compare(a, b);
      sorted = Exchange.sort(rows, summary.features(), row -> row, order, partitions, space);
    }
    return sorted;
  }
}
