"""Refusals, and what a result shows."""

import html
import re
import subprocess

import numpy as np
import pytest
from pyspark.sql import functions as sql

import sparksda
from study import QUICK, ROOT, SAMPLES, VALUES, read

pytestmark = pytest.mark.usefixtures("spark")


def assert_refused(message, data, **options):
    with pytest.raises(ValueError, match=message) as refusal:
        sparksda.discover(data, read(SAMPLES), **({"group": "arm"} | options))
    assert refusal.value.__context__ is None
    assert not re.search(r"Exception|\bat org\.|\n", str(refusal.value))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"group": "diet"}, "<samples> has no column diet"),
        ({"contrast": ("treated", "sham")}, "sham"),
        ({"alpha": 2}, "alpha is 2.0"),
        ({"alpha": "high"}, "'high' is not a double"),
        ({"top_varianse": 0.1}, "no option top_varianse.* top_variance"),
        ({"decimal": "comma"}, "decimal and header are for files"),
    ],
)
def test_bad_options(options, message):
    assert_refused(message, read(VALUES), **options)


def test_bad_data():
    assert_refused("absent.csv does not exist", "absent.csv")
    assert_refused("0 rows", read(VALUES).head(0))
    assert_refused("g0.*s3.*not finite", read(VALUES).assign(s3=np.inf))
    with pytest.raises(TypeError, match="data is a ndarray"):
        sparksda.discover(np.ones((9, 9)))
    with pytest.raises(TypeError, match="contrast is a set"):
        sparksda.discover(VALUES, SAMPLES, group="arm", contrast={"treated", "control"})


def test_what_an_executor_refuses_is_a_refusal_and_leaves_nothing(spark):
    data = spark.read.csv(str(VALUES), header=True, inferSchema=True)

    assert_refused("sample s3: Infinity", data.withColumn("s3", sql.lit(np.inf)))
    assert_refused("toPandas", data, features="columns")
    assert not spark.sparkContext._jsc.getPersistentRDDs()


def test_every_option_of_the_command_is_a_keyword():
    manual = subprocess.check_output([ROOT / "scripts/sda", "discover", "--help"], text=True)
    options = set(re.findall(r"^ {2,6}--([a-z-]+)", manual, re.MULTILINE)) - {"verbose"}

    with pytest.raises(ValueError, match="It has") as refusal:
        sparksda.discover(VALUES, unknown=1)

    keywords = str(refusal.value).partition("It has: ")[2].rstrip(".").split(", ")
    assert {keyword.replace("_", "-") for keyword in keywords} == options


def test_the_result_prints_and_its_report_saves_and_shows(tmp_path):
    result = sparksda.discover(read(VALUES), read(SAMPLES), group="arm", **QUICK)
    result.report.save(tmp_path / "report.html")

    page = (tmp_path / "report.html").read_bytes().decode()
    assert page.lower().startswith("<!doctype html>")
    assert f'"{result.table.feature[0]}"' in page
    assert html.unescape(re.search('srcdoc="([^"]*)"', result.report._repr_html_())[1]) == page
    assert f"Discoveries: {result.table.selected.sum()} at" in repr(result)
    assert any("Features are in rows" in notice for notice in result.notices)
