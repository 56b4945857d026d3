package org.sparksda.distributed;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.prepare.FeaturePreparer;
import org.sparksda.prepare.TopVariance;
import org.sparksda.samples.SamplePlan;
import org.sparksda.screen.FeatureRow;
import org.sparksda.study.ExampleNames;
import org.sparksda.study.Hints;
import org.sparksda.study.NameCheck;
import org.sparksda.study.PreparationOptions;
import org.sparksda.study.StatusCounts;
import org.sparksda.text.Notes;

/**
 * The features after preparation, on the executors. The steps and the messages are those of a study
 * in memory.
 *
 * @param entries a batch for each of the input's
 */
record Survey(
    Ordered input, FeaturePreparer preparation, JavaRDD<List<Entry>> entries, long testedCount) {
  /** What an entry weighs, counted in numbers. */
  static final int WEIGHT = 40;

  /** A feature to test, with its prepared values. */
  record Tested(Entry entry, double[] values) implements Serializable {
    static StudyMatrix dataset(List<Tested> features, Design design) {
      double[][] columns = features.stream().map(Tested::values).toArray(double[][]::new);
      return new StudyMatrix(Matrix.ofColumns(columns), design);
    }
  }

  private record Batch(List<Entry> entries, StatusCounts census) implements Serializable {}

  private record Name(long position, String text) implements Serializable {}

  /** The most variable come first, and of equal ones the earlier. */
  private record Spread(double variance, long position) implements Serializable {
    static int compare(Spread a, Spread b) {
      int order = Double.compare(b.variance, a.variance);
      return order != 0 ? order : Long.compare(a.position, b.position);
    }

    static Spread of(Entry entry) {
      return new Spread(entry.variance(), entry.position());
    }
  }

  static Survey of(
      Ordered input, SamplePlan plan, PreparationOptions handling, Notes notes, Workspace space) {
    if (input.count() == 0) {
      throw handling.noFeatures();
    }
    Hints.onValues(checkedSample(input, plan, handling, space), plan, handling.transform(), notes);
    FeaturePreparer preparation =
        handling.preparation(plan, () -> Libraries.of(input, plan.samples().length, space), notes);
    JavaRDD<Batch> batches =
        space.hold("features", input.batches().map(rows -> prepare(rows, preparation, plan)));
    StatusCounts census = new StatusCounts();
    space
        .summarise(
            "preparation",
            batches,
            own -> {
              StatusCounts sum = new StatusCounts();
              own.forEachRemaining(batch -> sum.addAll(batch.census));
              return sum;
            })
        .forEach(census::addAll);
    census.report(handling, plan, notes);

    Survey survey = new Survey(input, preparation, batches.map(Batch::entries), census.testable());
    if (handling.topVariance() != null) {
      survey = survey.mostVariable(handling.topVariance(), space);
      Hints.onKeeping(survey.testedCount, census.testable(), notes);
    }
    survey.checkNames(space).report(notes);
    Hints.onPerfectFits(survey.perfectFits(space), notes);
    return survey;
  }

  /** The features to test, in their order. */
  JavaRDD<List<Tested>> tested() {
    FeaturePreparer step = preparation;
    return input.batches().zip(entries).map(both -> tested(both._1(), both._2(), step));
  }

  /** Checks every value, and returns a few features' to judge the data by. */
  private static List<double[]> checkedSample(
      Ordered input, SamplePlan plan, PreparationOptions handling, Workspace space) {
    long stride = Hints.stride(input.count());
    JavaRDD<double[]> sample =
        Batches.flatten(input.batches())
            .filter(
                row -> {
                  checkLength(row, plan, handling);
                  handling.check(row.name(), row.values(), plan);
                  return row.position() % stride == 0;
                })
            .map(FeatureRow::values);
    return space.collect("check of the values", sample);
  }

  private static void checkLength(FeatureRow row, SamplePlan plan, PreparationOptions handling) {
    if (row.values().length != plan.samples().length) {
      throw InputException.of(
          "%s, feature %s has %s, and there are %d samples. Give it one for each.",
          handling.source(),
          Notes.shown(row.name()),
          Notes.count(row.values().length, "value"),
          plan.samples().length);
    }
  }

  private static Batch prepare(
      List<FeatureRow> rows, FeaturePreparer preparation, SamplePlan plan) {
    StatusCounts census = new StatusCounts();
    List<FeaturePreparer.Feature> prepared = new ArrayList<>();
    for (FeatureRow row : rows) {
      FeaturePreparer.Feature feature = preparation.apply(row.values());
      census.add(row.position(), row.name(), feature);
      prepared.add(feature);
    }
    return new Batch(Entry.of(rows, prepared, plan.design()), census);
  }

  private static List<Tested> tested(
      List<FeatureRow> rows, List<Entry> entries, FeaturePreparer preparation) {
    List<Tested> tested = new ArrayList<>();
    for (int j = 0; j < rows.size(); j++) {
      if (entries.get(j).isTested()) {
        tested.add(new Tested(entries.get(j), preparation.apply(rows.get(j).values()).values()));
      }
    }
    return tested;
  }

  private Survey mostVariable(TopVariance top, Workspace space) {
    long kept = top.kept(testedCount);
    JavaRDD<List<Spread>> spreads =
        entries.map(batch -> batch.stream().filter(Entry::isTested).map(Spread::of).toList());
    int partitions = space.partitionsFor(testedCount * WEIGHT);
    JavaRDD<List<Spread>> sorted =
        Exchange.sort(spreads, testedCount, spread -> spread, Spread::compare, partitions, space);
    Spread last = itemAt(sorted, kept - 1, space);
    JavaRDD<List<Entry>> filtered =
        entries.map(batch -> batch.stream().map(entry -> keptDownTo(last, entry)).toList());
    return new Survey(input, preparation, filtered, kept);
  }

  private static Entry keptDownTo(Spread last, Entry entry) {
    boolean dropped = entry.isTested() && Spread.compare(Spread.of(entry), last) > 0;
    return dropped ? entry.filtered() : entry;
  }

  private static <T> T itemAt(JavaRDD<List<T>> lists, long rank, Workspace space) {
    List<Integer> sizes = space.collect("variances", lists.map(list -> list.size()));
    int part = 0;
    long left = rank;
    while (left >= sizes.get(part)) {
      left -= sizes.get(part++);
    }
    int partition = part;
    int place = (int) left;
    JavaRDD<T> item =
        lists.mapPartitionsWithIndex(
            (own, list) ->
                (own == partition ? List.of(list.next().get(place)) : List.<T>of()).iterator(),
            false);
    return space.collect("variances", item).get(0);
  }

  /** Equal names meet in one task. */
  private NameCheck checkNames(Workspace space) {
    int tasks = space.partitionsFor(input.count() * WEIGHT);
    JavaRDD<List<Name>> names =
        entries.map(batch -> batch.stream().map(e -> new Name(e.position(), e.name())).toList());
    JavaRDD<NameCheck> checks =
        Exchange.route(names, name -> Math.floorMod(name.text.hashCode(), tasks), tasks)
            .map(
                own -> {
                  own.sort(Comparator.comparingLong(Name::position));
                  List<String> texts = own.stream().map(Name::text).toList();
                  return NameCheck.of(texts, k -> own.get(k).position);
                });
    return space.collect("check of the names", checks).stream()
        .reduce(NameCheck::addAll)
        .orElseThrow();
  }

  private ExampleNames perfectFits(Workspace space) {
    ExampleNames all = new ExampleNames();
    space
        .summarise(
            "check of the fits",
            entries,
            own -> {
              ExampleNames roll = new ExampleNames();
              Batches.stream(own)
                  .filter(entry -> entry.isTested() && Double.isNaN(entry.pValue()))
                  .forEach(entry -> roll.add(entry.position(), entry.name()));
              return roll;
            })
        .forEach(all::addAll);
    return all;
  }
}
