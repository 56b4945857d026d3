package org.sparksda.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.sparksda.samples.SamplePlan;
import org.sparksda.samples.SampleSheet;
import org.sparksda.text.CellKind;

/**
 * The columns of the sheet by which the samples can be coloured, those of the design first. A
 * column of text that differs in every sample would colour nothing, and may name people, so it
 * stays out.
 *
 * @param withoutRoom how many more there are
 */
record SheetColumns(List<Variable> columns, int withoutRoom) {
  private static final int MOST_BYTES = 150_000;
  private static final int BYTES_OF_A_CELL = 60;
  private static final int BYTES_OF_KEYS = 50;

  /** {@code cells} has one for each shown sample, which is empty if its value is missing. */
  record Variable(String name, boolean numeric, List<String> cells) {}

  static SheetColumns of(SamplePlan plan, ShownSamples shown) {
    Set<String> inDesign = Set.copyOf(plan.resolved().variables());
    List<SampleSheet.Column> all = new ArrayList<>(plan.variables());
    all.sort(
        Comparator.comparing(
                (SampleSheet.Column column) -> !plan.resolved().groups().contains(column.name()))
            .thenComparing(column -> !inDesign.contains(column.name())));
    List<Variable> columns = new ArrayList<>();
    int bytes = 0;
    int seen = 0;
    for (; seen < all.size() && bytes < MOST_BYTES; seen++) {
      SampleSheet.Column column = all.get(seen);
      Variable variable = variable(column.at(shown.rows()));
      long levels = column.cells().stream().distinct().count();
      if (levels > 1 && (variable.numeric || levels < plan.rows())) {
        columns.add(variable);
        bytes += BYTES_OF_KEYS + PageJson.bytes(variable.name);
        bytes += PageJson.bytes(String.join(" , ", variable.cells));
      }
    }
    return new SheetColumns(columns, all.size() - seen);
  }

  private static Variable variable(SampleSheet.Column column) {
    boolean numeric = column.cells().stream().noneMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
    List<String> cells = new ArrayList<>();
    for (String cell : column.cells()) {
      boolean missing = numeric ? !CellKind.of(cell).isNumber() : CellKind.isMissingLabel(cell);
      cells.add(missing ? "" : PageJson.clip(cell, BYTES_OF_A_CELL));
    }
    return new Variable(PageJson.clip(column.name(), FeatureList.NAME_BYTES), numeric, cells);
  }
}
