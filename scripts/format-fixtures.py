"""Writes one small simulated study in each of the binary formats, as fixtures of the tests.

    micromamba create -y -p /tmp/formats -c conda-forge anndata h5py pyarrow xlsxwriter zstandard
    /tmp/formats/bin/python scripts/format-fixtures.py

The fixtures in the project came from anndata 0.13.4, h5py 3.16.0 and pyarrow 25.0.0. The layouts
of older anndata and of Cell Ranger are written with h5py, from their documentation.
"""

import bz2
import gzip
import lzma
import shutil
import zipfile
import zlib
from pathlib import Path
from typing import Any

import anndata
import h5py
import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import scipy.io
import scipy.sparse
import zstandard

OUT = Path(__file__).resolve().parents[1] / "spark-job/src/test/resources/formats"
CELLS, GENES, CELLS_OF_A_DONOR = 24, 10, 4

RANDOM = np.random.default_rng(1)
COUNTS = RANDOM.poisson(RANDOM.uniform(0.5, 9, GENES), (CELLS, GENES))
BARCODES = ["".join(RANDOM.choice(list("ACGT"), 16)) + "-1" for _ in range(CELLS)]
IDS = [f"ENSG{j:03}" for j in range(GENES)]
SYMBOLS = [f"Gène{j}" for j in range(GENES)]
OBS = pd.DataFrame(
    {
        "group": pd.Categorical(["treated", "control"] * (CELLS // 2)),
        "donor": pd.Categorical([f"d{i % (CELLS // CELLS_OF_A_DONOR)}" for i in range(CELLS)]),
        "kind": pd.Categorical([None, *["T", "B", "NK"] * CELLS][:CELLS]),
        "dose": pd.Categorical([10, 2, 2] * (CELLS // 3)),
        "age": pd.array([None, *range(31, 30 + CELLS)], dtype="Int64"),
        "score": np.array([np.nan, *np.arange(1, CELLS) / 10], dtype="float32"),
        "kept": [True, False] * (CELLS // 2),
    },
    index=BARCODES,
)
VAR = pd.DataFrame({"symbol": SYMBOLS}, index=IDS)


def texts(values: Any) -> Any:
    """Texts of a fixed length, as Cell Ranger and early anndata store them."""
    return np.array([str(value).encode() for value in values])


def put_sparse(group: Any, matrix: Any) -> None:
    for name in ("data", "indices", "indptr"):
        group.create_dataset(name, data=getattr(matrix, name), compression="gzip", shuffle=True)


def write_text() -> None:
    pd.DataFrame(COUNTS.T, index=IDS, columns=BARCODES).to_csv(OUT / "counts.csv")
    OBS[["group", "donor"]].to_csv(OUT / "cells.csv", index_label="barcode")
    table = (OUT / "counts.csv").read_bytes()
    (OUT / "counts.csv.gz").write_bytes(gzip.compress(table, mtime=0))
    (OUT / "counts.csv.bz2").write_bytes(bz2.compress(table, 1))
    (OUT / "counts.csv.xz").write_bytes(lzma.compress(table, preset=1))
    (OUT / "counts.csv.zst").write_bytes(zstandard.compress(table))
    pd.read_csv(OUT / "counts.csv", index_col=0).to_excel(OUT / "counts.xlsx", engine="xlsxwriter")
    with zipfile.ZipFile(OUT / "counts.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("study/", "")
        archive.writestr("study/counts.csv", table)
        archive.writestr("__MACOSX/study/._counts.csv", "attributes")


def write_anndata() -> None:
    anndata.AnnData(COUNTS.astype("float32"), OBS, VAR).write_h5ad(OUT / "dense.h5ad")
    sparse = anndata.AnnData(scipy.sparse.csr_matrix(COUNTS), OBS[["group", "donor"]], VAR)
    sparse.raw = sparse.copy()
    sparse = sparse[:, :7].copy()
    halves = sparse.X.toarray() / 2
    halves[0, 0] = np.nan
    sparse.layers["halves"] = scipy.sparse.csc_matrix(halves)
    sparse.write_h5ad(OUT / "sparse.h5ad", compression="gzip")


def put_tables(file: Any) -> None:
    """obs and var as anndata 0.7 wrote them."""
    for name, names in (("obs", BARCODES), ("var", IDS)):
        table = file.create_group(name)
        table.attrs["_index"] = "_index"
        table.attrs["column-order"] = ["group"] if name == "obs" else []
        table["_index"] = names
    file["obs/group"] = OBS["group"].cat.codes.to_numpy()
    file["obs/__categories/group"] = list(OBS["group"].cat.categories)
    file["obs/group"].attrs["categories"] = file["obs/__categories/group"].ref


def write_storage() -> None:
    """The counts in many of the ways in which HDF5 stores them, each as a layer."""
    with h5py.File(OUT / "storage.h5ad", "w", libver="latest") as file:
        put_tables(file)
        ways: dict[str, dict[str, Any]] = {
            "lzf": {"dtype": "f8", "chunks": (7, 4), "compression": "lzf", "shuffle": True},
            "lzf-skipped": {"dtype": "u1", "chunks": (3, 2), "compression": "lzf"},
            "checksum": {"dtype": "i1", "chunks": (5, 3), "compression": 4, "fletcher32": True},
            "big-endian": {"dtype": ">i4"},
            "half": {"dtype": "f2", "chunks": (CELLS, GENES)},
            "growing": {"dtype": "u2", "chunks": (5, GENES), "maxshape": (None, GENES)},
            "growing-both": {"dtype": "u8", "chunks": (9, 6), "maxshape": (None, None)},
        }
        for name, way in ways.items():
            file.create_dataset(f"layers/{name}", data=COUNTS, **way)
        whole: dict[str, Any] = {"shape": COUNTS.shape, "dtype": "i8", "chunks": COUNTS.shape}
        packed = zstandard.compress(COUNTS.astype("i8").tobytes())
        for name, number in (("zstandard", 32015), ("blosc", 32001)):
            layer = file.create_dataset(
                f"layers/{name}", compression=number, allow_unknown_filter=True, **whole
            )
            layer.id.write_direct_chunk((0, 0), packed)


def write_legacy() -> None:
    with h5py.File(OUT / "legacy.h5ad", "w") as file:
        file["X"] = COUNTS.astype("float32")
        codes = [OBS[name].cat.codes for name in ("group", "kind")]
        file["obs"] = np.rec.fromarrays([texts(BARCODES), *codes], names="index,group,kind")
        file["var"] = np.rec.fromarrays([texts(IDS), texts(SYMBOLS)], names="index,symbol")
        for name in ("group", "kind"):
            file[f"uns/{name}_categories"] = texts(OBS[name].cat.categories)
        file["raw.var"] = np.rec.fromarrays([texts(IDS)], names="index")
        raw = file.create_group("raw.X")
        raw.attrs.update(h5sparse_format="csc", h5sparse_shape=COUNTS.shape)
        put_sparse(raw, scipy.sparse.csc_matrix(COUNTS))


def write_broken() -> None:
    """A small file whose layers declare what they do not hold."""
    with h5py.File(OUT / "broken.h5ad", "w") as file:
        put_tables(file)
        layers = file.create_group("layers")
        layers.create_dataset("vast", (10**9, 10**9), "f4", chunks=(10, 10))
        layers.create_dataset("unwritten", COUNTS.shape, "f4", chunks=(6, 5))[:6] = COUNTS[:6]
        layers.create_dataset(
            "vast-chunk", COUNTS.shape, "f8", chunks=(10**4, 5 * 10**4), maxshape=(None, None)
        )
        layers.create_dataset("bomb", COUNTS.shape, "f4", chunks=COUNTS.shape, compression=9)
        layers["bomb"].id.write_direct_chunk((0, 0), zlib.compress(bytes(10**6)))
        layers["infinite"] = np.where(COUNTS == 0, -np.inf, 1).astype("f2")
        layers["elsewhere"] = h5py.ExternalLink("dense.h5ad", "X")
        layers["short"] = COUNTS[1:].astype("u1")
        outside = scipy.sparse.csr_matrix(COUNTS)
        outside.indices[3] = GENES
        group = layers.create_group("outside")
        group.attrs.update({"encoding-type": "csr_matrix", "shape": COUNTS.shape})
        put_sparse(group, outside)


def write_tenx() -> None:
    matrix = scipy.sparse.csc_matrix(COUNTS.T.astype("i4"))
    types = ["Gene Expression"] * GENES
    for version, fields in ((2, [IDS, SYMBOLS]), (3, [IDS, SYMBOLS, types])):
        folder = OUT / f"tenx-v{version}"
        folder.mkdir()
        comment = 'metadata_json: {"software_version": "Cell Ranger 4", "format_version": 2}'
        scipy.io.mmwrite(folder / "matrix.mtx", matrix, comment=comment if version == 3 else "")
        (folder / "barcodes.tsv").write_text("\n".join(BARCODES) + "\n")
        genes = "".join("\t".join(gene) + "\n" for gene in zip(*fields, strict=True))
        (folder / ("genes.tsv" if version == 2 else "features.tsv")).write_text(genes)
        with h5py.File(OUT / f"tenx-v{version}.h5", "w") as file:
            group = file.create_group("GRCh38" if version == 2 else "matrix")
            put_sparse(group, matrix)
            group["shape"] = np.array(matrix.shape, dtype="i4")
            group["barcodes"] = texts(BARCODES)
            v3 = ["features/id", "features/name", "features/feature_type"]
            names = ["genes", "gene_names"] if version == 2 else v3
            for name, values in zip(names, fields, strict=True):
                group[name] = texts(values)
    for plain in sorted((OUT / "tenx-v3").iterdir()):
        Path(f"{plain}.gz").write_bytes(gzip.compress(plain.read_bytes(), mtime=0))
        plain.unlink()


def write_parquet() -> None:
    lean: dict[str, Any] = {"write_statistics": False, "store_schema": False}
    for name, kind, codec in (("brotli", "f8", "brotli"), ("float16", "f2", "snappy")):
        columns = {cell: COUNTS[i].astype(kind) for i, cell in enumerate(BARCODES)}
        table = pa.table({"feature": IDS, **columns})
        pq.write_table(table, OUT / f"{name}.parquet", compression=codec, **lean)
    wide = pd.DataFrame(COUNTS.astype("f8"), index=BARCODES, columns=IDS)
    wide.assign(group=OBS["group"]).to_parquet(OUT / "samples-in-rows.parquet")
    arrays = pa.table({"cell": BARCODES, "label": OBS["group"], "features": COUNTS.tolist()})
    pq.write_table(
        arrays,
        OUT / "samples-as-arrays.parquet",
        compression="none",
        data_page_version="2.0",
        use_dictionary=["label"],
        column_encoding={"cell": "DELTA_BYTE_ARRAY"},
        row_group_size=CELLS // 2,
        **lean,
    )


if __name__ == "__main__":
    shutil.rmtree(OUT, ignore_errors=True)
    OUT.mkdir()
    write_text()
    write_anndata()
    write_storage()
    write_legacy()
    write_broken()
    write_tenx()
    write_parquet()
