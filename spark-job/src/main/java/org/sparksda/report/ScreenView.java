package org.sparksda.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.screen.Analysis;

/**
 * What the scripts of a {@link ScreenReport} read.
 *
 * @param asked the method that was asked for, from which a contrast may have fallen back
 * @param recipe that method's settings, as their options spell them
 * @param allContrasts how many there are, in {@code contrasts} or not
 * @param alphas the levels at which each contrast's discoveries are counted
 * @param contrasts of {@link ContrastView}
 * @param shapes in the model of the first contrast that has charts, as is {@code voom}
 * @param values of {@link FeatureValues}
 */
record ScreenView(
    Analysis analysis,
    String asked,
    Map<String, String> recipe,
    double alpha,
    double[] alphas,
    long inputFeatures,
    int allContrasts,
    long allDiscoveries,
    int contrastsWithDiscoveries,
    List<String> annotationNames,
    DesignView design,
    PageJson.Rows contrasts,
    @Nullable SharedDiscoveries sharing,
    SampleView samples,
    ResidualShapes shapes,
    @Nullable VoomTrend voom,
    PageJson.Rows values,
    RankedLists ranked) {}
