package org.sparksda.study;

import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.design.StudyMatrix;
import org.sparksda.design.TTests;
import org.sparksda.io.InputFile;
import org.sparksda.io.data.Measurements;
import org.sparksda.io.data.SheetReader;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.table.Table;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.Notes;

/**
 * A user's files, read and made ready to test.
 *
 * @param dataset the tested features, in the input's order
 * @param marginal the ordinary t-test of every feature of the input
 * @param known for the tested features
 * @param notices how the input was taken
 * @param warnings every loose match, guess, left-out sample and dropped feature
 * @param settings every input option as it was resolved, by its name
 */
public record Study(
    StudyMatrix dataset,
    FeatureTable features,
    TTests marginal,
    SamplePlan plan,
    @Nullable KnownPrecision known,
    List<String> notices,
    List<String> warnings,
    Map<String, Object> settings) {

  /**
   * Reads the files, chooses the samples and prepares the features.
   *
   * @throws InputException for any fault in the input
   */
  public static Study load(InputRequest request, Configuration hadoop) {
    return of(ResolvedInput.of(request, hadoop));
  }

  /** Reads the values on the driver, and prepares the features. */
  public static Study of(ResolvedInput opening) {
    InputRequest request = opening.request();
    SamplePlan plan = opening.plan();
    Notes notes = opening.notes();
    Prepared prepared =
        Prepared.of(opening.source().read(plan.samples()), plan, request.handling(), notes);

    FeatureTable features = prepared.features();
    NameCheck.of(features.names(), place -> place).report(notes);
    Hints.onPerfectFits(features, prepared.marginal(), notes);
    KnownPrecision known =
        request.known() == null
            ? null
            : known(request.known().kind(), opening.knownFiles(), features, plan, notes);
    return new Study(
        prepared.dataset(),
        features,
        prepared.marginal(),
        plan,
        known,
        notes.notices(),
        notes.warnings(),
        opening.settings());
  }

  /** What the effect is, in words. */
  public String comparison() {
    return plan.comparison();
  }

  /** How many samples are used, counting both of a pair. */
  public int samples() {
    return plan.samples().length;
  }

  /** Prepares features that are in memory already, with a value for each of the plan's samples. */
  public static Study of(
      Measurements data, SamplePlan plan, PreparationOptions handling, Notes notes) {
    Prepared prepared = Prepared.of(data, plan, handling, notes);
    Hints.onPerfectFits(prepared.features(), prepared.marginal(), notes);
    return new Study(
        prepared.dataset(),
        prepared.features(),
        prepared.marginal(),
        plan,
        null,
        notes.notices(),
        notes.warnings(),
        Map.of());
  }

  /** Reads the sample sheet, if there is one. */
  public static SheetHints hints(InputRequest request, Configuration hadoop, Notes notes) {
    List<String> variables = request.design().variables();
    InputRequest.Sheet given = request.sheet();
    if (given == null) {
      return SheetHints.of(null, null, variables, notes);
    }
    Table table = Table.of(InputFile.at(given.file(), hadoop), given.worksheet(), notes);
    SampleSheet sheet = SheetReader.read(table, variables, notes);
    return SheetHints.of(sheet, given.nameColumn(), variables, notes);
  }

  private static KnownPrecision known(
      KnownMatrices.Kind kind,
      List<InputFile> files,
      FeatureTable features,
      SamplePlan plan,
      Notes notes) {
    if (files.size() > plan.design().groupCount()) {
      throw InputException.of(
          "--known-%s has a file for each of two groups, but the effect is %s. Give one file%s.",
          Words.of(kind), plan.comparison(), plan.pairs() == null ? "" : ", for the differences");
    }
    if (files.size() == 2) {
      List<String> groups = plan.resolved().contrast();
      notes.notice(
          "%s is the %s of %s, and %s that of %s.",
          files.get(0).name(),
          Words.of(kind),
          Notes.shown(groups.get(0)),
          files.get(1).name(),
          Notes.shown(groups.get(1)));
    }
    KnownMatrices matrices = new KnownMatrices(features.names(), features.tested(), notes);
    List<Precision> read =
        files.stream().map(file -> matrices.read(Table.of(file, null, notes), kind)).toList();
    return read.size() == 1
        ? KnownPrecision.shared(read.get(0))
        : KnownPrecision.perGroup(read.get(0), read.get(1));
  }
}
