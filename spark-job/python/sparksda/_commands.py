"""The commands `discover` and `screen`, as functions."""

import os
import tempfile
import warnings
from pathlib import Path
from typing import Any, TypeAlias, overload

import pandas as pd
from pyspark.sql import DataFrame

from sparksda._anndata import AnnData
from sparksda._errors import call_java
from sparksda._jar import bridge
from sparksda._request import Request
from sparksda._result import Result, SdaWarning, read_table
from sparksda._session import refuse_connect, session, with_jar

LocalData: TypeAlias = pd.DataFrame | AnnData | str | os.PathLike[str]
Samples: TypeAlias = pd.DataFrame | DataFrame | str | os.PathLike[str] | None


@overload
def discover(data: DataFrame, samples: Samples = None, **options: Any) -> Result[DataFrame]: ...
@overload
def discover(data: LocalData, samples: Samples = None, **options: Any) -> Result[pd.DataFrame]: ...
def discover(data: DataFrame | LocalData, samples: Samples = None, **options: Any) -> Result[Any]:
    """Finds the features with an effect, as `sda discover` does, by whole-sample SDA.

        discover(counts, sheet, group="arm", contrast=("drug", "placebo"), covariates=["age"])

    Args:
        data: a pandas DataFrame with features in rows and their names in its index, an AnnData,
            a Spark DataFrame with a row for each feature, or a path.
        samples: the sample sheet, matched by name: a pandas or Spark DataFrame, or a path. An
            AnnData has its `obs` already.
        **options: those of `sda discover --help`, with `_` for `-`. A list of names is a tuple or
            a list, and an option that is given several times is a list of those. A table may
            stand for a file. None leaves the default.

    Returns:
        The result. Its table is a Spark DataFrame if `data` is one, and else a pandas DataFrame.

    Raises:
        ValueError: for bad input, with the place and the remedy.
    """
    return _run("discover", data, samples, options)


@overload
def screen(data: DataFrame, samples: Samples = None, **options: Any) -> Result[DataFrame]: ...
@overload
def screen(data: LocalData, samples: Samples = None, **options: Any) -> Result[pd.DataFrame]: ...
def screen(data: DataFrame | LocalData, samples: Samples = None, **options: Any) -> Result[Any]:
    """Finds the features with an effect, as `sda screen` does, by the paper's R-SDA.

    The arguments and the result are those of `discover`, with the defaults and columns of `screen`.
    """
    return _run("screen", data, samples, options)


def _run(command: str, data: object, samples: object, options: dict[str, Any]) -> Result[Any]:
    refuse_connect(data)
    refuse_connect(samples)
    verbose = bool(options.pop("verbose", False))
    frame = data if isinstance(data, DataFrame) else None
    with tempfile.TemporaryDirectory(prefix="sparksda-") as name:
        directory = Path(name)
        Request(directory).write(command, data, samples, options)
        spark = session(verbose=verbose) if frame is None else with_jar(frame.sparkSession)
        features = None if frame is None else frame._jdf
        run = call_java(
            lambda: bridge().PythonRun(spark._jsparkSession, name, features), verbose=verbose
        )
        result: Result[Any] = (
            Result(read_table(directory), directory, None)
            if frame is None
            else Result(DataFrame(run.table(), spark), directory, run.close)
        )
    for message in result.warnings:
        warnings.warn(message, SdaWarning, stacklevel=3)
    return result
