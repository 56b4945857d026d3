"""Python's values as a file would spell them, so that a label in an option matches its cells."""

import os
from typing import Any

import numpy as np
import pandas as pd

#: Past this, a float no longer holds every whole number.
LARGEST_EXACT = 2**53


def text(value: Any) -> str:
    """A missing value is empty, and 1.0 is "1", since one NaN turns pandas' integers to floats."""
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bytes):
        return value.decode(errors="replace")
    if isinstance(value, os.PathLike):
        return os.fsdecode(value)
    if pd.api.types.is_scalar(value) and pd.isna(value):
        return ""
    if isinstance(value, float | np.floating) and abs(float(value)) <= LARGEST_EXACT:
        return str(int(value)) if value == int(value) else str(value)
    return str(value)


def texts(column: "pd.Series[Any] | pd.Index[Any]") -> list[str]:
    # Unlike the column itself, its array does not widen a float32 0.1 to 0.10000000149.
    return [text(value) for value in column.array]
