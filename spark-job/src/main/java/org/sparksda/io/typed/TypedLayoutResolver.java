package org.sparksda.io.typed;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.data.ColumnProfile;
import org.sparksda.io.data.ColumnRoles;
import org.sparksda.io.data.ReadOptions.Orientation;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.typed.TypedColumn.Kind;
import org.sparksda.samples.SheetHints;
import org.sparksda.store.RowOrder;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/**
 * Settles what only Parquet and DataFrames leave open: the column of names, the order of the rows,
 * and arrays of values. {@link ColumnRoles} says which of the other columns are samples.
 */
final class TypedLayoutResolver {
  private static final String POSITION = "position";

  /** Fewer columns than this cannot be the samples of a test. */
  private static final int FEWEST_SAMPLES = 4;

  private static final Pattern OF_NAMES = Pattern.compile("(?i)feature([ ._]?(id|name))?|name|id");

  private final String source;
  private final List<TypedColumn> columns;
  private final ColumnChoices choices;
  private final SheetHints hints;
  private final Notes notes;
  private final ColumnRoles roles;

  TypedLayoutResolver(
      String source,
      List<TypedColumn> columns,
      ColumnChoices choices,
      SheetHints hints,
      Notes notes) {
    this.source = source;
    this.columns = List.copyOf(columns);
    this.choices = choices;
    this.hints = hints;
    this.notes = notes;
    List<ColumnProfile> profiles = columns.stream().map(TypedColumn::profile).toList();
    roles = new ColumnRoles(source, profiles, Orientation.ROWS, notes);
  }

  TypedLayout layout(IntUnaryOperator length) {
    roles.annotate(where(k -> columns.get(k).origin() == TypedColumn.Origin.PARTITION));
    roles.annotate(choices.annotations());
    roles.annotate(find("--blocks", Stream.ofNullable(choices.blocks()).toList()));
    int name =
        choices.name() != null ? find("the names", List.of(choices.name()))[0] : nameColumn();
    roles.exclude(where(k -> k == name));
    int[] ordering = ordering();
    roles.annotate(ordering);
    roles.annotate(where(k -> columns.get(k).isIndex()));
    int[] values = valueColumns(length);
    List<String> samples = samples(values, length);
    InputLimits.checkCount(source, samples.size(), InputLimits.SAMPLES, "samples");
    int[] annotations = roles.annotations();
    return new TypedLayout(
        source,
        columns,
        name,
        annotations,
        values,
        samples,
        order(ordering, annotations),
        NumberStyle.PLAIN.with(choices.missing()));
  }

  private int nameColumn() {
    IntPredicate label = k -> is(k, Kind.TEXT) || is(k, Kind.WHOLE);
    IntPredicate index = k -> columns.get(k).isIndex() && columns.get(k).isSimple();
    IntPredicate noCoordinate = k -> !ColumnRoles.isCoordinate(name(k));
    List<IntPredicate> bestFirst =
        List.of(
            index.and(noCoordinate).and(k -> !columns.get(k).title().isEmpty()),
            label.and(k -> OF_NAMES.matcher(name(k)).matches()),
            index.and(noCoordinate).and(k -> is(k, Kind.TEXT)),
            noCoordinate.and(k -> is(k, Kind.TEXT) && !isListedSample(k)),
            label.and(k -> HeaderRow.isTitleOfNames(columns.get(k).title()) && !isListedSample(k)));
    return bestFirst.stream()
        .flatMapToInt(test -> Arrays.stream(roles.values()).filter(test))
        .findFirst()
        .orElse(-1);
  }

  private boolean isListedSample(int column) {
    return hints.match(List.of(name(column))).recognised() > 0;
  }

  /** The columns that were asked for; the column of positions breaks their ties. */
  private int[] ordering() {
    int[] positions = where(k -> name(k).equals(POSITION) && columns.get(k).isNumber());
    return IntStream.concat(
            Arrays.stream(find("--order-by", choices.orderBy())), Arrays.stream(positions))
        .distinct()
        .toArray();
  }

  private RowOrder order(int[] ordering, int[] annotations) {
    int[] places = Indices.places(annotations, columns.size());
    if (ordering.length > 0) {
      notes.notice("Features are ordered by %s.", String.join(", then ", names(ordering)));
    }
    return new RowOrder(
        source,
        Arrays.stream(ordering)
            .mapToObj(k -> new RowOrder.By(name(k), places[k], columns.get(k).isNumber()))
            .toList());
  }

