package org.sparksda.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Quantiles;
import org.sparksda.design.LinearModel;
import org.sparksda.linalg.Matrix;
import org.sparksda.samples.SampleSheet;
import org.sparksda.text.CellKind;

/**
 * A column of the sheet, as it would enter the model: as labels or as a number.
 *
 * @param levelOf each sample's level, from 0; null if the column is taken as a number
 * @param numeric whether its cells are numbers, whichever way it is taken
 * @param model the checked model with the column added
 */
record CandidateColumn(String name, int @Nullable [] levelOf, boolean numeric, LinearModel model) {
  /** Beside a model's own subjects, each level needs a column of the matrix. */
  private static final int MOST_INDICATORS = 30;

  /** The ways in which a column can be taken, the simpler first. It has a cell for each sample. */
  static List<CandidateColumn> of(SampleSheet.Column column, LinearModel base) {
    List<String> cells = column.cells();
    double[] numbers = cells.stream().mapToDouble(CandidateColumn::number).toArray();
    long missing = cells.stream().filter(cell -> CellKind.of(cell) == CellKind.MISSING).count();
    boolean numeric =
        Arrays.stream(numbers).filter(Double::isFinite).count() + missing == cells.size();
    List<CandidateColumn> ways = new ArrayList<>();
    if (2 * missing > cells.size()) {
      return ways;
    }
    if (numeric) {
      double middle = Quantiles.medianOfObserved(numbers);
      double[] centred =
          Arrays.stream(numbers).map(x -> Double.isNaN(x) ? 0 : x - middle).toArray();
      ways.add(new CandidateColumn(column.name(), null, true, with(base, List.of(centred))));
    }
    if (!numeric || cells.stream().noneMatch(cell -> CellKind.of(cell) == CellKind.REAL)) {
      int[] levelOf = levels(cells);
      // Numbers that seldom repeat, such as ages, are no labels.
      boolean measured = numeric && 3 * cells.stream().distinct().count() > 2L * cells.size();
      LinearModel model = measured ? null : withLevels(base, levelOf);
      if (model != null) {
        ways.add(new CandidateColumn(column.name(), levelOf, numeric, model));
      }
    }
    return ways;
  }

  /** 1 for a number. */
  int levels() {
    return levelOf == null ? 1 : Arrays.stream(levelOf).max().orElseThrow() + 1;
  }

  /** The samples of each level that has more than one. */
  List<int[]> sharedLevels() {
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int i = 0; levelOf != null && i < levelOf.length; i++) {
      members.computeIfAbsent(levelOf[i], none -> new ArrayList<>()).add(i);
    }
    return members.values().stream()
        .filter(own -> own.size() > 1)
        .map(own -> own.stream().mapToInt(i -> i).toArray())
        .toList();
  }

  boolean isSameFor(int[] samples) {
    int[] levels = levelOf;
    return levels != null && Arrays.stream(samples).allMatch(i -> levels[i] == levels[samples[0]]);
  }

  /** Whether the effect could still be estimated with the column in the model. */
  boolean leavesEstimable(double[] contrast) {
    return model.isEstimable(Arrays.copyOf(contrast, model.matrix().columns()));
  }

  private static double number(String cell) {
    boolean plain = cell.matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d{1,2})?");
    return plain && cell.length() < 50 ? Double.parseDouble(cell.replace(',', '.')) : Double.NaN;
  }

  /** Samples without a label have nothing in common, so each has a level of its own. */
  private static int[] levels(List<String> cells) {
    Map<Object, Integer> numbered = new HashMap<>();
    int[] levelOf = new int[cells.size()];
    for (int i = 0; i < levelOf.length; i++) {
      Object label = CellKind.isMissingLabel(cells.get(i)) ? Integer.valueOf(i) : cells.get(i);
      levelOf[i] = numbered.computeIfAbsent(label, first -> numbered.size());
    }
    return levelOf;
  }

  private static @Nullable LinearModel withLevels(LinearModel base, int[] levelOf) {
    int levels = Arrays.stream(levelOf).max().orElseThrow() + 1;
    if (levels == 1 || levels == levelOf.length) {
      return null;
    }
    if (base.subjects() == null) {
      return new LinearModel(base.matrix(), levelOf);
    }
    if (levels > MOST_INDICATORS) {
      return null;
    }
    return with(
        base,
        IntStream.range(1, levels)
            .mapToObj(
                level -> Arrays.stream(levelOf).mapToDouble(own -> own == level ? 1 : 0).toArray())
            .toList());
  }

  private static LinearModel with(LinearModel base, List<double[]> more) {
    double[][] columns =
        Stream.concat(Arrays.stream(base.matrix().toColumns()), more.stream())
            .toArray(double[][]::new);
    return new LinearModel(Matrix.ofColumns(columns), base.subjects());
  }
}
