package org.sparksda.screen;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.samples.MatchedSamples;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.text.Notes;

/**
 * Data in the caller's memory, as an array of values for each sample.
 *
 * @param featureNames one for each entry of those arrays
 * @param valuesOf the array of the sample with that number. It checks that the array is sound.
 */
public record SampleArrays(
    String name,
    MatchedSamples samples,
    @Nullable SampleSheet designMatrix,
    List<String> featureNames,
    IntFunction<double[]> valuesOf,
    @Nullable KnownDependence known)
    implements FeatureSource {

  /** Samples that have no names, with what is known of them in columns of a cell each. */
  public static MatchedSamples numbered(
      String name, int samples, List<SampleSheet.Column> columns, Notes notes) {
    SheetHints none = SheetHints.of(null, null, List.of(), notes);
    return new MatchedSamples(rowNames(samples), SampleSheet.own(name, columns), none, notes);
  }

  public static List<String> rowNames(int samples) {
    return IntStream.range(0, samples).mapToObj(row -> "row " + row).toList();
  }

  @Override
  public List<String> annotationNames() {
    return List.of();
  }

  @Override
  public Values read(SamplePlan plan) {
    int[] used = plan.samples();
    List<FeatureRow> features = new ArrayList<>(featureNames.size());
    featureNames.forEach(
        own ->
            features.add(new FeatureRow(features.size(), own, List.of(), new double[used.length])));
    for (int i = 0; i < used.length; i++) {
      double[] values = valuesOf.apply(used[i]);
      for (int j = 0; j < values.length; j++) {
        features.get(j).values()[i] = values[j];
      }
    }
    return new Values(FeatureInput.of(features, List.of()), plan);
  }
}
