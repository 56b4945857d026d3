package org.sparksda.screen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.method.MethodOptions;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.prepare.PreparedFeature;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.store.FeatureRow;

/**
 * What a method on the driver is told of the tested features, besides their values.
 *
 * @param known their precision, if the user gave it
 */
record MethodInputs(
    PreparedFeatures features, List<String> annotationNames, @Nullable KnownPrecision known) {

  /** Cuts the source's known matrix, if it has one, to the tested features. */
  static MethodInputs of(PreparedFeatures features, FeatureSource source) {
    KnownDependence dependence = source.known();
    KnownPrecision known = null;
    if (dependence != null) {
      List<String> names = features.input().rows().map(FeatureRow::name).collect("names");
      List<Long> tested = features.tested().map(PreparedFeature::position).collect("names");
      known =
          dependence.of(
              names, tested.stream().mapToInt(Math::toIntExact).toArray(), features.model());
    }
    return new MethodInputs(features, source.annotationNames(), known);
  }

  /** The options, with the known precision and with the labels of the blocks that they ask for. */
  MethodOptions addTo(MethodOptions options) {
    int column = BlockLabels.column(annotationNames, options);
    MethodOptions labelled =
        column < 0
            ? options
            : options.withBlockLabels(
                features.tested().map(own -> own.annotations().get(column)).collect("labels"));
    return known == null ? labelled : labelled.withKnown(known);
  }
}
