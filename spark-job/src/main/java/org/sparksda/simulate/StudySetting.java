package org.sparksda.simulate;

import com.typesafe.config.ConfigList;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;

/** A key and its value in a study file, with its line for messages about it. */
record StudySetting(String file, String key, ConfigValue value) {
  /** A number or a word, in its one spelling. */
  String text() {
    if (value instanceof ConfigList
        || value instanceof ConfigObject
        || value.valueType() == ConfigValueType.NULL) {
      throw refusal("%s must be a number or a word here, not a block, a list or null.", key);
    }
    return StudyNumbers.canonical(String.valueOf(value.unwrapped()).strip());
  }

  /** Parses the text, and adds the file and line to any refusal. */
  <T> T read(Function<String, T> reader) {
    return within(text(), reader);
  }

  /** The members of a list, or else the value alone. */
  List<StudySetting> each() {
    if (!(value instanceof ConfigList list)) {
      return List.of(this);
    }
    if (list.isEmpty()) {
      throw refusal("%s is an empty list. Give it at least one value.", key);
    }
    return list.stream().map(member -> new StudySetting(file, key, member)).toList();
  }

  /**
   * The settings of a block by their keys, in the order of their lines.
   *
   * @param misplaced keys that are valid only {@code elsewhere}
   */
  Map<String, StudySetting> members(List<String> valid, List<String> misplaced, String elsewhere) {
    if (!(value instanceof ConfigObject block)) {
      throw refusal("%s must be a block, as in '%s { n = 90, p = 500 }'.", key, key);
    }
    List<StudySetting> members =
        block.entrySet().stream()
            .map(entry -> new StudySetting(file, entry.getKey(), entry.getValue()))
            .sorted(
                Comparator.comparing(StudySetting::line).thenComparing(s -> valid.indexOf(s.key)))
            .toList();
    Map<String, StudySetting> byKey = new LinkedHashMap<>();
    for (StudySetting member : members) {
      if (!valid.contains(member.key) && misplaced.contains(member.key)) {
        throw member.refusal("%s belongs %s. Move it there.", member.key, elsewhere);
      }
      String name = member.within(member.key, word -> Words.oneOf("key", word, valid));
      if (byKey.put(name, new StudySetting(file, name, member.value)) != null) {
        throw member.refusal("%s is given twice. Give it once.", name);
      }
    }
    return byKey;
  }

  InputException refusal(String format, Object... arguments) {
    return InputException.of(
        "%s, line %d: %s", file, line(), String.format(Locale.ROOT, format, arguments));
  }

  private int line() {
    return value.origin().lineNumber();
  }

  private <T> T within(String text, Function<String, T> reader) {
    try {
      return reader.apply(text);
    } catch (InputException e) {
      throw refusal("%s", String.valueOf(e.getMessage()));
    }
  }
}
