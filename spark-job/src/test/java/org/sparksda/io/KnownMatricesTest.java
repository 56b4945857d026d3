package org.sparksda.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sparksda.cli.Studies.load;
import static org.sparksda.cli.Studies.refusal;
import static org.sparksda.cli.Studies.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.linalg.Precision;
import org.sparksda.screen.PreparedData;

class KnownMatricesTest {
  private static final String DATA =
      """
      gene,s1,s2,s3,s4
      a,1,2,4,-1
      b,2,-1,0,3
      c,5,5,5,5
      d,0,3,1,-2
      """;

  /** AR(0.5) has Σ_ij = 0.5^|i − j|, and this precision times 4/3. The feature c is constant. */
  private static final String PRECISION =
      "1,-0.5,0,0\n-0.5,1.25,-0.5,0\n0,-0.5,1.25,-0.5\n0,0,-0.5,1\n";

  private static final double[] COVARIANCE_OF_TESTED = {
    1, 0.5, 0.125, 0.5, 1, 0.25, 0.125, 0.25, 1
  };

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        PRECISION,
        "V1,V2,V3,V4\n" + PRECISION,
        "a,b,c,d\n" + PRECISION,
        ",0,1,2,3\n0,1,-0.5,0,0\n1,-0.5,1.25,-0.5,0\n2,0,-0.5,1.25,-0.5\n3,0,0,-0.5,1\n",
        "a 1 -0.5 0 0\nb -0.5 1.25 -0.5 0\nc 0 -0.5 1.25 -0.5\nd 0 0 -0.5 1\n",
        "d;b;a;c\nd;1;0;0;-0,5\nb;0;1,25;-0,5;-0,5\na;0;-0,5;1;0\nc;-0,5;-0,5;0;1,25\n",
        ",d,c,b,a\na,0,0,-0.5,1\nb,0,-0.5,1.25,-0.5\nc,-0.5,1.25,-0.5,0\nd,1,-0.5,0,0\n",
        """
        %%MatrixMarket matrix coordinate real symmetric
        % a, comment
        4 4 7
        1 1 1
        2 2 1.25
        3 3 1.25
        4 4 1
        2 1 -0.5
        2 3 -.5
        4  3\t-5e-1
        """,
        "%%MatrixMarket matrix array real symmetric\n4 4\n1\n-0.5\n0\n0\n1.25\n-0.5\n0\n1.25\n-0.5\n1\n"
      })
  void aPrecisionIsMarginalised(String text) {
    double[] expected = Arrays.stream(COVARIANCE_OF_TESTED).map(x -> x * 4 / 3).toArray();
    assertThat(known("--known-precision", text).covariance().values())
        .containsExactly(expected, within(1e-12));
  }

  @Test
  void aCovarianceMayHaveOtherFeaturesAndLackUntestedOnes() {
    String text = ",z,d,b,a\nz,9,0,0,0\nd,0,1,0.25,0.125\nb,0,0.25,1,0.5\na,0,0.125,0.5,1\n";
    assertThat(known("--known-covariance", text).covariance().values())
        .containsExactly(COVARIANCE_OF_TESTED, within(1e-12));
  }

  @Test
  void rowsNumberedFromZeroFitFeaturesNumberedFromOne() {
    Path data = write(folder.resolve("data"), "s1,s2,s3,s4\n1.5,2,4,-1\n2.5,-1,0,3\n5,5,5,5\n");
    Path matrix = write(folder.resolve("matrix"), ",0,1,2\n0,2,0,0\n1,0,3,0\n2,0,0,7\n");
    PreparedData study = load("--data", data, "--features", "rows", "--known-precision", matrix);
    assertThat(precision(study).diagonal()).containsExactly(2, 3);
  }

  @Test
  void theDecimalOptionSettlesWhatTheMatrixLeavesOpen() {
    Path data = write(folder.resolve("data"), "gene;s1;s2;s3;s4\na;1;2;4;3\nb;2;-1;0;5\n");
    BiFunction<String, String, double[]> diagonal =
        (text, mark) -> {
          Path matrix = write(folder.resolve("matrix"), text);
          return precision(
                  load(
                      "--data",
                      data,
                      "--features",
                      "rows",
                      "--known-precision",
                      matrix,
                      "--decimal",
                      mark))
              .diagonal();
        };
    String open = ";a;b\na;1,250;0\nb;0;2,500\n";

    assertThat(diagonal.apply(open, "comma")).containsExactly(1.25, 2.5);
    assertThat(diagonal.apply(open, "point")).containsExactly(1250, 2500);
    assertThat(diagonal.apply(";a;b\na;1.25;0\nb;0;2.5\n", "comma")).containsExactly(1.25, 2.5);
  }

  @Test
  void aSparseMatrixStaysSparse() {
    int size = 60_000; // as a dense matrix, 29 GB
    StringBuilder data = new StringBuilder("gene,s1,s2,s3,s4\n");
    StringBuilder matrix = new StringBuilder("%%MatrixMarket matrix coordinate real symmetric\n");
    matrix.append(size + " " + size + " " + 3 * size / 2 + "\n");
    for (int j = 1; j <= size; j++) {
      data.append("g" + j + ",1,-2,4,3\n");
      matrix.append(j + " " + j + " 2\n" + (j % 2 == 0 ? j + " " + (j - 1) + " 1\n" : ""));
    }
    Path dataFile = write(folder.resolve("data"), data.toString());
    Path matrixFile = write(folder.resolve("matrix"), matrix.toString());
    assertThat(precision(load("--data", dataFile, "--known-precision", matrixFile)).column(2))
        .startsWith(0, 0, 2, 1, 0);
    double[] inverse =
        precision(load("--data", dataFile, "--known-covariance", matrixFile)).column(2);
    assertThat(Arrays.copyOf(inverse, 5))
        .containsExactly(new double[] {0, 0, 2 / 3.0, -1 / 3.0, 0}, within(1e-12));
  }

  @Test
  void oneForEachGroup() {
    Path data =
        write(folder.resolve("data"), "gene,1,2,3,4,5,6,7\ngroup,a,a,a,b,b,b,b\ng,1,2,4,1,5,3,2\n");
    String files = write(folder.resolve("a"), "2\n") + "," + write(folder.resolve("b"), "5\n");
    PreparedData study =
        load("--data", data, "--group", "group", "--contrast", "a,b", "--known-covariance", files);
    assertThat(precision(study).diagonal()[0])
        .isCloseTo(1 / (7 * 2 / 3.0 + 7 * 5 / 4.0), within(1e-12));
    assertThat(study.notices())
        .anyMatch(notice -> notice.contains(folder.resolve("a") + " is the covariance of a,"));
    assertThat(
            refusal(() -> load("--data", data, "--features", "rows", "--known-covariance", files)))
        .contains("Give one file");
  }

  @Test
  void refusalsSayWhichFaultAndWhere() {
    String market = "%%MatrixMarket matrix coordinate real ";
    Map.of(
            PRECISION.replace("0,0,-0.5,1\n", ""),
            "not square: it has 3 rows and 4 columns",
            "a,b,c,d\n" + PRECISION.replace("\n-0.5,", "\n-0.4,"),
            "-0.4 at (b, a), but -0.5 at (a, b)",
            "a,b,c,d\n" + PRECISION.replace("-0.5,1\n", "-0.5,-1\n"),
            "not positive definite: its factorisation fails at row d",
            PRECISION.replace("0,0,-0.5", "0,NA,-0.5"),
            "line 4, field 2: \"NA\"",
            "a,b,c,e\n" + PRECISION,
            "lacks 1 tested feature: d",
            "1.5,0\n0,1.5\n",
            "2 rows without names, and the data have 4 features",
            market + "symmetric\n4 4 2\n2 1 1\n1 2 1\n",
            "twice",
            market + "general\n4 4 2\n1 1 1\n2 1 1\n",
            "not symmetric",
            market + "general\n4 4 2\n1 1 1\n",
            "cut short",
            market + "general\n4 4 1\n5 1 1\n",
            "line 3: 5 is not a whole number from 1 to 4")
        .forEach(
            (text, cause) ->
                assertThat(refusal(() -> known("--known-precision", text))).contains(cause));
  }

  private Precision known(String option, String text) {
    Path data = write(folder.resolve("data"), DATA);
    return precision(
        load("--data", data, "--features", "rows", option, write(folder.resolve("matrix"), text)));
  }

  private static Precision precision(PreparedData study) {
    return study.known().fit(study.dataset().all()).precision();
  }
}
