package org.sparksda.samples;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.text.NameMatch;

/**
 * What to compare, by the names of the sheet's columns and their labels.
 *
 * @param groups the columns whose crossed labels are the groups
 * @param contrasts each the groups A and B, or the A, B, C and D of an interaction
 * @param reference the group that every other is compared with
 * @param subject the column that says whose repeated measure or technical replicate a sample is
 * @param categorical the covariates whose numbers are only labels
 * @param coefficients the tested columns of a design matrix
 * @param excluded the samples to leave out
 */
public record DesignRequest(
    List<String> groups,
    List<List<String>> contrasts,
    @Nullable String reference,
    List<String> traits,
    List<String> coefficients,
    @Nullable String pair,
    @Nullable String subject,
    List<String> covariates,
    List<String> categorical,
    List<String> excluded)
    implements Serializable {

  /** The most contrasts, traits or coefficients in one run. */
  public static final int MOST_CONTRASTS = 10_000;

  /** Collects the options one by one. Those that are not set are empty. */
  public static final class Builder {
    private List<String> groups = List.of();
    private List<List<String>> contrasts = List.of();
    private @Nullable String reference;
    private List<String> traits = List.of();
    private List<String> coefficients = List.of();
    private @Nullable String pair;
    private @Nullable String subject;
    private List<String> covariates = List.of();
    private List<String> categorical = List.of();
    private List<String> excluded = List.of();

    public Builder groups(List<String> columns) {
      groups = List.copyOf(columns);
      return this;
    }

    public Builder withoutContrasts() {
      contrasts = List.of();
      return this;
    }

    /** Adds A − B. */
    public Builder contrast(List<String> labels) {
      if (labels.size() != 2 || labels.get(0).equals(labels.get(1))) {
        throw InputException.of(
            "--contrast is %s. Give two different groups, as in --contrast treated,control, and"
                + " write a comma in a label as \\,.",
            String.join(",", labels));
      }
      return add(labels);
    }

    /** Adds (A − B) − (C − D). */
    public Builder interaction(List<String> labels) {
      if (labels.size() != 4 || Set.copyOf(labels).size() != 4) {
        throw InputException.of(
            "--interaction is %s. Give four different groups A,B,C,D, for (A - B) - (C - D), and"
                + " write a comma in a label as \\,.",
            String.join(",", labels));
      }
      return add(labels);
    }

    public Builder reference(@Nullable String label) {
      reference = label;
      return this;
    }

    public Builder traits(List<String> columns) {
      traits = List.copyOf(columns);
      return this;
    }

    public Builder coefficients(List<String> columns) {
      coefficients = columns.stream().distinct().toList();
      return this;
    }

    public Builder pair(@Nullable String column) {
      pair = column;
      return this;
    }

    public Builder subject(@Nullable String column) {
      subject = column;
      return this;
    }

    public Builder covariates(List<String> columns) {
      covariates = List.copyOf(columns);
      return this;
    }

    public Builder categorical(List<String> columns) {
      categorical = List.copyOf(columns);
      return this;
    }

    public Builder excluded(List<String> samples) {
      excluded = List.copyOf(samples);
      return this;
    }

    /** Refuses options that do not go together. */
    public DesignRequest build() {
      DesignRequest request =
          new DesignRequest(
              groups,
              contrasts,
              reference,
              traits,
              coefficients,
              pair,
              subject,
              covariates,
              categorical,
              excluded);
      request.check();
      return request;
    }

    Builder add(List<String> labels) {
      contrasts = Stream.concat(contrasts.stream(), Stream.of(List.copyOf(labels))).toList();
      return this;
    }
  }

  /** One sample's mean against zero, until something is set. */
  public static Builder builder() {
    return new Builder();
  }

  public Builder toBuilder() {
    Builder builder = builder().groups(groups).reference(reference).traits(traits);
    contrasts.forEach(builder::add);
    return builder
        .coefficients(coefficients)
        .pair(pair)
        .subject(subject)
        .covariates(covariates)
        .categorical(categorical)
        .excluded(excluded);
  }

  /** Whether an option is given that has no meaning without something to compare. */
  public boolean lacksComparison() {
    return groups.isEmpty()
        && traits.isEmpty()
        && coefficients.isEmpty()
        && (namesGroups() || !covariates.isEmpty());
  }

  public static InputException nothingToCompare() {
    return new InputException(
        "--contrast, --pair and --covariates need something to compare. Add --group or --trait.");
  }

  /** Every column that is named. */
  public List<String> variables() {
    List<String> variables = new ArrayList<>(groups);
    Stream.of(pair, subject).filter(Objects::nonNull).forEach(variables::add);
    variables.addAll(traits);
    variables.addAll(covariates);
    return variables;
  }

  /**
   * This request, where a list of groups or traits is really one column with commas in its name.
   */
  public DesignRequest given(List<String> columns) {
    return toBuilder().groups(rejoined(groups, columns)).traits(rejoined(traits, columns)).build();
  }

  /** As the settings of a run record it. What does not apply is null. */
  public Map<String, Object> settings() {
    List<List<String>> differences =
        contrasts.stream().filter(labels -> labels.size() == 2).toList();
    List<List<String>> interactions =
        contrasts.stream().filter(labels -> labels.size() == 4).toList();
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("group", oneOrAll(groups));
    settings.put("contrast", oneOrAll(differences));
    settings.put("reference", reference);
    settings.put("interaction", oneOrAll(interactions));
    settings.put("pair", pair);
    settings.put("subject", subject);
    settings.put("covariates", covariates.isEmpty() ? null : covariates);
    settings.put("categorical", categorical.isEmpty() ? null : categorical);
    settings.put("trait", oneOrAll(traits));
    settings.put("coefficient", oneOrAll(coefficients));
    settings.put("exclude", excluded.isEmpty() ? null : excluded);
    return settings;
  }

  private static @Nullable Object oneOrAll(List<?> values) {
    return switch (values.size()) {
      case 0 -> null;
      case 1 -> values.get(0);
      default -> values;
    };
  }

  static void checkCount(int contrasts) {
    if (contrasts > MOST_CONTRASTS) {
      throw InputException.of(
          "The design has %,d contrasts, and the limit is %,d. Divide them among several runs.",
          contrasts, MOST_CONTRASTS);
    }
  }

  private static List<String> rejoined(List<String> parts, List<String> columns) {
    String whole = NameMatch.folded(String.join(",", parts));
    List<String> named = columns.stream().filter(c -> NameMatch.folded(c).equals(whole)).toList();
    return parts.size() > 1 && named.size() == 1 ? named : parts;
  }

  private boolean namesGroups() {
    return !groups.isEmpty() || pair != null || reference != null || !contrasts.isEmpty();
  }

  private void check() {
    checkCount(contrasts.size() + traits.size() + coefficients.size());
    if (!traits.isEmpty() && namesGroups()) {
      throw new InputException(
          "--trait tests a slope, so it cannot go with --group, --contrast or --pair. To adjust for"
              + " a group, list it in --covariates. For repeated measures, give --subject.");
    }
    if (!coefficients.isEmpty() && (namesGroups() || !traits.isEmpty())) {
      throw new InputException(
          "--design-matrix is the whole model, so it cannot go with --group, --contrast, --trait or"
              + " --pair. Put those into the matrix, or leave it out.");
    }
    if (!covariates.containsAll(categorical)) {
      throw new InputException("--categorical names covariates. List them in --covariates too.");
    }
    Set<String> seen = new HashSet<>();
    for (String variable : variables()) {
      if (!seen.add(variable)) {
        throw InputException.of("The column %s is named twice. Give it one role.", variable);
      }
    }
  }
}
