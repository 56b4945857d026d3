package org.sparksda.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Stability;
import org.sparksda.linalg.Matrix;
import org.sparksda.result.VoteCounts;

/** What goes into a page, checked without a browser. */
class PageContentsTest {
  /** Short texts give the most rows, and a {@code <} is the dearest character. */
  @ParameterizedTest
  @ValueSource(ints = {0, 300})
  void aMillionFeaturesTakeUnderFiveMegabytes(int length) throws IOException {
    Synthetic result = new Synthetic(1_000_000, 6, "<".repeat(length));

    byte[] page = result.page(IntStream.range(0, result.features()));

    assertThat(page.length).isBetween(2_000_000, 5_000_000);
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() throws IOException {
    Synthetic result = new Synthetic(60_000, 6, "");
    IntStream shuffled = IntStream.range(0, 60_000).map(k -> k * 7_919 % 60_000);

    byte[] page = result.page(shuffled);

    assertThat(Arrays.mismatch(page, result.page(IntStream.range(0, 60_000)))).isEqualTo(-1);
  }

  @Test
  void levelsCountEveryQValueThatIsAtMostAlpha() {
    double[] q = {0, 0.001, 0.0123, 0.0124, 0.1, 0.3, 0.31, 1, Double.NaN};
    LevelCounts levels = new LevelCounts(0.0123);
    Arrays.stream(q).forEach(levels::add);

    assertThat(levels.grid()).contains(0.0123, 0.1, 0.3);
    for (int k = 0; k < levels.grid().length; k++) {
      double alpha = levels.grid()[k];
      assertThat(levels.atMost()[k]).isEqualTo(Arrays.stream(q).filter(x -> x <= alpha).count());
    }
  }

  /** (0, 0, 0, 0, 1) has the skewness 1.5, and a correlation of −0.25 with its reversal. */
  @Test
  void shapesAreOfEachGroupsOwnResiduals() {
    double[][] columns = {{0, 0, 0, 0, 1, 9, 9, 9, 9, 7}, {1, 0, 0, 0, 0, 5, 5, 5, 5, 4}};
    boolean[] inA = new boolean[10];
    Arrays.fill(inA, 0, 5, true);

    ResidualShapes shapes =
        ResidualShapes.of(new StudyMatrix(Matrix.ofColumns(columns), Design.twoGroups(inA)));

    assertHolds(shapes.groups().get(0).skewness(), 1.5, 2);
    assertHolds(shapes.groups().get(0).correlation(), -0.25, 1);
    assertHolds(shapes.groups().get(1).skewness(), -1.5, 2);
    assertHolds(shapes.groups().get(1).correlation(), 1, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 7, 21, 100, 333})
  void noBinOfVotesMixesMajoritiesWithOthers(int splits) {
    List<Stability.Entry> winners =
        IntStream.rangeClosed(splits / 2 + 1, splits)
            .mapToObj(votes -> new Stability.Entry(0, (votes + 1) / 2, votes / 2, true, true))
            .toList();

    int[] histogram =
        VoteCounts.of(new Stability((splits + 1) / 2, splits / 2, winners)).histogram();

    assertThat(Arrays.stream(histogram, histogram.length / 2, histogram.length).sum())
        .isEqualTo(winners.size());
  }

  @Test
  void numbersKeepSixDigitsAtEverySize() throws IOException {
    Random random = new Random(1);
    List<Double> numbers =
        IntStream.range(-300, 300).mapToObj(k -> random.nextGaussian() * Math.pow(10, k)).toList();

    double[] read = new ObjectMapper().readValue(PageJson.of(numbers), double[].class);

    for (int k = 0; k < read.length; k++) {
      assertThat(read[k]).isCloseTo(numbers.get(k), withinPercentage(5e-4));
    }
    assertThat(new String(PageJson.of(List.of(0.1, 0.0, -3.0, Double.NaN, "</")), UTF_8))
        .isEqualTo("[1e-1,0,-3,null,\"\\u003C/\"]");
  }

  @Test
  void theCommandIsQuotedForAShellAndHasNoPassword() {
    String uri = "ftp://ann:s3cret@localhost/x.tsv";
    List<String> arguments = List.of("screen", "--data", uri, "--contrast", "it's,$HOME", "");

    Provenance run = Provenance.of(arguments, Map.of("data", uri), List.of(uri), List.of(uri));

    assertThat(run.command())
        .isEqualTo(
            "scripts/sda screen --data ftp://ann:PASSWORD@localhost/x.tsv --contrast"
                + " 'it'\\''s,$HOME' ''");
    assertThat(run.toString()).doesNotContain("s3cret");
  }

  /** All of the histogram's count lies in the bins that touch the value. */
  private static void assertHolds(Histogram histogram, double value, int count) {
    int bins = histogram.counts().length;
    double width = (histogram.to() - histogram.from()) / bins;
    int near =
        IntStream.range(0, bins)
            .filter(k -> Math.abs(histogram.from() + (k + 0.5) * width - value) < 0.51 * width)
            .map(k -> histogram.counts()[k])
            .sum();
    assertThat(near).isEqualTo(count).isEqualTo(Arrays.stream(histogram.counts()).sum());
  }
}
