package org.sparksda.simulate;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.sparksda.design.StudyMatrix;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.output.TableCells;
import org.sparksda.simulation.PlantedEffects;

/** Methods tried on a user's own residuals, with known effects planted in them. */
public final class Calibration implements DataScenario {
  private static final int FEWEST_SIGNALS_BY_DEFAULT = 10;

  private final PlantedEffects source;
  private final int signals;
  private final long seed;
  private final List<Method> methods;
  private final String identity;

  public Calibration(StudyMatrix data, int signals, long seed, List<Method> methods) {
    source = new PlantedEffects(data, signals, seed);
    this.signals = signals;
    this.seed = seed;
    this.methods = List.copyOf(methods);
    identity = "data=" + fingerprint(data) + " signals=" + signals;
  }

  /** As many as Benjamini and Hochberg's rule finds, and at least ten. */
  public static int defaultSignals(StudyMatrix data, double alpha) {
    int found =
        Methods.named("bh", MethodOptions.none()).analyse(data, alpha, 0).discoveries().length;
    return Math.min(data.features(), Math.max(FEWEST_SIGNALS_BY_DEFAULT, found));
  }

  /** A cell for each α. */
  public Experiment experiment(List<Double> alphas, int replications) {
    List<MethodSpec> recipes =
        methods.stream()
            .map(method -> new MethodSpec(method.name(), Map.of("settings", fingerprint(method))))
            .toList();
    List<Experiment.Row> rows = new ArrayList<>();
    for (int k = 0; k < alphas.size(); k++) {
      List<String> values =
          List.of(Integer.toString(signals), TableCells.number(alphas.get(k), 12));
      for (MethodSpec recipe : recipes) {
        rows.add(new Experiment.Row(k + 1, values, this, recipe, alphas.get(k)));
      }
    }
    return new Experiment(
        seed, replications, names(), List.of("signals", Grid.ALPHA), Map.of(), rows);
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
    return new Opened(source, recipe -> methods.get(names().indexOf(recipe.method())));
  }

  private List<String> names() {
    return methods.stream().map(Method::name).toList();
  }

  /** Saved work is tied to all that the object holds, be it values, options or a known matrix. */
  private static String fingerprint(Serializable object) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      try (ObjectOutputStream out =
          new ObjectOutputStream(new DigestOutputStream(OutputStream.nullOutputStream(), digest))) {
        out.writeObject(object);
      }
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | NoSuchAlgorithmException e) {
      throw new IllegalStateException("Could not take a fingerprint: " + e, e);
    }
  }
}
