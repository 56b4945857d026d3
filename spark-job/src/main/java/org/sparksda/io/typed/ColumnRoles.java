package org.sparksda.io.typed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sparksda.base.Indices;
import org.sparksda.base.InputException;
import org.sparksda.io.InputLimits;
import org.sparksda.io.typed.TypedColumn.Kind;
import org.sparksda.samples.SheetHints;
import org.sparksda.screen.RowOrder;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;

/** Settles which of a typed table's columns name, annotate, order and measure its features. */
final class ColumnRoles {
  private static final String POSITION = "position";

  /** Where pandas keeps an index that has no name. */
  private static final String INDEX = "__index_level_0__";

  /** Past so many, samples that the sheet lacks are not carried along as annotations. */
  private static final int STRAYS_CARRIED = 10;

  private static final Pattern OF_NAMES = Pattern.compile("(?i)feature([ ._]?(id|name))?|name|id");
  private static final Pattern OF_PLACES =
      Pattern.compile("(?i)chr|chrom|chromosome|pos|position|start|end|length|" + INDEX);

  private final String source;
  private final List<TypedColumn> columns;
  private final ColumnChoices choices;
  private final SheetHints hints;
  private final Notes notes;

  /** The columns that are known to be no samples. */
  private final BitSet described = new BitSet();

  private final BitSet leftOut = new BitSet();

  ColumnRoles(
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
  }

  TypedLayout layout(IntUnaryOperator length) {
    Arrays.stream(where(k -> columns.get(k).describes())).forEach(described::set);
    if (choices.annotations() != null) {
      choices.annotations().forEach(name -> described.set(find("--annotations", name)));
    }
    if (choices.blocks() != null) {
      described.set(find("--blocks", choices.blocks()));
    }
    int name = choices.name() != null ? find("the names", choices.name()) : nameColumn();
    List<Integer> ordering = ordering();
    ordering.forEach(described::set);
    if (name >= 0) {
      described.set(name);
    }
    int[] values = choices.values().isEmpty() ? valueColumns() : chosenValues();
    Arrays.stream(values).forEach(leftOut::set);
    int[] unread = where(k -> !leftOut.get(k) && !columns.get(k).isSimple());
    if (unread.length > 0) {
      notes.warn(
          "%s: these columns are of a type that is not read: %s.",
          source, Notes.some(names(unread)));
    }
    int[] annotations = where(k -> k != name && !leftOut.get(k) && columns.get(k).isSimple());
    if (annotations.length > 0) {
      notes.notice("Columns that annotate the features: %s.", Notes.all(names(annotations)));
    }
    List<String> samples = samples(values, length);
    InputLimits.checkCount(source, samples.size(), InputLimits.SAMPLES, "samples");
    return new TypedLayout(
        source, columns, name, annotations, values, samples, order(ordering, annotations));
  }

  private int nameColumn() {
    int[] titled =
        where(k -> is(k, Kind.TEXT) || is(k, Kind.WHOLE), k -> OF_NAMES.matcher(name(k)).matches());
    int[] index = where(k -> is(k, Kind.TEXT) && name(k).equals(INDEX));
    int[] texts = where(k -> is(k, Kind.TEXT) && !OF_PLACES.matcher(name(k)).matches());
    return IntStream.concat(
            IntStream.concat(Arrays.stream(titled), Arrays.stream(index)), Arrays.stream(texts))
        .filter(k -> !described.get(k))
        .findFirst()
        .orElse(-1);
  }

  /** The columns that were asked for; the column of positions breaks their ties. */
  private List<Integer> ordering() {
    List<Integer> ordering = new ArrayList<>();
    choices.orderBy().forEach(name -> ordering.add(find("--order-by", name)));
    for (int position : where(k -> name(k).equals(POSITION) && columns.get(k).isNumber())) {
      if (!ordering.contains(position)) {
        ordering.add(position);
      }
    }
    return ordering;
  }

