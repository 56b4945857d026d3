"""The user's session, and the one that the package starts."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

import sparksda
from study import QUICK, SAMPLES, VALUES

SCRIPT = """
import json, os, sys
import sparksda

environment = dict(os.environ)
result = sparksda.discover(sys.argv[1], sys.argv[2], group="arm", twins=10, alpha=0.2)
spark = sparksda.session()
print(json.dumps({
    "tested": result.summary["tested"],
    "address": spark.conf.get("spark.driver.bindAddress"),
    "page": spark.sparkContext.uiWebUrl,
    "vector": spark._jvm.ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent(),
    "environment": environment == dict(os.environ),
}))
"""


def run_script(directory, **environment):
    return subprocess.run(
        [sys.executable, "-c", SCRIPT, VALUES, SAMPLES],
        cwd=directory,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        check=False,
    )


def test_its_own_session_is_quiet_and_on_loopback(tmp_path):
    run = run_script(tmp_path)

    assert run.stderr == ""
    assert json.loads(run.stdout) == {
        "tested": 90,
        "address": "127.0.0.1",
        "page": None,
        "vector": True,
        "environment": True,
    }
    assert not list(tmp_path.iterdir())


def test_without_java_it_says_what_it_needs(tmp_path):
    run = run_script(tmp_path, JAVA_HOME=str(tmp_path))
    assert "RuntimeError: Spark did not start. It needs Java" in run.stderr


def test_a_users_session_is_used_and_keeps_its_settings(spark):
    def settings():
        context = spark.sparkContext
        return sorted(spark.sql("SET").collect()), sorted(
            context._jsc.getConf().toDebugString().split()
        )

    before = settings()
    sparksda.discover(VALUES, SAMPLES, group="arm", **QUICK)

    assert sparksda.session() is spark
    assert settings() == before


@pytest.mark.usefixtures("spark")
def test_another_version_of_the_jar_is_refused_with_the_line_to_use(monkeypatch):
    sparksda.session()
    monkeypatch.setattr("sparksda._jar.__version__", "9.9")

    with pytest.raises(RuntimeError, match="another version") as error:
        sparksda.session()

    assert f'.config("spark.jars", "{sparksda.jar_path()}")' in str(error.value)
    assert Path(sparksda.jar_path()).is_file()


def test_spark_connect_is_refused(monkeypatch):
    monkeypatch.setenv("SPARK_CONNECT_MODE_ENABLED", "1")  # as PySpark marks such a session
    with pytest.raises(ValueError, match="Spark Connect"):
        sparksda.discover(VALUES, SAMPLES, group="arm")
