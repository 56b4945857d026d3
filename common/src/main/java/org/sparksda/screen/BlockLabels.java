package org.sparksda.screen;

import java.util.List;
import org.sparksda.base.InputException;
import org.sparksda.method.MethodOptions;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** The annotation that {@code --blocks} names. */
public final class BlockLabels {
  private BlockLabels() {}

  /** Its place among the annotations, or -1 if the blocks are not by a column. */
  public static int column(List<String> annotations, MethodOptions options) {
    String name = options.blocking().column();
    if (name == null) {
      return -1;
    }
    int column = NameMatch.of(List.of(name), annotations).partner(0);
    if (column < 0) {
      throw InputException.of(
          "The data have no annotation %s for --blocks. %s",
          name,
          annotations.isEmpty()
              ? "They have none: give a number of features, or list the column in --annotations."
              : "They have: " + Notes.all(annotations) + ".");
    }
    return column;
  }
}
