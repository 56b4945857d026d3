package org.sparksda.text;

import java.io.Serializable;
import java.util.List;

/**
 * The texts that the user has listed as meaning "missing", such as ND or {@code <LOD}. Case and
 * spaces do not matter, and a closing * stands for any ending.
 */
public record MissingSpellings(List<String> folded) implements Serializable {
  public static final MissingSpellings NONE = new MissingSpellings(List.of());

  /** From all that --missing-values lists. Numbers and "auto" apply after reading, and not here. */
  public static MissingSpellings of(List<String> listed) {
    return new MissingSpellings(
        listed.stream()
            .filter(text -> !CellKind.of(text).isNumber() && !text.equalsIgnoreCase("auto"))
            .map(NameMatch::folded)
            .toList());
  }

  /** The end of a refusal: how to have such a cell taken as missing. */
  public static String remedy(String cell) {
    return "give --missing-values \"" + Notes.shown(cell).replace(",", "\\,") + '"';
  }

  public boolean isEmpty() {
    return folded.isEmpty();
  }

  public boolean contains(String cell) {
    if (isEmpty()) {
      return false;
    }
    String text = NameMatch.folded(cell);
    return folded.stream().anyMatch(spelling -> fits(spelling, text));
  }

  private static boolean fits(String spelling, String text) {
    boolean open = spelling.length() > 1 && spelling.endsWith("*");
    return open ? text.regionMatches(0, spelling, 0, spelling.length() - 1) : text.equals(spelling);
  }
}
