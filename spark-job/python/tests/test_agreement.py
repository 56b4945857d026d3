"""Every way in gives the command line's table and warnings."""

import anndata
import numpy as np
import pandas as pd
import pytest
from pyspark.sql import DataFrame
from pyspark.sql import functions as sql
from scipy import sparse

import sparksda
from study import (
    COUNTS,
    HOLES,
    QUICK,
    SAMPLES,
    VALUES,
    assert_same_result,
    assert_same_table,
    read,
    run_command,
)

pytestmark = pytest.mark.usefixtures("spark")

FLAGS = "--group arm --contrast treated,control --covariates age,batch --alpha 0.2 --twins 20"
KEYWORDS = {
    "group": "arm",
    "contrast": ("treated", "control"),
    "covariates": ["age", "batch"],
    "alpha": 0.2,
    "twins": 20,
}


@pytest.fixture(scope="module")
def discovered(tmp_path_factory):
    written = run_command("discover", HOLES, FLAGS, tmp_path_factory.mktemp("discover"))
    assert written.warnings
    return written


def read_in_spark(spark, file):
    return spark.read.csv(str(file), header=True, inferSchema=True, nullValue="NA")


def test_pandas(discovered):
    with pytest.warns(sparksda.SdaWarning) as heard:
        result = sparksda.discover(read(HOLES), read(SAMPLES), **KEYWORDS)

    assert_same_result(result, discovered)
    ours = [warning for warning in heard if warning.category is sparksda.SdaWarning]
    assert [str(warning.message) for warning in ours] == discovered.warnings
    assert ours[0].filename == __file__


def test_paths_and_a_directory_of_results(discovered, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)  # the JVM's directory stays what it was
    result = sparksda.discover(HOLES, str(SAMPLES), out="results", **KEYWORDS)

    assert_same_table(result.table, discovered.table)
    assert result.warnings == discovered.summary["warnings"]
    assert_same_table(pd.read_csv("results/results.tsv", sep="\t"), discovered.table)
    with pytest.raises(ValueError, match="--overwrite"):
        sparksda.discover(HOLES, SAMPLES, out="results", overwrite=False, **KEYWORDS)


def test_spark_frames_give_a_spark_table_until_it_is_closed(spark, discovered):
    kept = spark.sparkContext._jsc.getPersistentRDDs
    data, samples = read_in_spark(spark, HOLES), read_in_spark(spark, SAMPLES)

    with sparksda.discover(data, samples, **KEYWORDS) as result:
        assert isinstance(result.table, DataFrame)
        assert_same_result(result, discovered)
        assert kept()
    assert not kept()


def test_the_driver_may_read_a_spark_frame(spark):
    options = {"group": "arm", **QUICK}
    result = sparksda.discover(read_in_spark(spark, HOLES), SAMPLES, read_by="driver", **options)
    assert_same_table(result.table.toPandas(), sparksda.discover(HOLES, SAMPLES, **options).table)


def test_screen_in_blocks_on_arrays(spark, tmp_path):
    flags = "--group arm --pair patient --splits 10 --alpha 0.2 --blocks chromosome --seed 7"
    expected = run_command("screen", VALUES, flags, tmp_path)
    keywords = {"group": "arm", "pair": "patient", "splits": 10, "alpha": 0.2, "seed": 7}
    wide = read_in_spark(spark, VALUES)
    names = wide.columns[2:]
    arrays = wide.select("gene", "chromosome", sql.array(*names).alias("values"))

    for data, more in ((read(VALUES), {}), (arrays, {"sample_names": names})):
        with sparksda.screen(data, SAMPLES, blocks="chromosome", **keywords, **more) as result:
            assert_same_result(result, expected)


def test_anndata_gives_the_result_of_its_file(tmp_path):
    counts = read(COUNTS)
    matrix = counts.drop(columns="chromosome").T.to_numpy(dtype=np.float32, copy=True)
    matrix[matrix < 150] = 0
    data = anndata.AnnData(
        np.log1p(matrix),
        obs=read(SAMPLES),
        var=counts[["chromosome"]],
        layers={
            "csr": sparse.csr_matrix(matrix),
            "csc": sparse.csc_matrix(matrix),
            "dense": matrix,
        },
    )
    data.write_h5ad(tmp_path / "study.h5ad")
    flags = "--layer csr --group arm --subject patient --alpha 0.2 --twins 20"
    expected = run_command("discover", tmp_path / "study.h5ad", flags, tmp_path / "out")
    keywords = {"group": "arm", "subject": "patient", "alpha": 0.2, "twins": 20}

    for layer in ("csr", "csc", "dense"):
        assert_same_result(sparksda.discover(data, layer=layer, **keywords), expected)
    with pytest.raises(ValueError, match=r"no matrix counts.*X, cs"):
        sparksda.discover(data, layer="counts", **keywords)


@pytest.mark.parametrize("layout", ["names in a column", "transposed", "long", "AnnData"])
def test_other_layouts(layout):
    values, samples = read(HOLES).drop(columns="chromosome"), read(SAMPLES)
    long = {"long_sample": "sample", "long_feature": "gene", "long_value": "value"}
    data, sheet, keywords = {
        "names in a column": (values.reset_index(), samples.reset_index(), {}),
        "transposed": (values.T, samples, {}),
        "long": (values.melt(var_name="sample", ignore_index=False), samples, long),
        "AnnData": (anndata.AnnData(values.T, obs=samples), None, {}),
    }[layout]

    result = sparksda.discover(data, sheet, group="arm", **QUICK, **keywords)

    expected = sparksda.discover(HOLES, SAMPLES, group="arm", **QUICK).table
    pd.testing.assert_frame_equal(result.table, expected.drop(columns="chromosome"))
