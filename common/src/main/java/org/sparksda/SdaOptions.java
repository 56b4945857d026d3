package org.sparksda;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.screen.Analysis;
import org.sparksda.screen.ScreenOptions;

/**
 * How to screen. The options have the names, the values and the defaults of {@code sda screen} or
 * {@code sda discover}, whichever they are given to.
 *
 * <p>Instances are immutable. Each {@code with} method returns a changed copy, and throws {@link
 * IllegalArgumentException} at once for a value that is out of range.
 */
public final class SdaOptions implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * A recipe: the splits, the estimator of the precision, the screen, the threshold and the set.
   */
  public enum Preset {
    /** Ours, which rests on simulation. */
    DEFAULT,
    /** The paper's. It can exceed its level on real data, so check it with {@code calibrate}. */
    PAPER
  }

  /** What becomes of a feature with a missing value. */
  public enum Missing {
    /** It is not tested. */
    DROP,
    /** Each part of a split fills the value in with its own mean of the feature. */
    IMPUTE,
    /** The data are refused. */
    REFUSE,
    /** The value has weight 0, which only {@code wsda} and {@code limma} can give it. */
    KEEP
  }

  /** What is done to each value before anything else. */
  public enum Transform {
    /** Nothing. */
    NONE,
    /** log₂(x + 1). */
    LOG2,
    /** log₂(10⁶ (x + 0.5) / L), for counts from a library of size L. Rare features are filtered. */
    LOGCPM,
    /** The same, of the well counted features, with voom's weight for each value. */
    VOOM,
    /** Whichever of none, log2 and voom the values call for. */
    AUTO
  }

  private final Map<String, String> given;

  private SdaOptions(Map<String, String> given) {
    this.given = Collections.unmodifiableMap(given);
  }

  /** Returns the default method, with α = 0.1 and the seed 1. */
  public static SdaOptions defaults() {
    return new SdaOptions(new TreeMap<>());
  }

  /** Sets the false discovery rate to hold, between 0 and 1. The default is 0.1. */
  public SdaOptions withAlpha(double alpha) {
    return with("alpha", Double.toString(alpha));
  }

  /** Sets the seed, which fixes the splits and so the result. The default is 1. */
  public SdaOptions withSeed(long seed) {
    return with("seed", Long.toString(seed));
  }

  /** Sets the recipe. Any other option overrides its part of it. */
  public SdaOptions withPreset(Preset preset) {
    return with("preset", Words.of(preset));
  }

  /** Sets the number of splits. The default preset takes 100, or ⌈1/α⌉ if that is more. */
  public SdaOptions withSplits(int splits) {
    return with("splits", Integer.toString(splits));
  }

  /**
   * Sets the number of null twins of {@code wsda}. The default is 100, or ⌈1/α⌉ if that is more.
   */
  public SdaOptions withTwins(int twins) {
    return with("twins", Integer.toString(twins));
  }

  /** Sets the transform. The default is none in {@code screen}, and auto in {@code discover}. */
  public SdaOptions withTransform(Transform transform) {
    return with("transform", Words.of(transform));
  }

  /**
   * Sets what becomes of a feature with a missing value. By default {@code screen} does not test
   * it, and {@code discover} keeps it.
   */
  public SdaOptions withMissing(Missing missing) {
    return with("missing", Words.of(missing));
  }

  /** Tests only so many of the most variable features; below 1, that share, rounded up. */
  public SdaOptions withTopVariance(double amount) {
    return with("top-variance", Double.toString(amount));
  }

  /**
   * Sets any option of the method, as the command line spells it: {@code with("precision",
   * "poet")}, {@code with("blocks", "1000")}, {@code with("method", "bh")}.
   *
   * @param name without the leading dashes
   * @param value as it would follow the name
   */
  public SdaOptions with(String name, String value) {
    Map<String, String> more = new TreeMap<>(given);
    more.put(Words.oneOf("option", name, ScreenOptions.names()), value.strip());
    ScreenOptions.of(Analysis.SCREEN, more);
    return new SdaOptions(more);
  }

  /** Returns the options that were set, as {@link #with} takes them, ordered by name. */
  public Map<String, String> asMap() {
    return given;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SdaOptions options && given.equals(options.given);
  }

  @Override
  public int hashCode() {
    return given.hashCode();
  }

  @Override
  public String toString() {
    return "SdaOptions" + given;
  }
}
