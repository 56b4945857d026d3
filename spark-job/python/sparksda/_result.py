"""What a call returns."""

import html
import json
import os
from collections.abc import Callable
from pathlib import Path
from typing import Any, Generic, TypeVar

import pandas as pd

Table = TypeVar("Table")

_DTYPES: dict[str, Any] = {"TEXT": str, "BOOLEAN": "boolean", "REAL": "float64", "WHOLE": "Int64"}


class SdaWarning(UserWarning):
    """Something was left out, guessed, or may be amiss."""


class Report:
    """The page that the command line writes as report.html. A notebook shows it."""

    def __init__(self, page: str) -> None:
        self.html = page

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the page as one file, which needs no other and no network."""
        Path(path).expanduser().write_bytes(self.html.encode())

    def __repr__(self) -> str:
        return "<sparksda.Report: save(path) writes it>"

    def _repr_html_(self) -> str:
        # In a frame, the page's scripts and styles cannot touch the notebook's.
        return (
            '<iframe title="The report of sparksda" sandbox="allow-scripts allow-downloads"'
            ' style="width: 100%; height: 800px; border: 0"'
            f' srcdoc="{html.escape(self.html)}"></iframe>'
        )


class Result(Generic[Table]):
    """What `discover` or `screen` found. Printing it gives the command line's short result.

    Attributes:
        table: the rows and columns of results.tsv, as a pandas or a Spark DataFrame.
        summary: the contents of summary.json.
        warnings: what was left out, guessed, or may be amiss, in sentences.
        notices: how the input was taken, in sentences.
        report: the page for people.
    """

    def __init__(self, table: Table, directory: Path, release: Callable[[], None] | None) -> None:
        answer = _json(directory / "answer.json")
        self.table = table
        self.summary = _json(directory / "summary.json")
        self.warnings: list[str] = self.summary["warnings"]
        self.notices: list[str] = answer["notices"]
        self.report = Report((directory / "report.html").read_bytes().decode())
        self._text: str = answer["text"].strip()
        self._release = release

    def close(self) -> None:
        """Frees what a Spark table keeps on the executors. A later use computes it again."""
        if self._release is not None:
            self._release()
            self._release = None

    def __enter__(self) -> "Result[Table]":
        return self

    def __exit__(self, *raised: object) -> None:
        self.close()

    def __repr__(self) -> str:
        return self._text


def read_table(directory: Path) -> pd.DataFrame:
    """Only an empty cell is missing, so that a gene named NA keeps its name."""
    kinds = _json(directory / "answer.json")["kinds"]
    table = pd.read_csv(
        directory / "table.tsv",
        sep="\t",
        dtype={place: _DTYPES[kind] for place, kind in enumerate(kinds)},
        keep_default_na=False,
        na_values=[""],
        float_precision="round_trip",
    )
    return table.fillna({"feature": ""}).astype({"selected": bool})


def _json(file: Path) -> dict[str, Any]:
    contents: dict[str, Any] = json.loads(file.read_bytes())
    return contents
