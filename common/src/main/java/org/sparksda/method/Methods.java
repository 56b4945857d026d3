package org.sparksda.method;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.sparksda.base.InputException;
import org.sparksda.base.Words;
import org.sparksda.filter.Threshold;
import org.sparksda.method.AdjustedTTests.Rule;
import org.sparksda.method.Pfa.PValues;
import org.sparksda.precision.KnownPrecision;

/** The methods, by the names that {@code --method} takes. */
public final class Methods {
  /** The name of {@link #oracle}, which is not among the {@link #names}. */
  public static final String ORACLE = "oracle";

  /** The options that choose and tune the estimator. They reach every method that needs an Ω. */
  private static final Set<MethodOption> OF_PRECISION =
      EnumSet.of(
          MethodOption.PRECISION,
          MethodOption.PENALTY,
          MethodOption.FACTORS,
          MethodOption.BANDWIDTH);

  /** Among several methods, these are the ones that every option is meant for. */
  private static final Set<String> OURS = Set.of("rsda", "wsda");

  private static final Set<MethodOption> OF_ONE_SPLIT =
      ofSplitsBut(MethodOption.PRESET, MethodOption.SPLITS, MethodOption.REDUCE);

  private static final Set<MethodOption> OF_TWINS =
      ofPrecisionAnd(
          MethodOption.TWINS, MethodOption.THRESHOLD, MethodOption.REDUCE, MethodOption.BLOCKS);

  private static final List<Entry> ALL =
      List.of(
          new Entry("rsda", ofSplitsBut(), RSda::new),
          new Entry("wsda", OF_TWINS, WholeSampleSda::new),
          new Entry("rsda-paper", ofSplitsBut(MethodOption.PRESET), Methods::paper),
          oneSplit("sda", Threshold.MIRROR),
          oneSplit("sda-plus", Threshold.MIRROR_PLUS),
          tTests("bh", Rule.BENJAMINI_HOCHBERG),
          tTests("by", Rule.BENJAMINI_YEKUTIELI),
          new Entry("moderated-t", Set.of(), (name, options) -> new ModeratedT(name)),
          new Entry(Limma.NAME, Set.of(), (name, options) -> new Limma()),
          new Entry(
              "ss",
              OF_PRECISION,
              (name, options) -> new ScreenAndClean(name, options.estimator("auto"))),
          new Entry(
              "ress",
              Set.of(MethodOption.THRESHOLD),
              (name, options) -> new Ress(name, threshold(options))),
          pfa("pfa-a", PValues.ADJUSTED),
          pfa("pfa-u", PValues.UNADJUSTED),
          knockoff("knockoff", KnockoffSeparation.SDP),
          knockoff("knockoff-equi", KnockoffSeparation.EQUAL),
          new Entry(
              "date",
              OF_PRECISION,
              (name, options) -> new DateMethod(name, options.estimator("auto"))));

  private record Entry(
      String name, Set<MethodOption> accepted, BiFunction<String, MethodOptions, Method> factory) {}

  private Methods() {}

  /** The methods that need nothing but data. */
  public static List<String> names() {
    return ALL.stream().map(Entry::name).toList();
  }

  /** A method named alone. It takes every option that applies to it, and refuses the others. */
  public static Method named(String name, MethodOptions options) {
    Entry entry = entry(name);
    for (MethodOption option : options.given()) {
      if (!entry.accepted.contains(option)) {
        throw InputException.of(
            "--%s does not apply to the method %s. Leave it out.", Words.of(option), entry.name);
      }
    }
    if (!entry.accepted.contains(MethodOption.PRECISION)
        && options.estimator("auto") instanceof KnownPrecision) {
      throw InputException.of(
          "The method %s has no use for a known precision or covariance. Leave it out.",
          entry.name);
    }
    return entry.factory.apply(entry.name, options);
  }

  /** Whether the method takes the option when it is named alone. */
  public static boolean accepts(String name, MethodOption option) {
    return entry(name).accepted.contains(option);
  }

  /** One of several methods, with the options {@link #reaching} it. */
  public static Method amongOthers(String name, MethodOptions options) {
    Entry entry = entry(name);
    return entry.factory.apply(entry.name, reaching(name, options));
  }

  /**
   * Among several methods, the options change {@code rsda} and {@code wsda} alone, but for those of
   * Ω.
   */
  public static MethodOptions reaching(String name, MethodOptions options) {
    Entry entry = entry(name);
    return (OURS.contains(entry.name) ? options : options.only(OF_PRECISION)).only(entry.accepted);
  }

  /** The best rule for a simulation with normal errors, which knows how the data were drawn. */
  public static Method oracle(KnownPrecision truth, SignalPrior prior) {
    return new Oracle(ORACLE, truth, prior);
  }

  private static Entry entry(String name) {
    if (name.equalsIgnoreCase(ORACLE)) {
      throw new InputException(
          "The method oracle is for simulations only, since it must know the true covariance and"
              + " the signals' distribution. Choose another method, or use simulate.");
    }
    return ALL.get(names().indexOf(Words.oneOf("method", name, names())));
  }

  private static Method paper(String name, MethodOptions options) {
    return new RSda(name, options.with(MethodOption.PRESET, "paper"));
  }

  private static Entry oneSplit(String word, Threshold threshold) {
    return new Entry(
        word,
        OF_ONE_SPLIT,
        (name, given) -> {
          MethodOptions options = given.with(MethodOption.SPLITS, "1");
          options = byDefault(options, MethodOption.SCREENING, "lasso");
          return new RSda(name, byDefault(options, MethodOption.THRESHOLD, Words.of(threshold)));
        });
  }

  private static Entry tTests(String word, Rule rule) {
    return new Entry(word, Set.of(), (name, options) -> new AdjustedTTests(name, rule));
  }

  private static Entry pfa(String word, PValues pValues) {
    return new Entry(
        word,
        OF_PRECISION,
        (name, options) -> new Pfa(name, pValues, options.estimator("poet"), null));
  }

  private static Entry knockoff(String word, KnockoffSeparation separation) {
    return new Entry(
        word,
        ofPrecisionAnd(MethodOption.THRESHOLD),
        (name, options) ->
            new Knockoff(name, separation, threshold(options), options.estimator("auto"), null));
  }

  private static Set<MethodOption> ofSplitsBut(MethodOption... refused) {
    return EnumSet.complementOf(EnumSet.of(MethodOption.TWINS, refused));
  }

  private static Set<MethodOption> ofPrecisionAnd(MethodOption first, MethodOption... others) {
    Set<MethodOption> accepted = EnumSet.of(first, others);
    accepted.addAll(OF_PRECISION);
    return accepted;
  }

  private static MethodOptions byDefault(MethodOptions options, MethodOption option, String text) {
    return options.given().contains(option) ? options : options.with(option, text);
  }

  private static Threshold threshold(MethodOptions options) {
    return options.get(MethodOption.THRESHOLD, Threshold.class).orElse(Threshold.MIRROR);
  }
}
