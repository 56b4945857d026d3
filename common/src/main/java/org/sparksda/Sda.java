package org.sparksda;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.KnownArrays;
import org.sparksda.screen.SampleArrays;
import org.sparksda.screen.ScreenOptions;
import org.sparksda.screen.ScreenOutcome;
import org.sparksda.screen.ScreenPipeline;
import org.sparksda.screen.ScreenRequest;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * Finds the features with an effect, and holds the false discovery rate. {@link #discover} is
 * whole-sample SDA, which keeps what limma finds and adds to it. {@link #screen} is R-SDA, the
 * method of Du, Guo, Sun and Zou (arXiv 2002.11992).
 *
 * <pre>{@code
 * SdaOptions options = SdaOptions.defaults().withAlpha(0.1);
 * SdaResult result = Sda.discover(data, Comparison.twoGroups(treated), options);
 * int[] found = result.discoveries();
 * }</pre>
 *
 * <p>The same data, in the same order, and the same seed give the discoveries of the command of the
 * same name. The splits or twins run as a parallel stream: on the common fork-join pool, or on the
 * pool from which the call is made. The result does not depend on the number of threads.
 */
public final class Sda {
  private static final Workers THREADS =
      new Workers() {
        @Override
        public <S, R> List<R> map(String name, S shared, int count, Task<S, R> task) {
          return IntStream.range(0, count).parallel().mapToObj(k -> task.run(shared, k)).toList();
        }
      };

  private Sda() {}

  /**
   * Screens the features, and estimates their dependence from the data.
   *
   * @param data a row for each sample and a column for each feature, with NaN for a missing value;
   *     it is not changed. A constant column is not tested.
   * @param comparison what the effect is
   * @param options how to screen
   * @throws IllegalArgumentException for rows of unequal length, an infinite value, a design that
   *     cannot be split, or options that do not go together. The message gives the place.
   */
  public static SdaResult screen(double[][] data, Comparison comparison, SdaOptions options) {
    return run(Analysis.SCREEN, false, data, comparison, options, null).get(0);
  }

  /**
   * Screens as {@link #screen(double[][], Comparison, SdaOptions)} does, with a known dependence.
   *
   * @throws IllegalArgumentException also for a matrix that does not fit the data, or is not
   *     positive definite
   */
  public static SdaResult screen(
      double[][] data, Comparison comparison, SdaOptions options, KnownMatrix known) {
    return run(Analysis.SCREEN, false, data, comparison, options, known).get(0);
  }

  /**
   * Tests one contrast by whole-sample SDA. The arguments are those of {@link #screen(double[][],
   * Comparison, SdaOptions)}, but the defaults are those of {@code sda discover}.
   */
  public static SdaResult discover(double[][] data, Comparison comparison, SdaOptions options) {
    return run(Analysis.DISCOVER, false, data, comparison, options, null).get(0);
  }

  /** As {@link #discover(double[][], Comparison, SdaOptions)}, with a known dependence. */
  public static SdaResult discover(
      double[][] data, Comparison comparison, SdaOptions options, KnownMatrix known) {
    return run(Analysis.DISCOVER, false, data, comparison, options, known).get(0);
  }

  /**
   * Tests every contrast or trait of a comparison, each at its own false discovery rate.
   *
   * @return a result for each, in their order. A trait that cannot be tested has none, and the
   *     others' warnings say why.
   */
  public static List<SdaResult> discoverEach(
      double[][] data, Comparison comparison, SdaOptions options) {
    return run(Analysis.DISCOVER, true, data, comparison, options, null);
  }

  private static List<SdaResult> run(
      Analysis analysis,
      boolean manyContrasts,
      double[][] data,
      Comparison comparison,
      SdaOptions options,
      @Nullable KnownMatrix known) {
    checkShape(data);
    Notes notes = new Notes();
    ScreenRequest request =
        new ScreenRequest(
            comparison.request(), ScreenOptions.of(analysis, options.asMap()), manyContrasts, null);
    SampleArrays source =
        new SampleArrays(
            "The array",
            comparison.samples(data.length, notes),
            comparison.matrix(data.length),
            IntStream.range(0, data[0].length).mapToObj(Integer::toString).toList(),
            row -> checked(data, row),
            known == null ? null : new KnownArrays(known.isPrecision(), known.matrices()));
    ScreenOutcome outcome = ScreenPipeline.run(request, source, THREADS, notes, accepted -> {});
    return outcome.contrasts().stream().map(contrast -> new SdaResult(outcome, contrast)).toList();
  }

  private static void checkShape(double[][] data) {
    for (int row = 0; row < data.length; row++) {
      if (data[row] == null) {
        throw InputException.of("data[%d] is null. Give each sample a row of values.", row);
      }
      if (data[row].length != data[0].length) {
        throw InputException.of(
            "data[%d] has %d values, and data[0] has %d. Give every sample a value or NaN for each"
                + " feature.",
            row, data[row].length, data[0].length);
      }
    }
    if (data.length == 0 || data[0].length == 0) {
      throw new InputException(
          "The data are empty. Give a row for each sample and a column for each feature.");
    }
  }

  private static double[] checked(double[][] data, int row) {
    for (int column = 0; column < data[row].length; column++) {
      if (Math.abs(data[row][column]) > NumberStyle.LARGEST) {
        throw InputException.of(
            "data[%d][%d] is %s, and the limit is 1e100. Correct it, or make it NaN.",
            row, column, data[row][column]);
      }
    }
    return data[row];
  }
}
