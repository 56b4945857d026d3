package org.sparksda.study;

import java.util.List;
import java.util.function.Function;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.design.Design;
import org.sparksda.io.known.KnownMatrices;
import org.sparksda.io.table.Table;
import org.sparksda.linalg.Precision;
import org.sparksda.precision.KnownPrecision;
import org.sparksda.samples.ModelPlan;
import org.sparksda.screen.KnownDependence;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle.Decimal;

/**
 * The files of a known precision or covariance. They are read once the tested features are known.
 */
record KnownFiles(
    KnownMatrices.Kind kind,
    List<String> files,
    Function<String, Table> tables,
    @Nullable Decimal decimal,
    Notes notes)
    implements KnownDependence {

  /** Finds the files now, so that a wrong path does not wait for the data. */
  static KnownFiles of(
      InputRequest.Known known,
      @Nullable Decimal decimal,
      HeldInputs held,
      Configuration hadoop,
      Notes notes) {
    known.files().forEach(name -> held.checkExists(name, hadoop));
    return new KnownFiles(
        known.kind(), known.files(), name -> held.table(name, null, hadoop, notes), decimal, notes);
  }

  @Override
  public KnownPrecision of(List<String> names, int[] tested, ModelPlan model) {
    boolean twoGroups =
        model.design().kind() != Design.Kind.LINEAR && model.design().groupCount() == 2;
    if (files.size() == 2 && !twoGroups) {
      throw InputException.of(
          "--known-%s has a file for each of two groups, but the effect is %s. Give one file%s.",
          Words.of(kind),
          model.contrasts().get(0).description(),
          model.pairs() == null ? "" : ", for the differences");
    }
    if (files.size() == 2) {
      notes.notice(
          "%s is the %s of %s, and %s that of %s.",
          files.get(0),
          Words.of(kind),
          Notes.shown(model.groups().get(0)),
          files.get(1),
          Notes.shown(model.groups().get(1)));
    }
    KnownMatrices matrices = new KnownMatrices(names, tested, decimal, notes);
    List<Precision> read =
        files.stream().map(file -> matrices.read(tables.apply(file), kind)).toList();
    return read.size() == 1
        ? KnownPrecision.shared(read.get(0))
        : KnownPrecision.perGroup(read.get(0), read.get(1));
  }
}
