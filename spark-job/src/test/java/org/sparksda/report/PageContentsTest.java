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
import org.junit.jupiter.params.provider.CsvSource;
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
  @CsvSource({"1000000, 1, 0", "1000000, 1, 300", "30000, 1, 0", "40000, 3, 0", "30000, 1100, 300"})
  void aPageTakesUnderFiveMegabytes(int features, int contrasts, int length) throws IOException {
    byte[] page = new Synthetic(features, 12, contrasts, "<".repeat(length)).page(1);

    assertThat(page.length).isBetween(2_000_000, 5_000_000);
  }

  @Test
  void aRankedListIsWholeOrAbsent() {
    List<RankedLists.Ranked> first = List.of(new RankedLists.Ranked(7, "b", 1));
    List<RankedLists.Ranked> second =
        List.of(new RankedLists.Ranked(7, "b", 2), new RankedLists.Ranked(3, "a", -3));

    RankedLists roomy = RankedLists.of(List.of(first, second), 100);
    RankedLists tight = RankedLists.of(List.of(first, second), 40);

    assertThat(roomy.names()).containsExactly("a", "b");
    assertThat(roomy.scores()).containsExactly(new double[] {Double.NaN, 1}, new double[] {-3, 2});
    assertThat(tight.names()).containsExactly("b");
    assertThat(tight.scores()).containsExactly(new double[] {1});
  }

  @Test
  void theOrderOfTheRowsDoesNotMatter() throws IOException {
    Synthetic result = new Synthetic(60_000, 6, 2, "");

    assertThat(Arrays.mismatch(result.page(7_919), result.page(1))).isEqualTo(-1);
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
