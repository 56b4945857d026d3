package org.sparksda.prepare;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.Pairs;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;
import org.sparksda.linear.ExpressionFilter;
import org.sparksda.linear.Voom;
import org.sparksda.samples.ModelPlan;
import org.sparksda.samples.SamplePlan;
import org.sparksda.store.FeatureInput;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.store.Indexed;
import org.sparksda.store.OrderedFeatures;
import org.sparksda.text.Notes;
import org.sparksda.text.SummaryRows;

/**
 * A study's features, read, checked and put in order, with the transform that all its models share.
 * The values stay as they were read, and are transformed whenever they are needed.
 */
public final class TransformedFeatures {
  /** What is fitted to the data, such as a trend or quantiles, sees up to about so many values. */
  private static final long SAMPLED_VALUES = 4_000_000;

  private static final long FEWEST_SAMPLED_FEATURES = 1_000;

  private final String source;
  private final OrderedFeatures input;
  private final SamplePlan plan;
  private final PreparationOptions options;
  private final MethodKinds kinds;
  private final List<double[]> sample;
  private final ValueTransform transform;
  private final Workers.Shared<ValueTransform> shared;
  private double[] totals = new double[0];

  /**
   * Reads the input, and settles its transform.
   *
   * @param source what messages call the data
   */
  public TransformedFeatures(
      String source,
      FeatureInput features,
      SamplePlan plan,
      PreparationOptions options,
      MethodKinds kinds,
      Notes notes) {
    this.source = source;
    this.plan = plan;
    this.options = options;
    this.kinds = kinds;
    input = OrderedFeatures.of(features, plan.samples().length);
    if (input.count() == 0) {
      throw InputException.of("%s has no features. Add its rows of values.", source);
    }
    sample = drawSample();
    if (sample.isEmpty()) {
      throw InputException.of(
          "%s has only a counter's summary rows. Give its table of counts.", source);
    }
    ValueTransform chosen = choose(notes);
    checkValues(chosen);
    transform =
        chosen.transform().isForCounts()
            ? withLibrarySizes(chosen, notes)
            : withNormalizer(chosen, notes);
    shared = input.rows().share(transform);
    NameCheck.of(input).report(notes);
    if (plan.mergedRows() != null) {
      notes.notice(
          "%s each subject's replicates, which makes %d rows of %d samples.",
          transform.transform().isForCounts() ? "Summed" : "Averaged",
          plan.rows(),
          plan.samples().length);
    }
  }

  public String source() {
    return source;
  }

  public OrderedFeatures input() {
    return input;
  }

  public SamplePlan plan() {
    return plan;
  }

  /** The transform that is applied, and so never {@code AUTO}. */
  public Transform transform() {
    return transform.transform();
  }

  /** The options as they were resolved, by name. What does not apply is null. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = options.settings();
    settings.put("transform", Words.of(transform()));
    return settings;
  }

  /** Each row's, for counts; else empty. */
  public double[] librarySizes() {
    return transform.librarySizes().clone();
  }

  /** The values as they were read of evenly spaced features: all of them, in most studies. */
  public List<double[]> rawSample() {
    return sample;
  }

  /** The same features after the transform, with a value for each of the plan's rows. */
  public List<double[]> sample() {
    return sample.stream().map(transform::apply).toList();
  }

  /** The input without the summary rows of counters, on which nothing may depend. */
  FeatureStore<FeatureRow> measured() {
    return input.rows().filter(row -> !SummaryRows.isSummary(row.name()));
  }

  /** One of them, after the transform. */
  public double[] transformed(double[] raw) {
    return transform.apply(raw);
  }

  /** One of them, with codes as NaN, and summed over the samples of each row. */
  public double[] rowSums(double[] raw) {
    return transform.counts(raw);
  }

  /** Each row's sum over all features, for counts; else empty. */
  public double[] totalCounts() {
    return totals.clone();
  }

  /** Whether the samples have been brought to one level, by their library sizes or otherwise. */
  public boolean isNormalized() {
    return transform().isForCounts() || transform.normalizer() != null;
  }

