package org.sparksda.simulate;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.precision.Estimators;

/** A study's methods, and which of a cell's options reach each of them. */
record MethodSet(List<String> methods) {
  /** These are settings of the whole experiment. The others reach as far as on the command line. */
  private static final Set<MethodOption> TO_ALL =
      Set.of(MethodOption.PRECISION, MethodOption.SPLITS, MethodOption.SCREEN_EXCESS);

  static MethodSet of(StudySetting methods) {
    List<String> valid = with(Methods.names(), Methods.ORACLE);
    return new MethodSet(
        methods.each().stream()
            .map(method -> method.read(name -> Words.oneOf("method", name, valid)))
            .distinct()
            .toList());
  }

  /** Each method with its options. Keys that are no options of methods are passed over. */
  List<MethodSpec> specs(Map<String, String> values) {
    Map<MethodOption, String> given = new EnumMap<>(MethodOption.class);
    for (MethodOption option : MethodOption.values()) {
      String value = values.get(Words.of(option));
      if (value != null) {
        check(option, value);
        given.put(option, value);
      }
    }
    return methods.stream().map(method -> spec(method, given)).toList();
  }

  private MethodSpec spec(String method, Map<MethodOption, String> given) {
    Map<String, String> options = new HashMap<>();
    given.forEach(
        (option, value) -> {
          if (reaches(option, value, method)) {
            options.put(Words.of(option), value);
          }
        });
    return new MethodSpec(method, options);
  }

  private void check(MethodOption option, String value) {
    if (option == MethodOption.PRECISION) {
      Words.oneOf("precision", value, with(Estimators.names(), GeneratedScenario.KNOWN));
    } else {
      MethodOptions.none().with(option, value);
    }
    // These stay in a file whose list of methods is cut down, and mislead nobody there.
    boolean mayIdle =
        option == MethodOption.PRECISION
            || option == MethodOption.SPLITS
            || option == MethodOption.TWINS;
    if (!mayIdle && methods.stream().noneMatch(method -> reaches(option, value, method))) {
      throw InputException.of(
          "%s would change none of the methods (%s). Among several methods, a recipe's options"
              + " reach rsda and wsda alone. Add the one that takes it, name one method alone, or leave it out.",
          Words.of(option), String.join(", ", methods));
    }
  }

  private boolean reaches(MethodOption option, String value, String method) {
    if (method.equals(Methods.ORACLE)) {
      return false;
    }
    if (methods.size() == 1 || TO_ALL.contains(option)) {
      return Methods.accepts(method, option);
    }
    return !Methods.reaching(method, MethodOptions.none().with(option, value)).given().isEmpty();
  }

  private static List<String> with(List<String> words, String another) {
    return Stream.concat(words.stream(), Stream.of(another)).distinct().toList();
  }
}
