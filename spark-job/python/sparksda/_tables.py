"""Writes a table for the JVM, whose reader of files then decides what its rows and columns are.

The format is `org.sparksda.python.BinaryTable`'s: a float64 for each cell, row by row. A column of
texts holds places in its list of labels.
"""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray
from pyspark.sql import DataFrame

from sparksda._texts import LARGEST_EXACT, text, texts

_CELLS_AT_ONCE = 1 << 22
_ROWS_SAMPLED = 100
#: Titles under which the reader takes any column for the names, also one of numbers.
_TITLES_OF_NAMES = ("name", "id", "feature", "feature_id")


def write_table(table: pd.DataFrame, file: Path, *, header: bool = True) -> dict[str, Any]:
    """Writes the columns, without the index, and returns the table's description."""
    is_number = np.array([_holds_numbers(column) for _, column in table.items()], dtype=bool)
    coded = {int(k): _codes(table.iloc[:, int(k)]) for k in np.flatnonzero(~is_number)}
    numbers = table.iloc[:, np.flatnonzero(is_number)] if coded else table
    step = max(1, _CELLS_AT_ONCE // table.shape[1])
    with file.open("wb") as out:
        for start in range(0, len(table), step):
            rows = slice(start, start + step)
            values = numbers.iloc[rows].to_numpy(dtype=np.float64, na_value=np.nan)
            cells = np.empty((len(values), table.shape[1]), dtype="<f8")
            cells[:, is_number] = values
            for k, (codes, _) in coded.items():
                cells[:, k] = codes[rows]
            cells.tofile(out)
    return {
        "file": str(file),
        "rows": len(table),
        "header": texts(table.columns) if header else [],
        "labels": [coded[k][1] if k in coded else [] for k in range(table.shape[1])],
    }


def features_table(data: pd.DataFrame, *, keep_title: bool) -> pd.DataFrame:
    """The index becomes the first column, unless it only counts rows that a column names."""
    if counts_rows(data.index) and _starts_with_names(data):
        return data
    titles = [text(name) for name in data.index.names]
    if not keep_title:
        titles[0] = next((title for title in _TITLES_OF_NAMES if title not in data.columns), "")
    return _with_index(data, titles)


def side_table(table: pd.DataFrame, *, keep_row_numbers: bool = False) -> pd.DataFrame:
    """A sheet, a design matrix or the like, with its index as the first column if it says much."""
    if counts_rows(table.index) and not keep_row_numbers:
        return table
    return _with_index(table, [text(name) for name in table.index.names])


def as_texts(table: pd.DataFrame) -> pd.DataFrame:
    """A sheet's numbers may be labels, which must be spelled as the options spell them."""
    columns = pd.DataFrame(dict(enumerate(texts(column) for _, column in table.items())))
    return columns.set_axis(table.columns, axis="columns")


def collected(frame: DataFrame) -> pd.DataFrame:
    return pd.DataFrame(frame.collect(), columns=frame.columns, dtype=object)


def counts_rows(index: "pd.Index[Any]") -> bool:
    """Whether this is the index that pandas gives to rows without names."""
    return index.names == [None] and index.equals(pd.RangeIndex(len(index)))


def numbered_categories(table: pd.DataFrame) -> list[str]:
    """The columns that only their type shows to hold labels, such as batches 1, 2 and 3."""
    return [
        text(name)
        for name, kind in table.dtypes.items()
        if isinstance(kind, pd.CategoricalDtype) and _spells_numbers(kind.categories).all()
    ]


def _starts_with_names(data: pd.DataFrame) -> bool:
    first = data.iloc[:, 0].dropna()
    return not first.empty and _spells_numbers(first.head(_ROWS_SAMPLED)).mean() < 1 / 2


def _spells_numbers(column: "pd.Series[Any] | pd.Index[Any]") -> "pd.Series[bool]":
    return pd.to_numeric(pd.Series(texts(column), dtype=object), errors="coerce").notna()


def _with_index(table: pd.DataFrame, titles: list[str]) -> pd.DataFrame:
    widened = table.reset_index(drop=True)
    widened.columns = pd.Index(texts(table.columns), dtype=object)
    names = pd.DataFrame(
        {level: texts(table.index.get_level_values(level)) for level in range(len(titles))}
    )
    return pd.concat([names.set_axis(titles, axis="columns"), widened], axis="columns")


def _holds_numbers(column: "pd.Series[Any]") -> bool:
    if pd.api.types.is_integer_dtype(column.dtype):
        return not (column.abs() > LARGEST_EXACT).any()
    return pd.api.types.is_float_dtype(column.dtype)


def _codes(column: "pd.Series[Any]") -> tuple[NDArray[np.intp], list[str]]:
    codes, labels = pd.factorize(np.array(texts(column), dtype=object))
    return codes, list(labels)
