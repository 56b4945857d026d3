package org.sparksda.screen;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sparksda.base.Workers;
import org.sparksda.checks.SampleChecks;
import org.sparksda.checks.SampleFinding;
import org.sparksda.prepare.MethodKinds;
import org.sparksda.prepare.PreparationOptions;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.prepare.Transform;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.PlanRules;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/**
 * From a study's data to its discoveries: the same steps, whoever asks and wherever the rows are.
 */
public final class ScreenPipeline {
  private ScreenPipeline() {}

  /**
   * Runs a request.
   *
   * @param workers run the splits or twins of features that are in one place
   * @param notes hears how the input was taken, and what may be amiss
   * @param accepted is called once nothing is left to refuse, before the long work starts
   */
  public static ScreenOutcome run(
      ScreenRequest request,
      FeatureSource source,
      Workers workers,
      Notes notes,
      Consumer<TransformedFeatures> accepted) {
    ScreenOptions options = request.options();
    MethodKinds kinds = MethodKinds.of(List.of(options.chosenMethod()));
    TransformedFeatures features = read(request, source, kinds, notes);
    MemoryCheck.ofResults(features);

    List<ModelAnalysis> models = new ArrayList<>();
    for (ModelPlan model : features.plan().models()) {
      models.add(
          new ModelAnalysis(new PreparedFeatures(features, model, notes), request, source, notes));
    }
    List<SampleFinding> findings = SampleChecks.run(features, notes);
    accepted.accept(features);

    List<ContrastOutcome> contrasts = new ArrayList<>();
    models.forEach(model -> model.testEach(workers, contrasts::add));
    return new ScreenOutcome(
        options,
        features,
        source.annotationNames(),
        contrasts,
        findings,
        settings(source, features),
        notes);
  }

  /** Takes the steps up to the test, for a caller that runs several methods on one contrast. */
  public static PreparedData prepare(
      ScreenRequest request, FeatureSource source, MethodKinds kinds, Notes notes) {
    TransformedFeatures features = read(request, source, kinds, notes);
    PreparedFeatures prepared =
        new PreparedFeatures(features, features.plan().models().get(0), notes);
    SampleChecks.run(features, notes);
    return new PreparedData(prepared, features.plan(), source, settings(source, features), notes);
  }

  private static TransformedFeatures read(
      ScreenRequest request, FeatureSource source, MethodKinds kinds, Notes notes) {
    ScreenOptions options = request.options();
    BlockLabels.column(
        source.annotationNames(), options.methodOptions()); // refused before any reading
    // In a sheet 0 is a dose or a sex far more often than it is a code.
    List<Double> codes =
        options.preparation().missingNumbers().stream().filter(code -> code != 0).toList();
    PlanRules rules =
        new PlanRules(
            kinds == MethodKinds.WHOLE_SAMPLE,
            request.manyContrasts(),
            options.analysis() == Analysis.DISCOVER,
            codes,
            source.decimal());
    SamplePlan plan =
        SamplePlan.of(source.samples(), request.design(), source.designMatrix(), rules, notes);
    FeatureSource.Values values = source.read(plan);
    PreparationOptions preparation = options.preparation();
    if (values.summed() && preparation.transform() == Transform.AUTO) {
      // Sums grow with the number of cells, so they need library sizes, however they look.
      notes.notice("The transform is voom, since counts were summed. --transform chooses another.");
      preparation = preparation.withTransform(Transform.VOOM);
    }
    return new TransformedFeatures(
        source.name(), values.features(), values.plan(), preparation, kinds, notes);
  }

  private static Map<String, Object> settings(FeatureSource source, TransformedFeatures features) {
    Map<String, Object> settings = new LinkedHashMap<>(source.settings());
    settings.putAll(features.plan().resolved().settings());
    settings.putAll(features.settings());
    return settings;
  }
}
