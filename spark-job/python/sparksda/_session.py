"""Finds the user's Spark session, or starts a local one."""

import os
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from pyspark import SparkConf, SparkContext
from pyspark.errors import PySparkRuntimeError
from pyspark.java_gateway import launch_gateway
from pyspark.sql import SparkSession
from pyspark.sql.utils import is_remote

from sparksda._errors import call_java
from sparksda._jar import bridge, load_on_driver, send_to_executors

_SHARE_OF_MEMORY = 0.5
_CONTAINER_LIMITS = ("/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes")
_NO_CONNECT = (
    "sparksda runs inside Spark's driver, which Spark Connect does not allow, so use a classic"
    " session, made without remote(...) and SPARK_REMOTE."
)


def session(*, verbose: bool = False) -> SparkSession:
    """Returns the active Spark session, or else a new local one, with the jar loaded.

    No setting of a running session changes. A new one uses all cores and up to half of the memory,
    listens on loopback only, and shows Spark's log only if `verbose`.
    """
    running = SparkContext._active_spark_context is not None
    if is_remote() or ("SPARK_REMOTE" in os.environ and not running):
        raise ValueError(_NO_CONNECT)
    if not running and not _has_a_chosen_master():
        _start_local_context(verbose)
    return with_jar(SparkSession.getActiveSession() or SparkSession.builder.getOrCreate())


def with_jar(spark: SparkSession) -> SparkSession:
    """Loads the jar into a session, on its driver and its executors."""
    load_on_driver()
    send_to_executors(spark.sparkContext)
    return spark


def refuse_connect(value: object) -> None:
    """Refuses a DataFrame of Spark Connect, whose classes cannot be imported without gRPC."""
    if type(value).__module__.startswith("pyspark.sql.connect"):
        raise ValueError(_NO_CONNECT)


def _has_a_chosen_master() -> bool:
    """Whether spark-submit runs this script, or PySpark has been told where to connect."""
    submitted = "PYSPARK_GATEWAY_PORT" in os.environ
    return submitted or "--master" in os.environ.get("PYSPARK_SUBMIT_ARGS", "")


def _start_local_context(verbose: bool) -> None:
    with _environment_for_java():
        if SparkContext._gateway is None:
            _start_java(verbose)
        load_on_driver()
        conf = SparkConf(_jconf=bridge().PythonSupport.localSettings())
        call_java(lambda: SparkContext(conf=conf), verbose=verbose)


def _start_java(verbose: bool) -> None:
    conf = SparkConf().setMaster("local[*]")
    if "SPARK_DRIVER_MEMORY" not in os.environ and hasattr(os, "sysconf"):
        conf.set("spark.driver.memory", f"{int(_SHARE_OF_MEMORY * _memory()) >> 20}m")
    # No flag silences the JVM's own notices, so its standard error goes to a file.
    with tempfile.TemporaryFile() as log:
        try:
            gateway = launch_gateway(conf, {} if verbose else {"stderr": log})
        except PySparkRuntimeError:
            log.seek(0)
            raise RuntimeError(
                "Spark did not start. It needs Java 17 or 21, on the PATH or in JAVA_HOME.\n"
                + log.read().decode(errors="replace")
            ) from None
    SparkContext._ensure_initialized(gateway=gateway)


def _memory() -> int:
    """The bytes of this machine, or of this container."""
    limits = [os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")]
    for file in map(Path, _CONTAINER_LIMITS):
        if file.exists() and (limit := file.read_text().strip()).isdigit():
            limits.append(int(limit))
    return min(limits)


@contextmanager
def _environment_for_java() -> Iterator[None]:
    """PySpark hands this process's environment to the JVM, and takes no other."""
    before = dict(os.environ)
    flags = before.get("SPARK_SUBMIT_OPTS", "")
    ours = {
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARK_SUBMIT_OPTS": f"{flags} --add-modules=jdk.incubator.vector",
        "PYSPARK_PYTHON": before.get("PYSPARK_PYTHON", sys.executable),
        # One task uses one thread, BLAS included.
        "OPENBLAS_NUM_THREADS": "1",
        "MKL_NUM_THREADS": "1",
    }
    os.environ.update(ours)
    try:
        yield
    finally:
        for name in ours:
            if name in before:
                os.environ[name] = before[name]
            else:
                del os.environ[name]
