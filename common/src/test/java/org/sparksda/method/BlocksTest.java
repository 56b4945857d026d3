package org.sparksda.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sparksda.base.InputException;
import org.sparksda.design.Design;
import org.sparksda.design.StudyMatrix;
import org.sparksda.filter.Ranking;
import org.sparksda.filter.StatisticInterval;
import org.sparksda.filter.Threshold;
import org.sparksda.filter.Vote;
import org.sparksda.linalg.Matrix;
import org.sparksda.linalg.Vectors;

class BlocksTest {
  private static final MethodOptions FEW = MethodOptions.none().with(MethodOption.SPLITS, "3");

  @Test
  void oneBlockUpToThirtyThousandAndThenNearEqualRuns() {
    assertThat(sizes(BlockOption.AUTOMATIC, 30_000)).containsExactly(30_000);
    assertThat(sizes(BlockOption.AUTOMATIC, 30_001)).hasSize(30).containsOnly(1000, 1001);
    assertThat(sizes(BlockOption.parse("400"), 1001)).containsExactly(400, 400, 201);
  }

  @Test
  void aLargeNamedBlockIsCutAndSaysSo() {
    BlockPartition blocks =
        new BlockPartition(BlockOption.parse("chr"), 1000, Map.of("1", 7_400L, "2", 5_000L));
    assertThat(blocks.count()).isEqualTo(8);
    assertThat(blocks.largest()).isEqualTo(5_000);
    assertThat(blocks.warnings()).singleElement().asString().endsWith("chr 1 into 7.");
  }

  @Test
  void aNumberThatIsNoSizeIsRefused() {
    for (String text : List.of("0", "-5", "1.5", "1,000", "1e3", "")) {
      assertThatThrownBy(() -> BlockOption.parse(text)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void eachBlockHasTheStatisticsOfARunOnItAlone() {
    Matrix values = new Matrix(30, 90);
    Random random = new Random(1);
    Arrays.setAll(values.values(), k -> random.nextGaussian() + (k / 30 % 5 == 0 ? 1 : 0));
    Design design = Design.oneSample(30);
    List<String> labels = IntStream.range(0, 90).mapToObj(j -> "b" + j % 3).toList();
    Vote all =
        vote(
            FEW.with(MethodOption.BLOCKS, "b").withBlockLabels(labels),
            new StudyMatrix(values, design));
    for (int block = 0; block < 3; block++) {
      int[] members = IntStream.iterate(block, j -> j < 90, j -> j + 3).toArray();
      Vote alone = vote(FEW, new StudyMatrix(values.selectColumns(members), design));
      for (int split = 0; split < 3; split++) {
        double[] expected = alone.rankings().get(split).toArray(members.length);
        assertThat(Arrays.stream(expected).max().orElseThrow()).isPositive();
        assertThat(Vectors.gather(all.rankings().get(split).toArray(90), members))
            .isEqualTo(expected);
      }
    }
  }

  /** Whole-numbered W's tie with each other and with the bounds. */
  @Test
  void partsThatExchangeBandsVoteAsTheWhole() {
    Random random = new Random(2);
    for (int trial = 0; trial < 60; trial++) {
      Threshold threshold = List.of(Threshold.values()).get(trial % 3);
      double[][] w = new double[1 + random.nextInt(6)][60];
      for (double[] split : w) {
        Arrays.setAll(split, j -> Math.rint(3 * random.nextGaussian() + (j % 3 == 0 ? 7 : 0)));
      }
      double[] bounds = random.ints(trial % 7, 0, 14).sorted().asDoubleStream().toArray();
      int[] starts = {0, 25, 25, 60};
      List<List<StatisticInterval>> bands = new ArrayList<>();
      for (int part = 0; part < 3; part++) {
        bands.add(StatisticInterval.cut(rankings(w, starts[part], starts[part + 1]), bounds));
      }
      Vote whole = new Vote(rankings(w, 0, 60), 60, threshold, 0.2);
      for (int part = 0; part < 3; part++) {
        List<StatisticInterval.Answer> answers = new ArrayList<>();
        for (int interval : IntStream.rangeClosed(0, bounds.length).toArray()) {
          List<StatisticInterval> met = bands.stream().map(own -> own.get(interval)).toList();
          answers.add(StatisticInterval.levels(met, threshold).get(part));
        }
        int from = starts[part];
        int to = starts[part + 1];
        Vote own = Vote.ofPart(rankings(w, from, to), answers, to - from, threshold, 0.2);
        assertThat(own.qValues()).isEqualTo(Arrays.copyOfRange(whole.qValues(), from, to));
        assertThat(own.votes()).isEqualTo(Arrays.copyOfRange(whole.votes(), from, to));
      }
    }
  }

  private static List<Ranking> rankings(double[][] w, int from, int to) {
    return Arrays.stream(w).map(split -> Ranking.of(Arrays.copyOfRange(split, from, to))).toList();
  }

  private static Vote vote(MethodOptions options, StudyMatrix data) {
    return Objects.requireNonNull(Methods.named("rsda", options).analyse(data, 0.1, 4).vote());
  }

  private static List<Integer> sizes(BlockOption blocking, int features) {
    List<String> labels = Collections.nCopies(features, BlockPartition.UNNAMED);
    return BlockPartition.of(blocking, 1000, labels).members(labels).stream()
        .map(own -> own.length)
        .toList();
  }
}
