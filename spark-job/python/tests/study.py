"""The small study that the release's results come from, and the command line to compare with."""

import json
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

import sparksda

ROOT = Path(__file__).resolve().parents[3]
RELEASED = ROOT / "spark-job/src/test/resources/released/0.1.0"
VALUES, HOLES, COUNTS, SAMPLES = (
    RELEASED / f"inputs/{name}.csv" for name in ("values", "holes", "counts", "samples")
)

#: For tests of how the input is taken, in which the method does not matter.
QUICK = {"method": "limma", "alpha": 0.2}


def read(file: Path) -> pd.DataFrame:
    return pd.read_csv(file, index_col=0, float_precision="round_trip")


@dataclass(frozen=True)
class Written:
    """A directory of results, which the command line wrote from the given files."""

    directory: Path
    data: Path

    @property
    def table(self) -> pd.DataFrame:
        return pd.read_csv(self.directory / "results.tsv", sep="\t")

    @property
    def summary(self) -> dict[str, Any]:
        return json.loads((self.directory / "summary.json").read_text())

    @property
    def warnings(self) -> list[str]:
        """As they read for tables that are no files."""
        return [
            warning.replace(str(self.data), "<data>").replace(str(SAMPLES), "<samples>")
            for warning in self.summary["warnings"]
        ]


def run_command(command: str, data: Path, options: str, out: Path) -> Written:
    words = [ROOT / "scripts/sda", command, "--data", data, "--out", out, *options.split()]
    if data.suffix == ".csv":
        words += ["--samples", SAMPLES]
    subprocess.run(words, check=True, capture_output=True)
    return Written(out, data)


def assert_same_table(table: pd.DataFrame, expected: pd.DataFrame) -> None:
    """Every row and column, in order. results.tsv rounds some numbers to six digits."""
    assert expected.selected.any()
    assert list(table.columns) == list(expected.columns)
    assert table.selected.dtype == bool
    for name in expected.columns:
        if pd.api.types.is_numeric_dtype(expected[name]) or name == "best_split":
            own, other = table[name].astype("Float64"), expected[name].astype("Float64")
            pd.testing.assert_series_equal(own, other, rtol=1e-5, atol=0)
        else:
            assert list(table[name]) == list(expected[name]), name


def assert_same_result(result: sparksda.Result, expected: Written) -> None:
    table = result.table if isinstance(result.table, pd.DataFrame) else result.table.toPandas()
    assert_same_table(table, expected.table)
    assert result.warnings == expected.warnings
    assert result.summary.keys() == expected.summary.keys() - {"files"}
    for key in ("discoveries", "tested", "comparison", "stability"):
        assert result.summary[key] == expected.summary[key]
