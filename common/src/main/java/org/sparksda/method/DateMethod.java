package org.sparksda.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sparksda.base.ConnectedComponents;
import org.sparksda.base.Indices;
import org.sparksda.base.Workers;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Precision;
import org.sparksda.linalg.Vectors;
import org.sparksda.precision.PrecisionEstimator;

/** Dependence-assisted thresholding and excising: a reconstruction, after Li and Zhong (2017). */
record DateMethod(String name, PrecisionEstimator estimator) implements Method {
  /** Ω's block is stored for a component, which can hold a large share of the features. */
  private static final int MOST_FEATURES = 30_000;

  /** The thresholds are multiples of log p, and would let noise through for a smaller p. */
  private static final int SMALLEST_NOMINAL_P = 10;

  /** The survivors of one component, as places in the model, and the choices among them. */
  private record Component(int[] places, DateExcision excision) {}

  @Override
  public void check(Design design, int features) {
    design.checkSplittable();
    NormalModel.checkSize(name, features, MOST_FEATURES);
    estimator.checkSize(features);
  }

  @Override
  public List<Findings> analyse(StudyMatrix data, List<Double> alphas, long seed, Workers workers) {
    check(data.design(), data.features());
    return NormalModel.of(data, estimator, seed, workers)
        .map(model -> analyse(model, data.features(), alphas))
        .orElseGet(() -> ComparatorFit.nothingToTest(data.features(), alphas));
  }

  private List<Findings> analyse(NormalModel model, int features, List<Double> alphas) {
    alphas.forEach(Findings::checkAlpha);
    double[] innovated = model.innovated();
    double[] information = Vectors.scaled(model.omega().diagonal(), model.samples());
    double logP = Math.log(Math.max(innovated.length, SMALLEST_NOMINAL_P));
    Optional<DateSignalModel> fitted = DateSignalModel.fit(innovated, information, logP);
    if (fitted.isEmpty()) {
      return model
          .fit(Map.of("signal_share", 0.0))
          .relyingOn(estimator, name)
          .byQValues(Vectors.ones(features), alphas);
    }
    DateSignalModel signals = fitted.get();
    int[] survivors =
        Indices.where(innovated.length, j -> Math.abs(innovated[j]) >= signals.floor());
    List<Component> components = new ArrayList<>();
    for (int[] places : connected(survivors, model.omega(), 1 / logP)) {
      components.add(new Component(places, excision(places, model, innovated, signals)));
    }

    double[] qValues = QValues.spread(qValues(components, signals), model.features(), features);
    ComparatorFit fit =
        model
            .fit(Map.of("signal_share", signals.share(), "signal_size", signals.size()))
            .relyingOn(estimator, name);
    List<Findings> findings = new ArrayList<>();
    for (double alpha : alphas) {
      double penalty = signals.penalty(alpha);
      boolean[] selected = new boolean[features];
      for (Component component : components) {
        for (int member : component.excision.reported(penalty)) {
          selected[model.features()[component.places[member]]] = true;
        }
      }
      findings.add(new Findings(alpha, selected, qValues, null, fit.settings(), fit.warnings()));
    }
    return findings;
  }

  /** The survivors in groups, joined by partial correlations of at least the weakest size. */
  private static List<int[]> connected(int[] survivors, Precision omega, double weakest) {
    double[] roots = Arrays.stream(omega.diagonal()).map(Math::sqrt).toArray();
    List<int[]> components =
        ConnectedComponents.of(
            survivors.length,
            node -> {
              double[] column = omega.column(survivors[node]);
              double least = weakest * roots[survivors[node]];
              return Indices.where(
                  survivors.length,
                  k -> Math.abs(column[survivors[k]]) >= least * roots[survivors[k]]);
            });
    return components.stream()
        .map(nodes -> Arrays.stream(nodes).map(node -> survivors[node]).toArray())
        .toList();
  }

  private static DateExcision excision(
      int[] places, NormalModel model, double[] innovated, DateSignalModel signals) {
    double[] pull = new double[places.length];
    double[][] block = new double[places.length][];
    double scale = model.samples() * signals.size() * signals.size();
    for (int k = 0; k < places.length; k++) {
      pull[k] = signals.shifts()[places[k]] * innovated[places[k]];
      block[k] = Vectors.scaled(Vectors.gather(model.omega().column(places[k]), places), scale);
    }
    return new DateExcision(pull, block);
  }

  /** The false share at the largest penalty that reports the feature. */
  private static double[] qValues(List<Component> components, DateSignalModel signals) {
    double[] qValues = Vectors.ones(signals.shifts().length);
    for (Component component : components) {
      double[] penalties = component.excision.largestPenalties();
      for (int k = 0; k < penalties.length; k++) {
        if (penalties[k] > 0) {
          qValues[component.places[k]] = signals.falseShare(penalties[k]);
        }
      }
    }
    return qValues;
  }
}