  /** Whether a feature with a missing value goes untested. */
  public boolean dropsIncomplete() {
    return !missingPolicy().keepsFeature();
  }

  /** The numbers that were taken for a missing value. */
  public double[] missingCodes() {
    return transform.missingCodes().clone();
  }

  /** The transformed values of a few features, by their positions. */
  public Map<Long, double[]> valuesAt(List<Long> positions) {
    Set<Long> wanted = new HashSet<>(positions);
    Workers.Shared<ValueTransform> step = shared;
    return input
        .rows()
        .filter(row -> wanted.contains(row.position()))
        .map(row -> new Indexed<>(row.position(), step.value().apply(row.values())))
        .collect("values of some features")
        .stream()
        .collect(Collectors.toMap(Indexed::index, Indexed::value));
  }

  /** What is done to a feature in one of the plan's models. */
  FeaturePreparer preparerFor(ModelPlan model) {
    int[] rows = model.rows();
    ExpressionFilter filter =
        transform() == Transform.VOOM ? filterFor(model, Vectors.gather(totals, rows)) : null;
    MissingPolicy missing = missingPolicy();
    FeaturePreparer plain =
        new FeaturePreparer(shared, model.withFirstContrast(), missing, filter, null);
    if (filter == null || !takesWeights(model)) {
      return plain;
    }
    double[][] counted =
        sample.stream()
            .map(plain::apply)
            .filter(feature -> feature.status() == FeatureStatus.TESTED)
            .map(FeaturePreparer.Feature::values)
            .toArray(double[][]::new);
    if (counted.length == 0) {
      return plain;
    }
    StudyMatrix logCpm = new StudyMatrix(Matrix.ofColumns(counted), model.design());
    Voom voom = Voom.fit(logCpm, Vectors.gather(transform.librarySizes(), rows));
    return new FeaturePreparer(shared, plain.model(), missing, filter, voom);
  }

  @Nullable TopVariance topVariance() {
    return options.topVariance();
  }

  private MissingPolicy missingPolicy() {
    return options.missing().under(kinds == MethodKinds.WHOLE_SAMPLE);
  }

  private boolean takesWeights(ModelPlan model) {
    return kinds != MethodKinds.SPLITTING && model.pairs() == null;
  }

  /** A design of the pairs' differences has no row for a sample, so each side is a group. */
  private static ExpressionFilter filterFor(ModelPlan model, double[] totals) {
    Pairs pairs = model.pairs();
    if (pairs == null) {
      return ExpressionFilter.of(model.design().model(), totals);
    }
    boolean[] inA = new boolean[totals.length];
    Arrays.stream(pairs.inA()).forEach(row -> inA[row] = true);
    return ExpressionFilter.of(Design.twoGroups(inA).model(), totals);
  }

  private List<double[]> drawSample() {
    long most = Math.max(FEWEST_SAMPLED_FEATURES, SAMPLED_VALUES / plan.samples().length);
    long stride = 1 + (input.count() - 1) / most;
    return measured()
        .filter(row -> row.position() % stride == 0)
        .map(FeatureRow::values)
        .collect("sample of the values");
  }

  /** Resolves {@code auto}, and what counts as missing. */
  private ValueTransform choose(Notes notes) {
    double[] codes = options.missingNumbers().stream().mapToDouble(code -> code).toArray();
    List<double[]> observed =
        sample.stream().map(raw -> ValueTransform.withoutCodes(raw, codes)).toList();
    ValueShape shape = new ValueShape(observed);
    ValueScale scale = ValueScale.of(shape);
    ValueHints.onCode(shape.code(), notes);
    Transform chosen =
        options.transform() == Transform.AUTO ? scale.transform() : options.transform();
    if (options.transform() == Transform.AUTO) {
      notes.notice(
          "The transform is %s, since %s. --transform chooses another.",
          Words.of(chosen), scale.reason());
      if (scale.doubt() != null) {
        notes.warn(
            "The transform %s is a guess. The values may be %s.", Words.of(chosen), scale.doubt());
      }
    } else {
      ValueHints.onTransform(chosen, scale, observed, kinds != MethodKinds.SPLITTING, notes);
    }
    if (chosen == Transform.VOOM && !takesWeights(plan.models().get(0))) {
      notes.warn(
          "Only wsda and limma use voom's weights, and with pairs only if no other method runs. Here every value has weight 1.");
    }
    if (plan.models().get(0).isOneSample()) {
      ValueHints.onOneSample(chosen, observed, notes);
    }
    boolean zeros = scale.missingZeros() && !chosen.isForCounts() && zerosAreMissing(notes);
    double[] allCodes = zeros ? Arrays.copyOf(codes, codes.length + 1) : codes;
    return new ValueTransform(
        chosen, allCodes, plan.mergedRows(), plan.rows(), new double[0], null);
  }

