package org.sparksda.base;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/**
 * Converts between enum constants and the words that options take, and suggests the nearest word
 * for a misspelled one.
 */
public final class Words {
  private Words() {}

  /** {@code MIRROR_PLUS} is {@code mirror-plus}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static List<String> ofAll(Enum<?>[] constants) {
    return Arrays.stream(constants).map(Words::of).toList();
  }

  /** The constant that the word spells. {@code what} names the option in a refusal. */
  public static <E extends Enum<E>> E constant(String what, String word, Class<E> type) {
    List<String> valid = ofAll(type.getEnumConstants());
    return type.getEnumConstants()[valid.indexOf(oneOf(what, word, valid))];
  }

  /** The word in lower case, if it is valid. Else a refusal that names the nearest valid one. */
  public static String oneOf(String what, String word, Collection<String> valid) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (!valid.contains(lower)) {
      throw InputException.of(
          "Unknown %s '%s'. Did you mean '%s'? The choices are: %s.",
          what, word, nearest(lower, valid), String.join(", ", valid));
    }
    return lower;
  }

  /** The candidate that the fewest edits turn the word into. */
  public static String nearest(String word, Collection<String> candidates) {
    return candidates.stream()
        .min(Comparator.comparingInt(candidate -> edits(word, candidate)))
        .orElseThrow();
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    int[] row = Indices.all(to.length() + 1);
    for (int i = 0; i < from.length(); i++) {
      int[] next = new int[row.length];
      next[0] = i + 1;
      for (int j = 0; j < to.length(); j++) {
        int replace = row[j] + (from.charAt(i) == to.charAt(j) ? 0 : 1);
        next[j + 1] = Math.min(replace, 1 + Math.min(row[j + 1], next[j]));
      }
      row = next;
    }
    return row[to.length()];
  }
}
