"""Writes an AnnData for the JVM, which then treats it as it treats an .h5ad file.

The format is `org.sparksda.python.BinaryCells`'s: the cell, gene and value of each entry that is
not zero. So a sparse matrix stays sparse. The package anndata is never imported.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol, runtime_checkable

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from sparksda._texts import text, texts

_ENTRY = np.dtype([("cell", "<i4"), ("gene", "<i4"), ("value", "<f8")])
_VALUES_AT_ONCE = 1 << 23


@runtime_checkable
class AnnData(Protocol):
    """What is used of `anndata.AnnData`: samples in rows, described by `obs`."""

    @property
    def obs(self) -> Any: ...
    @property
    def var(self) -> Any: ...
    @property
    def layers(self) -> Any: ...
    @property
    def raw(self) -> Any: ...
    @property
    def X(self) -> Any: ...  # noqa: N802


def write_cells(data: AnnData, layer: str, file: Path) -> dict[str, Any]:
    """Writes one of the matrices, and returns its description."""
    matrix, genes = _matrix(data, layer)
    with file.open("wb") as out:
        for entries in _entries(matrix):
            entries.tofile(out)
    return {
        "file": str(file),
        "entries": file.stat().st_size // _ENTRY.itemsize,
        "sparse": hasattr(matrix[:1], "tocoo"),
        "cells": _axis(data.obs),
        "genes": _axis(genes),
    }


def _matrix(data: AnnData, layer: str) -> tuple[Any, pd.DataFrame]:
    """Names the matrices as --layer does for a file."""
    names = [name for name in ("X", "raw") if getattr(data, name) is not None]
    names += [name for name in data.layers if name is not None]
    if layer not in names:
        raise ValueError(f"<data> has no matrix {layer}. Give layer= one of: {', '.join(names)}.")
    if layer == "raw" and data.raw is not None:
        return data.raw.X, data.raw.var
    return data.X if layer == "X" else data.layers[layer], data.var


def _entries(matrix: Any) -> Iterator[NDArray[np.void]]:
    """In runs of cells, so that a matrix on disk is never in memory at once."""
    if hasattr(matrix, "tocsr"):
        matrix = matrix.tocsr()
    step = max(1, _VALUES_AT_ONCE // max(1, matrix.shape[1]))
    for start in range(0, matrix.shape[0], step):
        cells, genes, values = _nonzero(matrix[start : start + step])
        entries = np.empty(len(values), dtype=_ENTRY)
        entries["cell"], entries["gene"], entries["value"] = cells + start, genes, values
        yield entries


def _nonzero(block: Any) -> tuple[NDArray[Any], NDArray[Any], NDArray[Any]]:
    if hasattr(block, "tocoo"):
        sparse = block.tocoo()
        return sparse.row, sparse.col, sparse.data
    dense = np.asarray(block)
    cells, genes = np.nonzero(dense)
    return cells, genes, dense[cells, genes]


def _axis(table: pd.DataFrame) -> dict[str, Any]:
    columns = [{"name": text(name), "cells": texts(column)} for name, column in table.items()]
    return {"names": texts(table.index), "columns": columns}
