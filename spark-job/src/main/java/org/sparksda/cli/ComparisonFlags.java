package org.sparksda.cli;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.method.Findings;
import org.sparksda.method.Method;
import org.sparksda.method.MethodOption;
import org.sparksda.method.MethodOptions;
import org.sparksda.method.Methods;
import org.sparksda.screen.PreparedData;
import picocli.CommandLine;

/** Which methods are set side by side, and at which levels. */
final class ComparisonFlags {
  private static final String EVERY_METHOD = "all";

  @CommandLine.Option(
      names = "--methods",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "rsda,bh,moderated-t",
      completionCandidates = MethodNames.class,
      description = "Some of ${COMPLETION-CANDIDATES}; or all. Default: ${DEFAULT-VALUE}.")
  private List<String> names = new ArrayList<>();

  @CommandLine.Option(
      names = "--alpha",
      split = ",",
      paramLabel = "A",
      defaultValue = "0.1",
      description = "The false discovery rates to hold, as in 0.05,0.1. Default: ${DEFAULT-VALUE}.")
  private List<Double> alphas = new ArrayList<>();

  /** Ascending, each once. */
  List<Double> alphas() {
    if (alphas.isEmpty()) {
      throw new InputException("--alpha has no value. Give one or more, as in 0.05,0.1.");
    }
    alphas.forEach(Findings::checkAlpha);
    return alphas.stream().distinct().sorted().toList();
  }

  /** In the order given, each once. */
  List<Method> methods(MethodOptions options) {
    return names().stream().map(name -> Methods.amongOthers(name, options)).toList();
  }

  /** The methods for these data. If each can take them, shows what there is to say of the input. */
  List<Method> accept(PreparedData data, MethodOptions options, Terminal terminal) {
    List<Method> methods = methods(data.complete(options));
    methods.forEach(method -> method.check(data.dataset().design(), data.dataset().features()));
    idleOptions(options, data).forEach(warning -> data.notes().warn("%s", warning));
    terminal.show(data.notes());
    return methods;
  }

  /** A warning for each option, and for a known matrix, that reaches none of the methods. */
  private List<String> idleOptions(MethodOptions options, PreparedData study) {
    Set<MethodOption> idle = EnumSet.noneOf(MethodOption.class);
    idle.addAll(options.given());
    names().forEach(name -> idle.removeAll(Methods.reaching(name, options).given()));
    List<String> warnings = new ArrayList<>();
    for (MethodOption option : idle) {
      warnings.add(
          "--"
              + Words.of(option)
              + " changes none of these methods. Among several, the estimator's options"
              + " reach those that need a precision matrix, and the others reach rsda and wsda alone.");
    }
    if (study.known() != null
        && names().stream().noneMatch(name -> Methods.accepts(name, MethodOption.PRECISION))) {
      warnings.add("None of these methods uses the known precision or covariance.");
    }
    return warnings;
  }

  List<String> names() {
    if (names.isEmpty()) {
      throw new InputException("--methods has no value. Give one or more, as in rsda,bh.");
    }
    return names.stream()
        .map(name -> name.strip().toLowerCase(Locale.ROOT))
        .flatMap(name -> (name.equals(EVERY_METHOD) ? Methods.names() : List.of(name)).stream())
        .distinct()
        .toList();
  }
}
