package org.sparksda.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.spark.SparkException;
import org.junit.jupiter.api.Test;
import org.sparksda.base.InputException;

class FailureTest {
  private static final String ABORTED = "Job aborted: no space\n\tat Executor.run(Executor.scala)";

  @Test
  void badInputInsideSparksExceptionIsStillBadInput() {
    Throwable thrown = new SparkException(ABORTED, new InputException("Row 3 is ragged."));

    assertThat(Failure.of(thrown)).isEqualTo(new Failure(2, "Row 3 is ragged."));
  }

  @Test
  void anExecutorsLackOfMemoryNamesTheRemedy() {
    Failure failure = Failure.of(new SparkException(ABORTED, new OutOfMemoryError()));

    assertThat(failure.status()).isEqualTo(1);
    assertThat(failure.message()).contains("--executor-memory");
  }

  @Test
  void aHadoopThatIsTooOldForTheJdkNamesTheRemedy() {
    Throwable thrown = new UnsupportedOperationException("getSubject is not supported");

    assertThat(Failure.of(new IllegalStateException(thrown)).message())
        .hasLineCount(1)
        .contains("JDK 17 or 21");
  }

  @Test
  void anyOtherFailureComesWithoutItsStackTrace() {
    Failure failure = Failure.of(new SparkException(ABORTED));

    assertThat(failure.status()).isEqualTo(1);
    assertThat(failure.message()).contains("no space", "--verbose").doesNotContain("Executor.run");
  }
}
