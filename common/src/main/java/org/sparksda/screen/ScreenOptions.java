package org.sparksda.screen;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.prepare.Normalization;
import org.sparksda.prepare.PreparationOptions;
import org.sparksda.prepare.TopVariance;
import org.sparksda.text.CommaList;

/** All that a user chooses, apart from the data and the design. */
public record ScreenOptions(
    Analysis analysis,
    String method,
    double alpha,
    long seed,
    MethodOptions methodOptions,
    PreparationOptions preparation) {

  private static final List<String> OWN_NAMES =
      List.of(
          "method",
          "alpha",
          "seed",
          "transform",
          "normalize",
          "missing",
          "missing-values",
          "top-variance");

  public static final double DEFAULT_ALPHA = 0.1;

  public ScreenOptions {
    Findings.checkAlpha(alpha);
  }

  /** The options' names: the command line's, without the dashes. */
  public static List<String> names() {
    return Stream.concat(OWN_NAMES.stream(), Words.ofAll(MethodOption.values()).stream())
        .sorted()
        .toList();
  }

  /** Parses the libraries' options. Whether they go together is for the method to say. */
  public static ScreenOptions of(Analysis analysis, Map<String, String> given) {
    MethodOptions options = MethodOptions.none();
    for (MethodOption option : MethodOption.values()) {
      String text = given.get(Words.of(option));
      options = text == null ? options : options.with(option, text);
    }
    String top = given.get("top-variance");
    PreparationOptions preparation =
        new PreparationOptions(
            constant(given, "transform", analysis.defaultTransform()),
            constant(given, "normalize", Normalization.NONE),
            constant(given, "missing", analysis.defaultMissing()),
            CommaList.of(given.get("missing-values")),
            top == null
                ? null
                : new TopVariance(number("top-variance", top, "a number", Double::valueOf)));
    return new ScreenOptions(
        analysis,
        Words.oneOf(
            "method", given.getOrDefault("method", analysis.defaultMethod()), Methods.names()),
        number(
            "alpha",
            given.getOrDefault("alpha", String.valueOf(DEFAULT_ALPHA)),
            "a number",
            Double::valueOf),
        number("seed", given.getOrDefault("seed", "1"), "a whole number", Long::valueOf),
        options,
        preparation);
  }

  /** The method, before anything is known of the data. Refuses options that it does not take. */
  public Method chosenMethod() {
    return Methods.named(method, methodOptions);
  }

  private static <E extends Enum<E>> E constant(
      Map<String, String> given, String name, E byDefault) {
    String word = given.get(name);
    return word == null ? byDefault : Words.constant(name, word, byDefault.getDeclaringClass());
  }

  private static <N> N number(String name, String text, String kind, Function<String, N> parser) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw InputException.of("%s is '%s', but must be %s.", name, text, kind);
    }
  }
}
