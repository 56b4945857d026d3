package org.sparksda.io.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.data.ColumnProfile.Content;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.TableLayout;
import org.sparksda.samples.SheetHints;
import org.sparksda.text.ColumnFamily;
import org.sparksda.text.MissingSpellings;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/**
 * Decides which of a table's columns hold measurements and which annotate its rows, for text,
 * worksheets, Parquet and DataFrames alike. A reader first marks the columns that its format or the
 * user has settled, and then calls {@link #infer} or {@link #takeAsValues} for the rest.
 */
public final class ColumnRoles {
  /** Past so many, samples that the sheet lacks are not carried along as annotations. */
  private static final int UNLISTED_CARRIED = 10;

  private static final Pattern COORDINATE =
      Pattern.compile("(?i)chr|chrom|chromosome|pos|position|start|end|length");

  private static final Pattern USUAL_QUANTITY = Pattern.compile("(?i)lfq|quantity|area");

  private final String file;
  private final List<ColumnProfile> columns;
  private final List<String> labels;
  private final boolean featuresInRows;
  private final AmbiguousColumns ambiguous;
  private final Notes notes;
  private final BitSet values = new BitSet();
  private final BitSet annotations = new BitSet();
  private @Nullable List<String> listed;

  /** Starts with every column as one of values. */
  public ColumnRoles(String file, List<ColumnProfile> columns, Orientation features, Notes notes) {
    this.file = file;
    this.columns = columns;
    this.notes = notes;
    labels =
        IntStream.range(0, columns.size())
            .mapToObj(k -> TableLayout.label(columns.get(k).name(), k))
            .toList();
    featuresInRows = features == Orientation.ROWS;
    ambiguous = new AmbiguousColumns(columns, features);
    values.set(0, columns.size());
  }

  /** Whether a column's name is that of a place on the genome, such as "chr" or "start". */
  public static boolean isCoordinate(String name) {
    return COORDINATE.matcher(name).matches();
  }

  /** The column that an option names. */
  public int find(String option, String name) {
    int exact = labels.indexOf(name);
    int column = exact >= 0 ? exact : NameMatch.of(List.of(name), labels).partner(0);
    if (column < 0) {
      throw InputException.of(
          "%s has no column %s for %s. It has: %s.", file, name, option, Notes.some(labels));
    }
    return column;
  }

  /** Marks columns as neither values nor annotations, as that of the rows' names is. */
  public void exclude(int... excluded) {
    Arrays.stream(excluded).forEach(values::clear);
    Arrays.stream(excluded).forEach(annotations::clear);
  }

  /** Marks columns as annotations, unless they are excluded. */
  public void annotate(int... annotating) {
    Arrays.stream(annotating).filter(values::get).forEach(annotations::set);
    Arrays.stream(annotating).forEach(values::clear);
  }

  /** Marks the columns that --annotations lists, if it is given. */
  public void annotate(@Nullable List<String> names) {
    listed = names;
    if (names != null) {
      names.forEach(name -> find("--annotations", name));
      annotate(valuesWhere(NameMatch.of(names, labels)::isTaken));
    }
  }

  /** Takes these columns for the values, and the others for annotations. */
  public void takeAsValues(int[] chosen) {
    annotate(Indices.complement(chosen, columns.size()));
    report();
  }

  /**
   * Settles the unmarked columns: by the sheet if it lists them, and else by their profiles.
   *
   * @param quantity what --quantity names, or null
   * @param lenient whether a column that only its place makes doubtful gets a warning in place of a
   *     refusal. Version 0.1.0 read such Parquet files and DataFrames, so they must still run.
   */
  public void infer(SheetHints hints, @Nullable String quantity, boolean lenient) {
    if (featuresInRows && hints.namesSamples()) {
      chooseFamily(hints, quantity);
      bySheet(hints);
    } else if (quantity != null) {
      throw InputException.of(
          "%s: --quantity chooses among columns that are named after a sheet's samples. Give a sheet with --samples, or leave it out.",
          file);
    } else {
      byProfiles(hints);
      leaveOutNonDetects();
      askAboutAmbiguous(lenient);
    }
    report();
  }

  /** The columns of measurements; until they are settled, those that may be. */
  public int[] values() {
    return values.stream().toArray();
  }

  public int[] annotations() {
    return annotations.stream().toArray();
  }

  /**
   * Where each sample has several columns, as in MaxQuant's tables, keeps those of one quantity.
   */
  private void chooseFamily(SheetHints hints, @Nullable String quantity) {
    List<String> names = candidateNames();
    if (quantity == null && hints.match(names).recognised() >= ColumnFamily.FEWEST) {
      return;
    }
    List<ColumnFamily> all =
        hints.families(names).stream()
            .filter(
                family ->
                    !family.samples().keySet().stream().allMatch(k -> columns.get(k).isText()))
            .toList();
    List<ColumnFamily> fitting = quantity == null ? all : ColumnFamily.named(quantity, all);
    if (fitting.size() > 1 || (fitting.isEmpty() && quantity != null)) {
      throw whichFamily(fitting.isEmpty() ? all : fitting, fitting.isEmpty() ? quantity : null);
    }
    if (fitting.size() == 1) {
      Set<Integer> chosen = fitting.get(0).samples().keySet();
      for (ColumnFamily family : hints.families(names)) {
        exclude(valuesWhere(k -> family.samples().containsKey(k) && !chosen.contains(k)));
      }
    }
  }

