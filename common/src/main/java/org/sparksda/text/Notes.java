package org.sparksda.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;

/** What the user should be told about the input: how it was read, and what may be amiss. */
public final class Notes {
  private static final int LONGEST_VALUE = 80;
  private static final int FEW = 10;
  private static final int MANY = 100;

  private final Set<String> notices = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  private final List<Supplier<List<String>>> later = new ArrayList<>();

  public void notice(String format, Object... arguments) {
    notices.add(String.format(Locale.ROOT, format, arguments));
  }

  public void warn(String format, Object... arguments) {
    warnings.add(String.format(Locale.ROOT, format, arguments));
  }

  /** Adds the warnings that tasks are yet to give, whenever those are asked for. */
  public void warnOfAll(Supplier<List<String>> pending) {
    later.add(pending);
  }

  public List<String> notices() {
    return List.copyOf(notices);
  }

  public List<String> warnings() {
    later.forEach(pending -> warnings.addAll(pending.get()));
    return List.copyOf(warnings);
  }

  /** "1 sample" or "2 samples". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The first few of a list that may be as long as the features. */
  public static String some(Collection<String> names) {
    return list(names, FEW);
  }

  /** A list that should be whole, such as one of samples. */
  public static String all(Collection<String> names) {
    return list(names, MANY);
  }

  /** The user's text, cut to fit one line and without characters that a terminal would obey. */
  public static String shown(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_VALUE); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return text.length() > LONGEST_VALUE ? shown + "..." : shown.toString();
  }

  private static String list(Collection<String> names, int most) {
    List<String> first =
        names.stream().limit(most).map(name -> name.isEmpty() ? "(no name)" : shown(name)).toList();
    String rest = names.size() > most ? " and " + (names.size() - most) + " more" : "";
    return String.join(", ", first) + rest;
  }
}
