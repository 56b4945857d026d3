package org.sparksda.simulate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Precision;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.precision.KnownPrecision;

/** The keys under which a calibration saves its work. */
class CalibrationTest {
  private static final boolean[] IN_A = {true, true, true, true, false, false, false, false};
  private static final double[][] AGE = {{31, 45, 52, 38, 60, 41, 35, 57}};
  private static final MethodOptions BLOCKS = MethodOptions.none().with(MethodOption.BLOCKS, "chr");

  /** Users' saved work is filed under these. If they change, it no longer resumes. */
  @Test
  void neverChange() {
    Experiment.Row row = row(data(0, Design.twoGroups(IN_A, AGE)), "rsda", labelled("1", "2"));
    assertThat(row.scenario().identity())
        .isEqualTo(
            "values=4b4ff2a75d9924fd70b8296e12dd7e984c72b8edaf3b12bfd9a7bf902f612266 signals=1");
    assertThat(row.spec().identity())
        .isEqualTo(
            "rsda block-labels=09f7409ceb446120d7eabf0948b429201d7c2eccf6322008420693e1a1ed6061 blocks=chr");
  }

  @Test
  void differWhereverTheDataDo() {
    boolean[] swapped = {true, true, true, false, true, false, false, false};
    List<StudyMatrix> studies =
        List.of(
            data(0, Design.twoGroups(IN_A)),
            data(1e-9, Design.twoGroups(IN_A)),
            data(0, Design.twoGroups(IN_A).withPooledVariance()),
            data(0, Design.twoGroups(swapped)),
            data(0, Design.twoGroups(IN_A, AGE)),
            data(0, Design.trait(AGE[0], new double[0][])),
            data(0, Design.oneSample(IN_A.length)));
    assertThat(studies.stream().map(data -> row(data, "bh", BLOCKS).scenario().identity()))
        .doesNotHaveDuplicates();
  }

  @Test
  void differOnlyForTheMethodsThatAnOptionReaches() {
    StudyMatrix data = data(0, Design.twoGroups(IN_A));
    Precision identity = Precision.of(Matrix.identity(2));
    List<MethodOptions> options =
        List.of(
            MethodOptions.none(),
            MethodOptions.none().with(MethodOption.SPLITS, "7"),
            MethodOptions.none().withKnown(KnownPrecision.shared(identity)),
            MethodOptions.none().withKnown(KnownPrecision.shared(identity.scaled(2))),
            MethodOptions.none().withKnown(KnownPrecision.perGroup(identity, identity)),
            labelled("1", "11"),
            labelled("11", "1"));
    assertThat(options.stream().map(given -> row(data, "rsda", given).spec().identity()))
        .doesNotHaveDuplicates();
    assertThat(options.stream().map(given -> row(data, "bh", given).spec().identity()))
        .containsOnly("bh");
  }

  private static MethodOptions labelled(String... labels) {
    return BLOCKS.withBlockLabels(List.of(labels));
  }

  private static StudyMatrix data(double shift, Design design) {
    Matrix values = new Matrix(IN_A.length, 2);
    values.setColumn(0, new double[] {3, 1, 4, 1, 5, 9, 2, 6 + shift});
    values.setColumn(1, new double[] {2, 7, 1, 8, 2, 8, 1, 8});
    return new StudyMatrix(values, design);
  }

  private static Experiment.Row row(StudyMatrix data, String method, MethodOptions options) {
    return new Calibration(data, 1, 1, options)
        .experiment(List.of(method), List.of(0.1), 1)
        .rows()
        .get(0);
  }
}
