package org.sparksda.simulate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.commons.codec.digest.DigestUtils;
import org.sparksda.base.Words;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.output.TableCells;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.simulation.PlantedEffects;

/**
 * The scenario of {@code calibrate}: a user's own residuals, with known effects planted in them.
 */
public final class Calibration implements DataScenario {
  private static final int FEWEST_SIGNALS_BY_DEFAULT = 10;

  private final PlantedEffects source;
  private final int signals;
  private final long seed;
  private final MethodOptions options;
  private final String identity;

  /** Each method gets those of the options that reach it among others. */
  public Calibration(StudyMatrix data, int signals, long seed, MethodOptions options) {
    source = new PlantedEffects(data, signals, seed);
    this.signals = signals;
    this.seed = seed;
    this.options = options;
    identity = "values=" + fingerprint(data) + " signals=" + signals;
  }

  /** As many as Benjamini and Hochberg's rule finds, and at least ten. */
  public static int defaultSignals(StudyMatrix data, double alpha) {
    int found =
        Methods.named("bh", MethodOptions.none()).analyse(data, alpha, 0).discoveries().length;
    return Math.min(data.features(), Math.max(FEWEST_SIGNALS_BY_DEFAULT, found));
  }

  /** A cell for each α. */
  public Experiment experiment(List<String> methods, List<Double> alphas, int replications) {
    List<MethodSpec> specs = methods.stream().map(this::spec).toList();
    List<Experiment.Row> rows = new ArrayList<>();
    for (int k = 0; k < alphas.size(); k++) {
      List<String> values =
          List.of(Integer.toString(signals), TableCells.number(alphas.get(k), 12));
      for (MethodSpec spec : specs) {
        rows.add(new Experiment.Row(k + 1, values, this, spec, alphas.get(k)));
      }
    }
    return new Experiment(
        seed, replications, methods, List.of("signals", Grid.ALPHA), Map.of(), rows);
  }

  @Override
  public String identity() {
    return identity;
  }

  @Override
  public int features() {
    return source.features();
  }

  @Override
  public Opened open() {
    return new Opened(source, spec -> Methods.amongOthers(spec.name(), options));
  }

  private MethodSpec spec(String method) {
    MethodOptions reaching = Methods.reaching(method, options);
    Map<String, String> spelled = new HashMap<>();
    reaching.settings().forEach((option, value) -> spelled.put(option, value.toString()));
    KnownPrecision known = options.known();
    if (known != null && Methods.accepts(method, MethodOption.PRECISION)) {
      Fingerprint entries = new Fingerprint();
      for (Precision matrix : known.matrices()) {
        matrix.forEachEntry((i, j, value) -> entries.add(i).add(j).add(value));
      }
      spelled.put("known", entries.toHex());
    }
    List<String> labels = options.blockLabels();
    if (labels != null && reaching.given().contains(MethodOption.BLOCKS)) {
      Fingerprint blocks = new Fingerprint();
      labels.forEach(blocks::add);
      spelled.put("block-labels", blocks.toHex());
    }
    return new MethodSpec(method, spelled);
  }

  /**
   * Whatever else comes to shape the replications is added at the end, and only where it is used.
   */
  private static String fingerprint(StudyMatrix data) {
    Design design = data.design();
    Fingerprint all = new Fingerprint().add(Words.of(design.kind())).add(design.samples());
    all.add(data.values().values()).add(design.model().matrix().values()).add(design.contrast());
    for (int i = 0; i < design.samples(); i++) {
      all.add(design.groupOf(i));
    }
    int[] subjects = design.model().subjects();
    if (subjects != null) {
      all.add("subjects").add(Arrays.stream(subjects).asDoubleStream().toArray());
    }
    Matrix weights = data.weights();
    if (weights != null) {
      all.add("weights").add(weights.values());
    }
    return all.toHex();
  }

  /**
   * SHA-256 of numbers and texts alone, so that no change to a class's fields or name alters it.
   */
  private static final class Fingerprint {
    private final MessageDigest digest = DigestUtils.getSha256Digest();

    Fingerprint add(double number) {
      digest.update(
          ByteBuffer.allocate(Long.BYTES).putLong(Double.doubleToLongBits(number)).array());
      return this;
    }

    Fingerprint add(double[] numbers) {
      add(numbers.length);
      Arrays.stream(numbers).forEach(this::add);
      return this;
    }

    Fingerprint add(String text) {
      add(text.length()).digest.update(text.getBytes(UTF_8));
      return this;
    }

    String toHex() {
      return HexFormat.of().formatHex(digest.digest());
    }
  }
}
