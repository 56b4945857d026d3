package org.sparksda.samples;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sparksda.base.Indices;
import org.sparksda.linalg.Vectors;
import org.sparksda.text.Notes;

/** Finds numbers such as -9 and 999 that stand for "unknown" in a trait or a covariate. */
final class MissingCodes {
  private static final Pattern USUAL =
      Pattern.compile("-?(9+|88+|77+|666+|99+[78])(\\.9+)?|-[178]");

  /** A code is at least this far from the real values. So -1, 0 and 1 are all real. */
  private static final double SMALLEST_GAP = 5;

  private MissingCodes() {}

  /** {@code names} has the name of each value's sample. */
  static void warn(SheetVariable variable, double[] values, List<String> names, Notes notes) {
    Set<Double> found = codesAmong(values);
    int[] coded = Indices.where(values.length, i -> found.contains(values[i]));
    if (coded.length == 0) {
      return;
    }
    double[] real = Vectors.gather(values, Indices.complement(coded, values.length));
    List<String> codes = Arrays.stream(coded).mapToObj(i -> spelled(values[i])).distinct().toList();
    notes.warn(
        "%s, column %s is %s for %s, and from %s to %s for the other samples. That looks like a code"
            + " for \"unknown\". Fitted as a number, it distorts the slope and hides real effects."
            + " To leave those samples out, give --missing-values %s.",
        variable.file(),
        variable.name(),
        String.join(" or ", codes),
        Notes.some(Arrays.stream(coded).mapToObj(names::get).toList()),
        spelled(Arrays.stream(real).min().orElseThrow()),
        spelled(Arrays.stream(real).max().orElseThrow()),
        String.join(",", codes));
  }

  /** From the smallest to the largest, since a 77 that proves real widens the range for a 99. */
  private static Set<Double> codesAmong(double[] values) {
    Map<Boolean, List<Double>> usual =
        Arrays.stream(values)
            .boxed()
            .distinct()
            .sorted(Comparator.comparingDouble(Math::abs))
            .collect(Collectors.partitioningBy(MissingCodes::isUsual));
    TreeSet<Double> real = new TreeSet<>(usual.getOrDefault(false, List.of()));
    Set<Double> codes = new HashSet<>();
    for (double value : usual.getOrDefault(true, List.of())) {
      if (real.size() > 1 && isCode(value, real.first(), real.last())) {
        codes.add(value);
      } else {
        real.add(value);
      }
    }
    return codes;
  }

  /**
   * A usual code is one if no real value is negative as it is, or it lies far outside their range.
   */
  private static boolean isCode(double value, double least, double most) {
    double gap = Math.max(least - value, value - most);
    if (gap < SMALLEST_GAP) {
      return false;
    }
    return value < 0 ? least >= 0 || gap > most - least : value > most && gap > 2 * (most - least);
  }

  private static boolean isUsual(double value) {
    return USUAL.matcher(spelled(value)).matches();
  }

  private static String spelled(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
