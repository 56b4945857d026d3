package org.sparksda.distributed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;
import org.sparksda.prepare.FeatureStatus;
import org.sparksda.result.MarginalTest;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.Indexed;

/** Whatever goes into a batch comes out of a stream as it was. */
class ColumnBatchTest {
  private static final List<String> TEXTS = List.of("", "a", "β-actin", "\uD83E", "\uDDEC", "\0\t");
  private static final double[] NUMBERS = {Double.NaN, -0.0, 0, 1e-310, Double.POSITIVE_INFINITY};

  private final Random random = new Random(1);

  private record Private(Object anything, boolean flag) implements Serializable {}

  @Test
  void resultsWithAndWithoutVotes() {
    assertSurvive(
        k -> row(k, new Verdict(k % 2 == 0, number(), new Verdict.Votes(number(), k, true, 1))));
    assertSurvive(
        k ->
            row(
                k,
                k % 5 == 0
                    ? Verdict.UNTESTED
                    : new Verdict(true, 1, new Verdict.Votes(1, 2, false, 3))));
    assertSurvive(k -> row(k, Verdict.UNTESTED));
  }

  @Test
  void fieldsOfMixedTypesAndNulls() {
    List<Object> mixed = Arrays.asList(1, 1L, 1.0, "1", null, List.of(1), List.of("1"));
    assertSurvive(k -> new Private(mixed.get(k % mixed.size()), k % 3 == 0));
    assertSurvive(k -> new Private(k % 2 == 0 ? List.of(k) : List.of("k"), true));
    assertSurvive(k -> new Private(new ArrayList<String>(), true));
  }

  @Test
  void valuesOfAnyLengths() {
    List<Indexed<FeatureRow>> rows = new ArrayList<>();
    for (int k = 0; k < 100; k++) {
      double[] values = IntStream.range(0, k % 7).mapToDouble(i -> number()).toArray();
      rows.add(new Indexed<>(k, new FeatureRow(1L << (k % 60), text(), texts(), values)));
    }
    assertThat(copy(rows))
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(rows);
  }

  private static void assertSurvive(IntFunction<Object> item) {
    for (int size : new int[] {0, 1, 16, 300}) {
      List<Object> items = IntStream.range(0, size).mapToObj(item).toList();
      assertThat(copy(items)).isEqualTo(items);
    }
  }

  private static <T> List<T> copy(List<T> items) {
    return SerializationUtils.roundtrip(ColumnBatch.of(items)).items();
  }

  private ResultRow row(int k, Verdict verdict) {
    MarginalTest test = new MarginalTest(number(), number(), number(), 1, 2, k, number(), number());
    List<FeatureStatus> statuses = List.of(FeatureStatus.values());
    FeatureStatus status = statuses.get(k % statuses.size());
    return new ResultRow(k, text(), "A - B", texts(), status, test, verdict);
  }

  private List<String> texts() {
    return Collections.nCopies(random.nextInt(3), text());
  }

  private String text() {
    return TEXTS.get(random.nextInt(TEXTS.size()));
  }

  private double number() {
    return random.nextBoolean() ? random.nextGaussian() : NUMBERS[random.nextInt(NUMBERS.length)];
  }
}