  private int[] valueColumns(IntUnaryOperator length) {
    int[] chosen = choices.values().isEmpty() ? arrayOfValues(length) : chosenValues();
    int[] unread =
        where(k -> !columns.get(k).isSimple() && Arrays.stream(chosen).noneMatch(c -> c == k));
    roles.exclude(unread);
    if (unread.length > 0) {
      notes.warn(
          "%s: these columns are of a type that is not read: %s.",
          source, Notes.some(names(unread)));
    }
    if (chosen.length > 0) {
      roles.takeAsValues(chosen);
      return chosen;
    }

    roles.infer(hints, choices.quantity(), /* lenient= */ true);
    return roles.values();
  }

  private int[] chosenValues() {
    int[] values = choices.values().stream().mapToInt(n -> roles.find("the values", n)).toArray();
    int[] open = roles.values();
    for (int k : values) {
      boolean fits = columns.get(k).isNumber() || (is(k, Kind.ARRAY) && values.length == 1);
      if (!fits || Arrays.binarySearch(open, k) < 0) {
        throw InputException.of(
            "%s: the column %s cannot hold values. Name a column of numbers for each sample, or one"
                + " of arrays or vectors, that has no other role.",
            source, name(k));
      }
    }
    return values;
  }

  /** The one column of arrays that holds the values, or none. */
  private int[] arrayOfValues(IntUnaryOperator length) {
    int[] arrays = Arrays.stream(roles.values()).filter(k -> is(k, Kind.ARRAY)).toArray();
    int[] numeric =
        Arrays.stream(roles.values())
            .filter(k -> columns.get(k).isNumber() && !ColumnRoles.isCoordinate(name(k)))
            .toArray();
    boolean named =
        !choices.sampleNames().isEmpty()
            || Arrays.stream(arrays).anyMatch(k -> !columns.get(k).samples().isEmpty());
    if (arrays.length == 0 || (!named && hints.hasSamplesAmong(names(numeric)))) {
      return new int[0];
    }
    if (arrays.length > 1) {
      throw InputException.of(
          "%s has several columns of arrays: %s. List those that do not hold the values in --annotations.",
          source, Notes.some(names(arrays)));
    }
    if (!named && choices.annotations() == null && numeric.length >= FEWEST_SAMPLES) {
      String question =
          String.format(
              "%s has arrays in the column %s, and columns of numbers too: %s. List those that are annotations, as in --annotations \"%2$s\", or give --annotations none to test the arrays.",
              source, Notes.shown(name(arrays[0])), Notes.some(names(numeric)));
      if (numeric.length >= length.applyAsInt(arrays[0])) {
        throw new InputException(question);
      }
      notes.warn("%s The arrays were tested.", question);
    }
    return arrays;
  }

  private List<String> samples(int[] values, IntUnaryOperator length) {
    TypedColumn first = columns.get(values[0]);
    if (first.kind() != Kind.ARRAY) {
      if (!choices.sampleNames().isEmpty()) {
        throw InputException.of(
            "%s has a column for each sample, which names it. Leave --sample-names out.", source);
      }
      return names(values);
    }
    List<String> names = choices.sampleNames().isEmpty() ? first.samples() : choices.sampleNames();
    if (!names.isEmpty()) {
      return List.copyOf(names);
    }
    if (hints.namesSamples()) {
      throw InputException.of(
          "%s does not name the samples in its column %s, so they cannot be matched with the sheet."
              + " List their names in a file, one a line and in order, and give it as"
              + " --sample-names.",
          source, first.name());
    }
    return IntStream.rangeClosed(1, length.applyAsInt(values[0]))
        .mapToObj(String::valueOf)
        .toList();
  }

  /** The columns that an option names, which must hold texts or numbers. */
  private int[] find(String option, List<String> names) {
    int[] found = names.stream().mapToInt(name -> roles.find(option, name)).toArray();
    for (int k : found) {
      if (!columns.get(k).isSimple()) {
        throw InputException.of(
            "%s: the column %s is nested. For %s, name one of texts or numbers.",
            source, name(k), option);
      }
    }
    return found;
  }

  private boolean is(int column, Kind kind) {
    return columns.get(column).kind() == kind;
  }

  private String name(int column) {
    return columns.get(column).name();
  }

  private List<String> names(int[] places) {
    return Arrays.stream(places).mapToObj(this::name).toList();
  }

  private int[] where(IntPredicate test) {
    return Indices.where(columns.size(), test);
  }
}
