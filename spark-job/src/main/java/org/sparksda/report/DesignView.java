package org.sparksda.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sparksda.samples.DesignRequest;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.SamplePlan;
import org.sparksda.screen.ScreenOutcome;

/**
 * The facts of a study's design and preparation that a methods paragraph states.
 *
 * @param groupColumns the sheet's columns whose crossed labels are the groups
 * @param groups how many the model has
 * @param interactions how many contrasts are differences of differences
 * @param subjects how many pairs or subjects the effect is within, or 0
 * @param samplesRead before any replicates were merged into {@code rows}
 * @param missingCodes the numbers that were taken for a missing value
 * @param weighted whether the values had voom's weights
 * @param fellBack in how many contrasts the method fell back on limma's test
 */
record DesignView(
    List<String> groupColumns,
    int groups,
    int interactions,
    boolean traits,
    boolean matrix,
    List<String> covariates,
    List<String> categorical,
    int subjects,
    int samplesRead,
    int rows,
    List<String> excluded,
    double[] missingCodes,
    boolean weighted,
    int fellBack) {
  private static final int MOST_NAMES = 20;

  static DesignView of(ScreenOutcome outcome) {
    SamplePlan plan = outcome.features().plan();
    DesignRequest request = plan.resolved();
    ModelPlan model = outcome.first().features().model();
    int[] subjects = ModelView.subjectsOf(model);
    String asked = outcome.options().method();
    return new DesignView(
        names(request.groups()),
        model.groups().size(),
        (int) request.contrasts().stream().filter(labels -> labels.size() == 4).count(),
        !request.traits().isEmpty(),
        !request.coefficients().isEmpty(),
        names(request.covariates()),
        names(request.categorical()),
        subjects == null ? 0 : (int) Arrays.stream(subjects).distinct().count(),
        plan.samples().length,
        plan.rows(),
        names(request.excluded()),
        outcome.features().missingCodes(),
        outcome.first().features().voom() != null,
        (int) outcome.contrasts().stream().filter(one -> !one.method().equals(asked)).count());
  }

  private static List<String> names(List<String> all) {
    List<String> names = new ArrayList<>();
    all.stream()
        .limit(MOST_NAMES)
        .forEach(name -> names.add(PageJson.clip(name, FeatureList.NAME_BYTES)));
    if (all.size() > MOST_NAMES) {
      names.add((all.size() - MOST_NAMES) + " more");
    }
    return names;
  }
}
