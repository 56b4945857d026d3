package org.sparksda.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;

/** An option's list of names. A comma parts them, unless a backslash stands before it. */
public final class CommaList {
  private CommaList() {}

  /** Empty for an option that is not given. */
  public static List<String> of(@Nullable String option) {
    if (option == null) {
      return List.of();
    }
    List<String> items = new ArrayList<>();
    for (String item : option.split("(?<!\\\\),", -1)) {
      if (item.isBlank()) {
        throw InputException.of(
            "The list \"%s\" has an empty name. Remove the extra comma.", option);
      }
      items.add(item.replace("\\,", ",").strip());
    }
    return items;
  }

  /** The lists of an option that is given several times, as one. */
  public static List<String> ofAll(List<String> options) {
    return options.stream().flatMap(option -> of(option).stream()).toList();
  }

  /** The text that {@link #of} turns into these names. */
  public static String spell(List<String> items) {
    return items.stream()
        .map(item -> item.replace(",", "\\,"))
        .map(item -> item.endsWith("\\") ? item + " " : item) // or it would escape the next comma
        .collect(Collectors.joining(","));
  }
}
