package org.sparksda.method;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;

/**
 * What {@code --blocks} asks for.
 *
 * @param run the length of a run of consecutive features, or 0
 * @param column the annotation whose values name the blocks
 */
public record BlockOption(int run, @Nullable String column) implements Serializable {
  /** One block up to {@link BlockPartition#MOST_IN_ONE} features, and runs above that. */
  public static final BlockOption AUTOMATIC = new BlockOption(0, null);

  /** A number is the length of a run, and any other text names a column. */
  public static BlockOption parse(String text) {
    if (!text.matches("[-+0-9.,_ ]*([eE][0-9]+)?") || text.matches("[eE].*")) {
      return new BlockOption(0, text);
    }
    if (!text.matches("[0-9]{1,9}") || Integer.parseInt(text) == 0) {
      throw InputException.of(
          "blocks is '%s', but must be a column's name or a whole number of features, such as"
              + " 1000.",
          text);
    }
    return new BlockOption(Integer.parseInt(text), null);
  }

  public boolean isAutomatic() {
    return run == 0 && column == null;
  }

  /** As the settings of a run record it. */
  Object setting() {
    if (column != null) {
      return column;
    }
    return run > 0 ? run : "automatic";
  }
}
