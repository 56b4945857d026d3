package org.sparksda.io.known;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sparksda.base.InputException;
import org.sparksda.base.Workers;
import org.sparksda.io.InputLimits;
import org.sparksda.io.table.HeaderRow;
import org.sparksda.io.table.RowReader;
import org.sparksda.io.table.Table;
import org.sparksda.io.table.TableLayout;
import org.sparksda.io.table.TextRow;
import org.sparksda.prepare.TransformedFeatures;
import org.sparksda.store.FeatureRow;
import org.sparksda.store.FeatureStore;
import org.sparksda.text.NameMatch;
import org.sparksda.text.Notes;
import org.sparksda.text.NumberStyle;

/** Which features truly have an effect: those that a table lists with one that is not zero. */
public final class Truth implements Serializable {
  private static final List<String> COLUMNS = List.of("feature", "effect");

  private final String file;
  private final Set<String> signals = new LinkedHashSet<>();

  private Truth(String file) {
    this.file = file;
  }

  /** Reads a table with the columns {@code feature} and {@code effect}. */
  public static Truth read(Table table, Notes notes) {
    TableLayout layout =
        HeaderRow.of(
                table, row -> NameMatch.of(COLUMNS, row.texts(0, row.extent())).recognised() == 2)
            .asHeader(notes);
    NameMatch columns = NameMatch.of(COLUMNS, layout.columns());
    int names = columns.partner(0);
    int effects = columns.partner(1);
    if (names < 0 || effects < 0) {
      throw InputException.of(
          "%s has the columns %s. A truth needs one called feature and one called effect.",
          table.name(), Notes.some(layout.columns()));
    }
    List<String> cells = table.headOf(layout).stream().map(row -> row.text(effects)).toList();
    if (cells.isEmpty()) {
      throw InputException.of("%s has a header only. Add a row for each feature.", table.name());
    }
    Truth truth = new Truth(table.name());
    truth.readRows(table, layout, names, effects, NumberStyle.of(table.name(), cells, null, notes));
    return truth;
  }

  public Set<String> signals() {
    return Collections.unmodifiableSet(signals);
  }

  /** Refuses a truth of which the data have no signal, and warns if they lack some. */
  public void checkAgainst(TransformedFeatures features, Notes notes) {
    if (features.plan().contrasts().size() > 1) {
      throw new InputException(
          "--truth scores one contrast, and there are several. Choose one, or leave it out.");
    }
    FeatureStore<String> names = features.input().rows().map(FeatureRow::name);
    Workers.Shared<Set<String>> known = names.share(signals);
    Set<String> present =
        Set.copyOf(names.filter(name -> known.value().contains(name)).collect("true effects"));
    List<String> absent = new ArrayList<>(signals);
    absent.removeIf(present::contains);
    if (!absent.isEmpty() && present.isEmpty()) {
      throw InputException.of(
          "%s gives an effect to %s, but the data have none of these. Give the truth of these data,"
              + " with the names spelled alike.",
          file, Notes.some(absent));
    }
    if (!absent.isEmpty()) {
      notes.warn(
          "%s gives an effect to %s that the data lack, which the true discovery proportion leaves"
              + " out: %s.",
          file, Notes.count(absent.size(), "feature"), Notes.some(absent));
    }
  }

  private void readRows(
      Table table, TableLayout layout, int names, int effects, NumberStyle style) {
    Set<String> nulls = new HashSet<>();
    long bytes = 0;
    try (RowReader rows = table.body(layout)) {
      for (TextRow row = rows.next(); row != null; row = rows.next()) {
        String name = row.text(names);
        double effect = row.numberOrNaN(effects, style);
        if (Double.isNaN(effect)) {
          throw InputException.of(
              "%s, column effect: \"%s\" is not a number. Give the true effect, or 0 for none.",
              layout.place(row), Notes.shown(row.text(effects)));
        }
        boolean signal = effect != 0;
        if ((signal ? nulls : signals).contains(name)) {
          throw InputException.of(
              "%s: %s is listed both with an effect and without. Keep one of its rows.",
              layout.place(row), Notes.shown(name));
        }
        (signal ? signals : nulls).add(name);
        bytes += 2 * InputLimits.bytesOf(name);
        InputLimits.checkMemory(file, bytes);
      }
    }
  }
}
