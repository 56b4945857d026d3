package org.sparksda.output;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sparksda.base.Words;
import org.sparksda.result.ResultRow;
import org.sparksda.result.Verdict;
import org.sparksda.screen.Analysis;

/**
 * The columns of {@code results.tsv}, which Parquet files and DataFrames have too. A new column is
 * a constant here, and a place in the list of the command that has it.
 */
public enum ResultColumn {
  FEATURE(Kind.TEXT, ResultRow::feature),
  CONTRAST(Kind.TEXT, ResultRow::contrast),
  SELECTED(Kind.BOOLEAN, ResultRow::selected),
  Q_VALUE(Kind.REAL, ResultRow::qValue),
  W_MEAN(Kind.REAL, ofVotes(Verdict.Votes::meanW)),
  VOTES(Kind.WHOLE, ofVotes(Verdict.Votes::count)),
  BEST_SPLIT(Kind.BOOLEAN, ofVotes(Verdict.Votes::inBest)),
  STATUS(Kind.TEXT, row -> Words.of(row.status())),
  EFFECT(Kind.REAL, ResultRow::effect),
  SE(Kind.REAL, row -> row.test().standardError()),
  CI_LOW(Kind.REAL, row -> row.test().low()),
  CI_HIGH(Kind.REAL, row -> row.test().high()),
  MEAN(Kind.REAL, row -> row.test().mean()),
  SAMPLES(Kind.WHOLE, row -> row.test().samples()),
  P_VALUE(Kind.REAL, ResultRow::pValue),
  P_ADJUSTED(Kind.REAL, row -> row.test().pAdjusted()),
  ADJUSTED_EFFECT(Kind.REAL, ofVotes(Verdict.Votes::adjustedEffect));

  private static final List<ResultColumn> OF_SCREEN =
      List.of(FEATURE, SELECTED, Q_VALUE, EFFECT, W_MEAN, VOTES, BEST_SPLIT, P_VALUE, STATUS);

  private static final int DIGITS = 10;

  /** What comes from an iterative solver is good to fewer digits. */
  private static final int DIGITS_OF_W = 6;

  /** What a column holds: a String, a Boolean, a Double or an Integer. */
  public enum Kind {
    TEXT,
    BOOLEAN,
    REAL,
    WHOLE
  }

  private final Kind kind;

  @SuppressWarnings("ImmutableEnumChecker") // each is a pure function
  private final Function<ResultRow, @Nullable Object> value;

  ResultColumn(Kind kind, Function<ResultRow, @Nullable Object> value) {
    this.kind = kind;
    this.value = value;
  }

  static List<ResultColumn> of(Analysis analysis) {
    return analysis == Analysis.SCREEN ? OF_SCREEN : List.of(values());
  }

  Kind kind() {
    return kind;
  }

  /** Null for what does not apply. */
  @Nullable Object valueIn(ResultRow row) {
    Object cell = value.apply(row);
    return cell instanceof Double number && !Double.isFinite(number) ? null : cell;
  }

  String textIn(ResultRow row) {
    Object cell = valueIn(row);
    if (cell instanceof Double number) {
      return TableCells.number(
          number, this == W_MEAN || this == ADJUSTED_EFFECT ? DIGITS_OF_W : DIGITS);
    }
    if (cell instanceof String text) {
      return TableCells.text(text);
    }
    return cell == null ? TableCells.NA : cell.toString();
  }

  private static Function<ResultRow, @Nullable Object> ofVotes(
      Function<Verdict.Votes, Object> part) {
    return row -> row.votes() == null ? null : part.apply(row.votes());
  }
}