  private InputException whichFamily(List<ColumnFamily> families, @Nullable String unknown) {
    List<String> quantities = families.stream().map(ColumnFamily::quantity).toList();
    if (quantities.isEmpty()) {
      return InputException.of(
          "%s has no columns that add words to the samples' names, for --quantity. Leave it out.",
          file);
    }
    String example =
        quantities.stream()
            .filter(USUAL_QUANTITY.asPredicate())
            .findFirst()
            .orElse(quantities.get(0));
    return InputException.of(
        "%s has %s for each sample: %s. Choose which to test, as in --quantity \"%s\".",
        file,
        unknown == null ? "several columns" : "no column " + Notes.shown(unknown) + ", but these",
        Notes.all(quantities),
        Notes.shown(example));
  }

  /** The columns' names, with those that cannot hold values left empty. */
  private List<String> candidateNames() {
    return IntStream.range(0, columns.size())
        .mapToObj(k -> values.get(k) ? columns.get(k).name() : "")
        .toList();
  }

  private void bySheet(SheetHints hints) {
    List<String> names = columns.stream().map(ColumnProfile::name).toList();
    NameMatch match = hints.match(hints.withoutAffixes(candidateNames()));
    int[] unlisted = valuesWhere(k -> !match.recognises(k));
    if (unlisted.length == values.cardinality()) {
      throw hints.noneMatch(file, names);
    }
    int[] numeric =
        Arrays.stream(unlisted)
            .filter(k -> !columns.get(k).isText() && !isCoordinate(names.get(k)))
            .toArray();
    int[] samples = Arrays.stream(numeric).filter(k -> !ambiguous.contains(k)).toArray();
    annotate(unlisted);
    if (samples.length > UNLISTED_CARRIED) {
      exclude(samples);
    }
    if (numeric.length > 0) {
      notes.warn(
          "%s has %s of numbers that the sheet does not list, left out of the test: %s.",
          file, Notes.count(numeric.length, "column"), Notes.all(labels(numeric)));
    }
  }

  private void byProfiles(SheetHints hints) {
    ColumnProfile blank = new ColumnProfile("", Content.EMPTY);
    annotate(valuesWhere(k -> columns.get(k).isText() || columns.get(k).equals(blank)));
    if (featuresInRows) {
      // With --annotations none, fractions under "start" or "pos" are a sample's.
      boolean none = listed != null && listed.isEmpty();
      IntPredicate coordinate = k -> isCoordinate(columns.get(k).name());
      annotate(valuesWhere(coordinate.and(k -> !none || columns.get(k).content() != Content.REAL)));
      return;
    }
    List<String> variables = new ArrayList<>(hints.variables());
    if (hints.sheet() != null) {
      variables.addAll(hints.sheet().names());
    }
    annotate(valuesWhere(NameMatch.of(variables, labels)::isTaken));
  }

  /** Such a column may be a label too, as ND is for a normal diet, so it is not refused. */
  private void leaveOutNonDetects() {
    int[] found = valuesWhere(k -> columns.get(k).content() == Content.NON_DETECTS);
    annotate(found);
    if (found.length > 0) {
      String word = columns.get(found[0]).word();
      notes.warn(
          "%s has %s where most cells are a text such as \"%s\", left out of the test: %s. If it means a missing value, %s.",
          file,
          Notes.count(found.length, "column"),
          Notes.shown(word),
          Notes.all(labels(found)),
          MissingSpellings.remedy(word));
    }
  }

  private void askAboutAmbiguous(boolean lenient) {
    int[] unclear =
        valuesWhere(
            k -> ambiguous.contains(k) || (featuresInRows && ambiguous.isLikelyAnnotation(k)));
    if (listed != null || unclear.length == 0) {
      return;
    }
    String question =
        ("%s has columns that may be %s or annotations: %s. List those that are annotations, as in"
                + " --annotations \"%s\", or give --annotations none%s.")
            .formatted(
                file,
                featuresInRows ? "samples" : "features",
                Notes.some(labels(unclear)),
                Notes.shown(labels(unclear).get(0)),
                featuresInRows ? ", or a sheet that lists the samples" : "");
    IntPredicate serious = k -> !lenient || ambiguous.isLikelyAnnotation(k);
    if (Arrays.stream(unclear).anyMatch(serious.and(ambiguous::contains))) {
      throw new InputException(question);
    }
    notes.warn("%s They were taken as samples.", question);
  }

  private void report() {
    if (values.isEmpty()) {
      throw InputException.of(
          "%s has no column of numbers; its columns are: %s. Check that it is the matrix, and in a"
              + " text file that commas, tabs, semicolons or spaces stand between the values.",
          file, Notes.some(labels));
    }
    if (!annotations.isEmpty()) {
      notes.notice(
          "Columns that annotate the %s: %s.",
          featuresInRows ? "features" : "samples", Notes.all(labels(annotations())));
    }
  }

  private int[] valuesWhere(IntPredicate test) {
    return values.stream().filter(test).toArray();
  }

  private List<String> labels(int[] places) {
    return Arrays.stream(places).mapToObj(labels::get).toList();
  }
}
