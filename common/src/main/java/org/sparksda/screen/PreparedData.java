package org.sparksda.screen;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sparksda.design.StudyMatrix;
import org.sparksda.method.MethodOptions;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.prepare.PreparedFeatures;
import org.sparksda.result.MarginalTests;
import org.sparksda.samples.SamplePlan;
import org.sparksda.text.Notes;

/** One contrast's data in the driver's memory, ready for any method. It has not been tested. */
public final class PreparedData {
  private final SamplePlan plan;
  private final FeatureTable features;
  private final StudyMatrix dataset;
  private final MethodInputs inputs;
  private final Map<String, Object> settings;
  private final Notes notes;

  PreparedData(
      PreparedFeatures prepared,
      SamplePlan plan,
      FeatureSource source,
      Map<String, Object> settings,
      Notes notes) {
    this.plan = plan;
    this.settings = settings;
    this.notes = notes;
    MarginalTests tests = MarginalTests.ordinary(prepared, plan.contrasts().get(0), notes);
    features = new FeatureTable(source.annotationNames(), tests.rows().collect("t-tests"));
    dataset = GatheredFeatures.of(prepared).matrix();
    inputs = MethodInputs.of(prepared, source);
  }

  /** The tested features, in the input's order. */
  public StudyMatrix dataset() {
    return dataset;
  }

  public FeatureTable features() {
    return features;
  }

  /** For the tested features. */
  public @Nullable KnownPrecision known() {
    return inputs.known();
  }

  /** The options, with the known precision and the blocks' labels, if there are any. */
  public MethodOptions complete(MethodOptions options) {
    return inputs.addTo(options);
  }

  /** What the effect is, in words. */
  public String comparison() {
    return plan.comparison();
  }

  /** How many samples are used, counting both of a pair. */
  public int samples() {
    return plan.rows();
  }

  /** The options that say what was read and compared, resolved, by name. */
  public Map<String, Object> settings() {
    return settings;
  }

  public Notes notes() {
    return notes;
  }

  /** How the input was taken. */
  public List<String> notices() {
    return notes.notices();
  }

  /** Every loose match, guess, left-out sample and dropped feature. */
  public List<String> warnings() {
    return notes.warnings();
  }
}
