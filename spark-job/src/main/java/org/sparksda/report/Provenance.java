package org.sparksda.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sparksda.output.TableCells;
import org.sparksda.output.Version;

/**
 * What every page says of its run. A page is made to be mailed, so a URI's password is left out.
 *
 * @param command as a POSIX shell reads it; absent for a call from a program
 * @param settings those that apply, as their options spell them
 */
record Provenance(
    String version,
    @Nullable String command,
    Map<String, String> settings,
    List<String> notices,
    List<String> warnings) {
  private static final int DIGITS = 15;
  private static final int MOST_MESSAGES = 30;
  private static final int TEXT_BYTES = 3_000;
  private static final int COMMAND_BYTES = 100_000;
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w@%+=:,./-]+");
  private static final Pattern PASSWORD = Pattern.compile("(://[^/:@\\s]*):[^/\\s]*@");

  static Provenance of(
      @Nullable List<String> arguments,
      Map<String, ?> settings,
      List<String> notices,
      List<String> warnings) {
    return new Provenance(
        Version.current(),
        arguments == null ? null : command(arguments),
        spelled(settings),
        first(notices),
        first(warnings));
  }

  /** The settings that apply, as their options spell them. */
  static Map<String, String> spelled(Map<String, ?> settings) {
    Map<String, String> spelled = new LinkedHashMap<>();
    settings.forEach(
        (name, value) -> {
          if (value != null && !spelling(value).isEmpty()) {
            spelled.put(name, shown(spelling(value)));
          }
        });
    return spelled;
  }

  private static String command(List<String> arguments) {
    StringBuilder command = new StringBuilder("scripts/sda");
    arguments.forEach(argument -> command.append(' ').append(quoted(withoutPassword(argument))));
    return PageJson.clip(command.toString(), COMMAND_BYTES);
  }

  private static String spelling(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Provenance::spelling).collect(Collectors.joining(","));
    }
    return value instanceof Double number ? TableCells.number(number, DIGITS) : value.toString();
  }

  private static String quoted(String word) {
    return PLAIN_WORD.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private static List<String> first(List<String> messages) {
    List<String> first = new ArrayList<>();
    messages.stream().limit(MOST_MESSAGES).forEach(message -> first.add(shown(message)));
    if (messages.size() > MOST_MESSAGES) {
      first.add("And " + (messages.size() - MOST_MESSAGES) + " more.");
    }
    return first;
  }

  private static String shown(String text) {
    return PageJson.clip(withoutPassword(text), TEXT_BYTES);
  }

  private static String withoutPassword(String text) {
    return PASSWORD.matcher(text).replaceAll("$1:PASSWORD@");
  }
}
