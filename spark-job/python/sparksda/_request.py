"""Writes a call's inputs and options into a directory, for `org.sparksda.python.PythonRequest`.

Python and the driver's JVM share a machine, and only the driver reads these files. No option is
parsed here: the command line's own parser does that.
"""

import json
import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from pyspark.sql import DataFrame

from sparksda import _tables
from sparksda._anndata import AnnData, write_cells
from sparksda._session import refuse_connect
from sparksda._texts import text, texts

#: What options and messages call the data, unless they are in a file.
_DATA = "<data>"
#: A set would leave the sign of the effect to chance.
_ORDERED_OPTIONS = ("contrast", "interaction")


class Request:
    """One call of `discover` or `screen`."""

    def __init__(self, directory: Path) -> None:
        self._directory = directory
        self._tables: dict[str, Any] = {}
        self._cells: dict[str, Any] | None = None
        self._categorical: list[str] = []

    def write(self, command: str, data: object, samples: object, given: Mapping[str, Any]) -> None:
        options = {name: value for name, value in given.items() if value is not None}
        if isinstance(data, pd.DataFrame):
            _check_shape(_DATA, data)
            options = _options_of_pandas(data, samples is not None, options)
        keywords = {"data": self._data(data, options)}
        if samples is not None:
            keywords["samples"] = self._samples(samples, data)
        if "sample_names" in options:
            options["sample_names"] = self._file_of_names(options["sample_names"])
        request = {
            "command": command,
            "workingDirectory": str(Path.cwd()),
            "keywords": keywords | {name: self._value(name, own) for name, own in options.items()},
            "tables": self._tables,
            "cells": self._cells,
            "categorical": self._categorical,
        }
        (self._directory / "request.json").write_text(json.dumps(request), encoding="ascii")

    def _data(self, data: object, options: Mapping[str, Any]) -> str:
        if isinstance(data, str | os.PathLike):
            return text(data)
        if isinstance(data, pd.DataFrame):
            self._categorical += _tables.numbered_categories(data)
            self._add(_DATA, _tables.features_table(data, keep_title=_is_long(options)))
        elif isinstance(data, DataFrame):
            pass  # It is handed over by reference.
        elif isinstance(data, AnnData):
            self._categorical += _tables.numbered_categories(data.obs)
            layer = text(options.get("layer", "X"))
            self._cells = write_cells(data, layer, self._directory / "cells")
        else:
            raise TypeError(
                f"data is a {type(data).__name__}. Give a pandas DataFrame, an AnnData, a Spark"
                " DataFrame or a path."
            )
        return _DATA

    def _samples(self, samples: object, data: object) -> str:
        if isinstance(samples, str | os.PathLike):
            return text(samples)
        if isinstance(samples, DataFrame):
            samples = _tables.collected(samples)
        if isinstance(samples, pd.Series):
            samples = samples.to_frame()
        if not isinstance(samples, pd.DataFrame):
            raise TypeError(
                f"samples is a {type(samples).__name__}. Give a pandas or Spark DataFrame, or a"
                " path."
            )
        _check_shape("<samples>", samples)
        self._categorical += _tables.numbered_categories(samples)
        sheet = _tables.side_table(samples, keep_row_numbers=_numbers_its_samples(data))
        return self._add("<samples>", _tables.as_texts(sheet))

    def _file_of_names(self, names: Any) -> object:
        if isinstance(names, str | os.PathLike):
            return names
        file = self._directory / "sample_names"
        file.write_text("".join(f"{text(name)}\n" for name in names), encoding="utf-8")
        return f"file:{file.as_posix()}"

    def _value(self, name: str, value: Any) -> Any:
        """A text, a boolean, or a list of such values. A table is sent, and named."""
        refuse_connect(value)
        if isinstance(value, bool | np.bool_):
            return bool(value)
        if isinstance(value, DataFrame):
            value = _tables.collected(value)
        if isinstance(value, pd.DataFrame):
            _check_shape(f"<{name}>", value)
            if name == "truth" and "feature" not in value.columns and value.index.nlevels == 1:
                value = value.rename_axis("feature")
            return self._add(f"<{name}>", _tables.side_table(value))
        if isinstance(value, np.ndarray) and value.ndim > 1 and value.dtype.kind in "fiu":
            return self._add(f"<{name}>", pd.DataFrame(value), header=False)
        if isinstance(value, Mapping) or (
            isinstance(value, set | frozenset) and name in _ORDERED_OPTIONS
        ):
            raise TypeError(f"{name} is a {type(value).__name__}. Give a tuple or a list.")
        if isinstance(value, Iterable) and not isinstance(value, str | bytes):
            items = sorted(value, key=text) if isinstance(value, set | frozenset) else value
            return [self._value(f"{name}[{k}]", item) for k, item in enumerate(items)]
        return text(value) or str(value)  # NaN is to be refused under its name

    def _add(self, name: str, table: pd.DataFrame, *, header: bool = True) -> str:
        file = self._directory / f"table{len(self._tables)}"
        self._tables[name] = _tables.write_table(table, file, header=header)
        return name


def _options_of_pandas(
    data: pd.DataFrame, has_sheet: bool, options: dict[str, Any]
) -> dict[str, Any]:
    """Adds what a file leaves to be guessed, and a DataFrame does not."""
    if options.get("decimal", "point") != "point" or options.get("header", True) in (False, "no"):
        raise ValueError(
            "decimal and header are for files, and data is a DataFrame. Leave them out."
        )
    if _is_long(options):
        return {"decimal": "point"} | options
    settled: dict[str, Any] = {"header": True, "decimal": "point"}
    shows_samples = has_sheet or "group" in options or "trait" in options
    if not shows_samples or pd.api.types.is_integer_dtype(data.index):
        settled["features"] = "rows"
    labels = [text(name) for name in data.index.names[1:] if name is not None]
    if labels := labels + _tables.numbered_categories(data):
        settled["annotations"] = labels
    return settled | options


def _is_long(options: Mapping[str, Any]) -> bool:
    return "long_value" in options


def _numbers_its_samples(data: object) -> bool:
    """Then a sheet's row numbers are the samples' names."""
    if isinstance(data, pd.DataFrame):
        return {"0", "1"} <= set(texts(data.columns))
    return isinstance(data, AnnData) and texts(data.obs.index[:2]) == ["0", "1"]


def _check_shape(name: str, table: pd.DataFrame) -> None:
    if table.empty:
        raise ValueError(f"{name} has {len(table)} rows and {table.shape[1]} columns. Fill it.")
    if table.columns.nlevels > 1:
        raise ValueError(
            f"{name} has {table.columns.nlevels} levels of column names. Keep one, as with"
            " droplevel(..., axis=1)."
        )
