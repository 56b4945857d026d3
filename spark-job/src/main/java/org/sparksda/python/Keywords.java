package org.sparksda.python;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sparksda.base.InputException;
import org.sparksda.text.CommaList;
import org.sparksda.text.Notes;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Spells Python's keyword arguments as a command line. An option's type and its label in the help
 * say how, so that a new option needs nothing here.
 *
 * <table>
 *   <caption>Examples</caption>
 *   <tr><td>{@code top_variance=0.1}<td>{@code --top-variance=0.1}
 *   <tr><td>{@code overwrite=True, header=False}<td>{@code --overwrite --header=no}
 *   <tr><td>{@code contrast=("A", "B, late")}<td>{@code --contrast=A,B\, late}
 *   <tr><td>{@code contrast=[("A", "B"), ("C", "B")]}<td>{@code --contrast=A,B --contrast=C,B}
 *   <tr><td>{@code coefficient=["x", "y"]}<td>{@code --coefficient=x --coefficient=y}
 *   <tr><td>{@code annotations=[]}<td>{@code --annotations=none}
 * </table>
 *
 * @param paths turns a path as Python means it into one that the JVM reads alike
 */
record Keywords(CommandSpec command, UnaryOperator<String> paths) {
  private static final String COVARIATES = "covariates";

  /**
   * The arguments, from the command's name on.
   *
   * @param categorical the columns that hold labels by their pandas type, though those are numbers
   */
  List<String> arguments(Map<String, JsonNode> keywords, List<String> categorical) {
    List<String> arguments = new ArrayList<>(List.of(command.name()));
    keywords.forEach((keyword, value) -> arguments.addAll(arguments(option(keyword), value)));
    if (keywords.containsKey(COVARIATES)) {
      CommaList.ofAll(values(option(COVARIATES), keywords.get(COVARIATES))).stream()
          .filter(categorical::contains)
          .forEach(column -> arguments.add("--categorical=" + CommaList.spell(List.of(column))));
    }
    return arguments;
  }

  private List<String> arguments(OptionSpec option, JsonNode value) {
    String name = option.longestName();
    if (option.arity().max() == 0 && value.isBoolean()) {
      return value.asBoolean() ? List.of(name) : List.of();
    }
    return values(option, value).stream().map(text -> name + "=" + text).toList();
  }

  /** One for each time that the option is given. */
  private List<String> values(OptionSpec option, JsonNode value) {
    if (!value.isArray()) {
      return List.of(text(option, value));
    }
    if (value.isEmpty()) {
      return option.paramLabel().endsWith("|none") ? List.of("none") : List.of();
    }
    List<JsonNode> items = new ArrayList<>();
    value.forEach(items::add);
    boolean onceForEach = option.isMultiValue() && !option.paramLabel().contains(",");
    if (onceForEach || items.stream().anyMatch(JsonNode::isArray)) {
      return items.stream().flatMap(item -> values(option, item).stream()).toList();
    }
    return List.of(CommaList.spell(items.stream().map(item -> text(option, item)).toList()));
  }

  private String text(OptionSpec option, JsonNode value) {
    String label = option.paramLabel();
    if (value.isBoolean() && label.equals("yes|no")) {
      return value.asBoolean() ? "yes" : "no";
    }
    if (value.isBoolean()) {
      return value.asBoolean() ? "True" : "False"; // a label, as pandas spells it
    }
    boolean isPath = label.startsWith("FILE") || label.equals("DIR");
    return isPath ? paths.apply(value.asText()) : value.asText();
  }

  private OptionSpec option(String keyword) {
    OptionSpec option = command.optionsMap().get("--" + keyword.replace('_', '-'));
    if (option == null) {
      List<String> known =
          command.options().stream()
              .map(other -> other.longestName().substring("--".length()).replace('-', '_'))
              .sorted()
              .toList();
      throw InputException.of(
          "%s has no option %s. It has: %s.",
          command.name(), Notes.shown(keyword), Notes.all(known));
    }
    return option;
  }
}
