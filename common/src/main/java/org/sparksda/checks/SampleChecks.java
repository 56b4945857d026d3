package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.text.Notes;

/**
 * Runs every check of the samples. No check changes the data, and none draws random numbers.
 *
 * <p>A spoiled sample would mislead the checks that follow, so each leaves out the samples that an
 * earlier one has named.
 */
public final class SampleChecks {
  private static final int FEWEST_SAMPLES = 4;
  private static final int FEWEST_FEATURES = 5;

  private final TransformedFeatures features;
  private final SampleNames names;
  private final List<SampleFinding> findings = new ArrayList<>();

  private SampleChecks(TransformedFeatures features) {
    this.features = features;
    names = new SampleNames(features.plan());
  }

  /** Finds what is amiss, and warns of each finding. */
  public static List<SampleFinding> run(TransformedFeatures features, Notes notes) {
    SampleChecks checks = new SampleChecks(features);
    checks.runAll();
    checks.findings.forEach(finding -> notes.warn("%s", finding.message()));
    return List.copyOf(checks.findings);
  }

  private void runAll() {
    CheckedModel model = CheckedModel.of(features.plan());
    findings.addAll(FailedSamples.find(features, names));
    findings.addAll(IncompleteSamples.find(features, model, names));

    List<double[]> values = CheckedFeatures.wellMeasured(features);
    Deviations deviations = deviationsOf(values, model);
    if (deviations != null && added(OutlyingSamples.find(deviations, features, names))) {
      deviations = deviationsOf(values, model);
    }
    if (deviations != null && added(MislabelledSamples.find(deviations, names))) {
      deviations = deviationsOf(values, model);
    }
    if (deviations != null) {
      UnusedColumns columns = new UnusedColumns(deviations, features.plan(), names);
      findings.addAll(columns.findings());
      findings.addAll(DuplicateSamples.find(deviations, columns::explains, names));
    }
    findings.addAll(SampleLevels.find(values, features));
  }

  private boolean added(List<SampleFinding> more) {
    return findings.addAll(more);
  }

  /** Of the samples that no finding names so far. Null if too little is left to judge by. */
  private @Nullable Deviations deviationsOf(List<double[]> values, CheckedModel model) {
    int[] named = findings.stream().flatMapToInt(own -> Arrays.stream(own.rows())).toArray();
    int[] places = Indices.places(named, features.plan().rows());
    int[] sound = Indices.where(model.size(), i -> places[model.rows()[i]] < 0);
    if (sound.length < FEWEST_SAMPLES) {
      return null;
    }
    Deviations deviations = new Deviations(values, model.restrictedTo(sound));
    return deviations.features() < FEWEST_FEATURES ? null : deviations;
  }
}
