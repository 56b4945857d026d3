package org.sparksda.screen;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sparksda.checks.SampleFinding;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.text.Notes;

/**
 * What a run of the pipeline came to. Its rows are still wherever the features are.
 *
 * @param contrasts in the order in which they were asked for
 * @param sampleFindings what the checks of the samples found; each is among the warnings too
 * @param inputSettings the options that say what was read and compared, resolved, by name
 * @param notes how the input was taken, and what may be amiss
 */
public record ScreenOutcome(
    ScreenOptions options,
    TransformedFeatures features,
    List<String> annotationNames,
    List<ContrastOutcome> contrasts,
    List<SampleFinding> sampleFindings,
    Map<String, Object> inputSettings,
    Notes notes) {

  /** The only contrast of {@code screen}. */
  public ContrastOutcome first() {
    return contrasts.get(0);
  }

  /** The method that ran: the one that was asked for, unless every contrast fell back. */
  public String method() {
    boolean alike =
        contrasts.stream().allMatch(contrast -> contrast.method().equals(first().method()));
    return alike ? first().method() : options.method();
  }

  /** What is compared, in words. */
  public String comparison() {
    return features.plan().comparison();
  }

  public long featureCount() {
    return features.input().count();
  }

  /** The most that any contrast tested. */
  public long tested() {
    return contrasts.stream().mapToLong(contrast -> contrast.counts().tested()).max().orElseThrow();
  }

  /** Summed over the contrasts. */
  public long discoveries() {
    return contrasts.stream().mapToLong(contrast -> contrast.counts().discoveries()).sum();
  }

  /** Every option, resolved, with the tuning values of the first contrast. */
  public Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>(inputSettings);
    settings.put("method", method());
    settings.put("alpha", options.alpha());
    settings.put("seed", options.seed());
    settings.putAll(first().settings());
    return settings;
  }
}