  private RowOrder order(List<Integer> ordering, int[] annotations) {
    int[] places = Indices.places(annotations, columns.size());
    List<RowOrder.By> by = new ArrayList<>();
    ordering.forEach(k -> by.add(new RowOrder.By(name(k), places[k], columns.get(k).isNumber())));
    if (!by.isEmpty()) {
      notes.notice(
          "Features are ordered by %s.",
          String.join(", then ", by.stream().map(RowOrder.By::name).toList()));
    }
    return new RowOrder(source, List.copyOf(by));
  }

  private int[] chosenValues() {
    int[] values = choices.values().stream().mapToInt(name -> place("the values", name)).toArray();
    for (int k : values) {
      boolean fits = columns.get(k).isNumber() || (is(k, Kind.ARRAY) && values.length == 1);
      if (!fits || described.get(k)) {
        throw InputException.of(
            "%s: the column %s cannot hold values. Name a column of numbers for each sample, or one"
                + " of arrays or vectors, that has no other role.",
            source, name(k));
      }
    }
    return values;
  }

  private int[] valueColumns() {
    int[] arrays = where(k -> is(k, Kind.ARRAY));
    if (arrays.length > 1) {
      throw InputException.of(
          "%s has several columns of arrays: %s. Keep only the one that holds the values.",
          source, Notes.some(names(arrays)));
    }
    if (arrays.length == 1) {
      return arrays;
    }
    int[] numeric = where(k -> columns.get(k).isNumber() && !described.get(k));
    int[] values = hints.namesSamples() && numeric.length > 0 ? bySheet(numeric) : byType(numeric);
    if (values.length == 0) {
      throw InputException.of(
          "%s has no values; its columns are: %s. Give a column of numbers for each sample, or one"
              + " column of arrays.",
          source, Notes.some(names(Indices.all(columns.size()))));
    }
    return values;
  }

  private int[] bySheet(int[] numeric) {
    NameMatch match = hints.match(names(numeric));
    if (match.recognised() == 0) {
      throw hints.noneMatch(source, names(numeric));
    }
    int[] places = Indices.places(numeric, columns.size());
    int[] strays = where(k -> places[k] >= 0 && !match.recognises(places[k]) && !isPlace(k));
    if (strays.length > 0) {
      notes.warn(
          "%s has %s of numbers that the sheet does not list, left out of the test: %s.",
          source, Notes.count(strays.length, "column"), Notes.all(names(strays)));
    }
    if (strays.length > STRAYS_CARRIED) {
      Arrays.stream(strays).forEach(leftOut::set);
    }
    return where(k -> places[k] >= 0 && match.recognises(places[k]));
  }

  /** Whole numbers beside fractions may be anything, so the user is asked. */
  private int[] byType(int[] numeric) {
    int[] values = Arrays.stream(numeric).filter(k -> !isPlace(k)).toArray();
    int[] whole = Arrays.stream(values).filter(k -> is(k, Kind.WHOLE)).toArray();
    if (choices.annotations() == null && whole.length > 0 && 2 * whole.length < values.length) {
      throw InputException.of(
          "%s has columns that may be samples or annotations: %s. List those that are annotations,"
              + " as in --annotations \"%s\", or give --annotations none, or a sheet that lists the"
              + " samples.",
          source, Notes.some(names(whole)), Notes.shown(name(whole[0])));
    }
    return values;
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

  private int find(String role, String name) {
    int column = place(role, name);
    if (!columns.get(column).isSimple()) {
      throw InputException.of(
          "%s: the column %s is nested. For %s, name one of texts or numbers.", source, name, role);
    }
    return column;
  }

  private int place(String role, String name) {
    List<String> all = names(Indices.all(columns.size()));
    int column =
        all.contains(name) ? all.indexOf(name) : NameMatch.of(List.of(name), all).partner(0);
    if (column < 0) {
      throw InputException.of(
          "%s has no column %s for %s. It has: %s.", source, name, role, Notes.some(all));
    }
    return column;
  }

  private boolean isPlace(int column) {
    return OF_PLACES.matcher(name(column)).matches();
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

  private int[] where(IntPredicate test, IntPredicate another) {
    return where(test.and(another));
  }
}
