package org.sparksda.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.InputException;
import org.sparksda.samples.DesignRequest;
import org.sparksda.screen.Analysis;
import org.sparksda.text.CommaList;
import picocli.CommandLine.Option;

/** The options that say what to compare. */
final class DesignFlags {
  @Option(
      names = "--group",
      paramLabel = "COLUMN",
      description =
          "The column of groups; or C1,C2, whose labels are crossed, as in KO:drug. Without it or --trait, each mean is tested against zero.")
  private @Nullable String group;

  @Option(
      names = "--contrast",
      paramLabel = "A,B",
      description =
          "The effect is A minus B; discover takes several. Default, of two groups: in discover the other minus the control, else the later minus the earlier, with numbers by size; in the other commands the alphabetically later minus the earlier.")
  private List<String> contrasts = new ArrayList<>();

  @Option(
      names = "--reference",
      paramLabel = "B",
      description = "Compare every other group with B.")
  private @Nullable String reference;

  @Option(
      names = "--interaction",
      paramLabel = "A,B,C,D",
      description = "The effect is (A - B) - (C - D).")
  private List<String> interactions = new ArrayList<>();

  @Option(
      names = "--trait",
      paramLabel = "COLUMN",
      description =
          "A column of numbers: the effect is the slope on it. discover takes T1,T2,..., each in a model of its own.")
  private List<String> traits = new ArrayList<>();

  @Option(
      names = "--pair",
      paramLabel = "COLUMN",
      description = "The column that pairs each sample of A with one of B.")
  private @Nullable String pair;

  @Option(
      names = "--subject",
      paramLabel = "COLUMN",
      description = "The column that says whose lane, cell or repeated measure each sample is.")
  private @Nullable String subject;

  @Option(
      names = "--covariates",
      paramLabel = "C1,C2",
      description = "Columns to adjust for, of numbers or of labels.")
  private List<String> covariates = new ArrayList<>();

  @Option(
      names = "--categorical",
      paramLabel = "C1,C2",
      description = "The covariates whose numbers are only labels, such as batches 1, 2 and 3.")
  private List<String> categorical = new ArrayList<>();

  @Option(
      names = "--design-matrix",
      paramLabel = "FILE",
      description =
          "Any linear model, with a row for each sample, as R's write.csv(model.matrix(...)) saves it.")
  @Nullable String matrix;

  @Option(
      names = "--coefficient",
      paramLabel = "NAME",
      description = "The column of --design-matrix to test; discover takes several.")
  private List<String> coefficients = new ArrayList<>();

  @Option(names = "--exclude", paramLabel = "S1,S2", description = "Samples to leave out.")
  private List<String> excluded = new ArrayList<>();

  /**
   * Checks the usage, without touching a file.
   *
   * @param hasSheet whether {@code --samples} is given
   */
  DesignRequest request(Analysis analysis, boolean hasSheet) {
    if ((matrix == null) != coefficients.isEmpty()) {
      throw new InputException(
          "--design-matrix and --coefficient go together: give the matrix, and the name of its column to test.");
    }
    // A column's name may hold a comma. Only a sheet can show that it does not.
    boolean lists = analysis == Analysis.DISCOVER || hasSheet;
    List<String> groups = group == null ? List.of() : List.of(group);
    DesignRequest.Builder builder =
        DesignRequest.builder()
            .groups(lists ? CommaList.ofAll(groups) : groups)
            .reference(reference)
            .traits(lists ? CommaList.ofAll(traits) : traits)
            .coefficients(coefficients)
            .pair(pair)
            .subject(subject)
            .covariates(CommaList.ofAll(covariates))
            .categorical(CommaList.ofAll(categorical))
            .excluded(CommaList.ofAll(excluded));
    contrasts.forEach(labels -> builder.contrast(CommaList.of(labels)));
    interactions.forEach(labels -> builder.interaction(CommaList.of(labels)));
    DesignRequest request = builder.build();
    if (!hasSheet && request.lacksComparison()) {
      throw DesignRequest.nothingToCompare();
    }
    return request;
  }
}