  private boolean zerosAreMissing(Notes notes) {
    if (options.findsMissingZeros()) {
      notes.warn(
          "The zeros lie far below all the other values, so they were taken as missing. If they were"
              + " measured, name the --transform yourself.");
    } else {
      notes.warn(
          "The zeros lie far below all the other values, so they probably mean \"not measured\". As"
              + " values, they swamp the variances and hide real effects. To take them as missing,"
              + " give --missing-values 0.");
    }
    return options.findsMissingZeros();
  }

  /** Refuses the first value that the transform or the policy on missing values rules out. */
  private void checkValues(ValueTransform chosen) {
    boolean refusesHoles = options.missing() == MissingPolicy.REFUSE;
    if (refusesHoles || chosen.transform() != Transform.NONE) {
      List<String> names = plan.names();
      FeatureStore<String> faults =
          measured()
              .map(row -> fault(row, chosen, refusesHoles, names))
              .filter(fault -> !fault.isEmpty());
      String first =
          faults.reduce(
              "check of the values",
              own -> own.findFirst().orElse(""),
              (a, b) -> a.isEmpty() ? b : a);
      if (!first.isEmpty()) {
        throw InputException.of("%s, %s", source, first);
      }
    }
  }

  /** Empty if there is none. */
  private static String fault(
      FeatureRow row, ValueTransform step, boolean refusesHoles, List<String> samples) {
    double[] values = ValueTransform.withoutCodes(row.values(), step.missingCodes());
    for (int i = 0; i < values.length; i++) {
      boolean hole = refusesHoles && Double.isNaN(values[i]);
      if (hole || !step.transform().accepts(values[i])) {
        String complaint =
            hole
                ? "the value is missing. Fill it in, or give --missing drop or --missing impute."
                : "--transform %s cannot take %s. If the data are logarithms already, give --transform none. If it is a code, name it in --missing-values."
                    .formatted(Words.of(step.transform()), values[i]);
        return "feature %s, sample %s: %s"
            .formatted(Notes.shown(row.name()), Notes.shown(samples.get(i)), complaint);
      }
    }
    return "";
  }

  private ValueTransform withLibrarySizes(ValueTransform chosen, Notes notes) {
    FeatureStore<Indexed<double[]>> counts =
        measured().map(row -> new Indexed<>(row.position(), chosen.counts(row.values())));
    LibrarySizes libraries = LibrarySizes.of(counts, input.count(), plan.rows());
    int[] empty = Indices.where(plan.rows(), row -> libraries.sizes()[row] == 0);
    if (empty.length > 0) {
      String name = Notes.shown(plan.rowNames().get(empty[0]));
      throw InputException.of(
          "%s: the sample %s has no counts at all. Leave it out with --exclude.", source, name);
    }
    if (options.normalization() != Normalization.NONE) {
      notes.warn("--normalize was not applied, since counts are scaled by their library sizes.");
    }
    ValueHints.onLibraries(chosen.transform(), libraries, plan, notes);
    totals = libraries.totals();
    return chosen.with(libraries.sizes(), null);
  }

  private ValueTransform withNormalizer(ValueTransform chosen, Notes notes) {
    if (options.normalization() == Normalization.NONE) {
      return chosen;
    }
    notes.notice("Normalised the samples by their %ss.", Words.of(options.normalization()));
    List<double[]> scaled = sample.stream().map(chosen::scaled).toList();
    return chosen.with(new double[0], Normalizer.fit(options.normalization(), scaled));
  }
}
