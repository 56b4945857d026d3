package org.sparksda.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.prepare.MissingPolicy;
import org.sparksda.prepare.TopVariance;
import org.sparksda.prepare.Transform;

/** All that a caller of the library chooses, apart from the data and the design. */
public record Procedure(
    String method,
    double alpha,
    long seed,
    MethodOptions options,
    Transform transform,
    MissingPolicy missing,
    @Nullable TopVariance topVariance) {

  private static final Map<String, String> DEFAULTS =
      Map.of("method", "rsda", "alpha", "0.1", "seed", "1", "transform", "none", "missing", "drop");

  private static final String TOP_VARIANCE = "top-variance";

  public Procedure {
    Findings.checkAlpha(alpha);
  }

  /** The options' names: the command line's, without the dashes. */
  public static List<String> names() {
    List<String> names = new ArrayList<>(DEFAULTS.keySet());
    names.add(TOP_VARIANCE);
    names.addAll(Words.ofAll(MethodOption.values()));
    return names.stream().sorted().toList();
  }

  /** Checks each value by itself. Whether they go together is for the method to say. */
  public static Procedure of(Map<String, String> given) {
    MethodOptions options = MethodOptions.none();
    for (MethodOption option : MethodOption.values()) {
      String text = given.get(Words.of(option));
      options = text == null ? options : options.with(option, text);
    }
    String top = given.get(TOP_VARIANCE);
    return new Procedure(
        Words.oneOf("method", text(given, "method"), Methods.names()),
        number("alpha", text(given, "alpha"), "a number", Double::valueOf),
        number("seed", text(given, "seed"), "a whole number", Long::valueOf),
        options,
        Words.constant("transform", text(given, "transform"), Transform.class),
        Words.constant("missing", text(given, "missing"), MissingPolicy.class),
        top == null
            ? null
            : new TopVariance(number(TOP_VARIANCE, top, "a number", Double::valueOf)));
  }

  private static String text(Map<String, String> given, String name) {
    return given.getOrDefault(name, DEFAULTS.getOrDefault(name, ""));
  }

  private static <N> N number(String name, String text, String kind, Function<String, N> parser) {
    try {
      return parser.apply(text);
    } catch (NumberFormatException e) {
      throw InputException.of("%s is '%s', but must be %s.", name, text, kind);
    }
  }
}
