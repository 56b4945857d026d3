package org.sparksda.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableCellsTest {
  @ParameterizedTest
  @CsvSource({
    "0, 0",
    "-0.0, 0",
    "100, 100",
    "0.1, 0.1",
    "-1234.5678, -1235",
    "0.000123456, 0.0001235",
    "0.0000123456, 1.235e-5",
    "9.99996e-7, 1e-6",
    "2.5e20, 2.5e20",
    "NaN, NA",
    "Infinity, NA"
  })
  void roundsToSignificantDigits(double value, String expected) {
    assertThat(TableCells.number(value, 4)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=SUM(A1)", "+1+1", "-A1", "@cmd", " =1", "\t=1"})
  void aFormulaStaysText(String text) {
    assertThat(TableCells.text(text)).isEqualTo("'" + text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ABL1", "", "-", "+", "-1.5", "-2e-3", "a=b", "<b>x</b>"})
  void otherTextIsKept(String text) {
    assertThat(TableCells.text(text)).isEqualTo(text);
  }

  @Test
  void numbersAreRoundedAsTheirDecimalSpellingsWouldBe() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      int digits = 1 + random.nextInt(17);
      long tie = 10 * random.nextLong((long) Math.pow(10, digits)) + 5;
      double[] kinds = {
        Double.longBitsToDouble(random.nextLong(Double.doubleToLongBits(Double.MAX_VALUE))),
        random.nextGaussian(),
        Double.parseDouble(tie + "e" + random.nextInt(-40, 20)),
        Math.pow(10, random.nextInt(-300, 300)) * (1 - Math.pow(10, -random.nextDouble(8, 17)))
      };
      for (double value : kinds) {
        assertThat(new BigDecimal(TableCells.number(value, digits)))
            .isEqualByComparingTo(BigDecimal.valueOf(value).round(new MathContext(digits)));
      }
    }
  }
}
