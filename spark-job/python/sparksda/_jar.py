"""Puts the jar on the class path of a Spark that is already running."""

from pathlib import Path
from typing import Any

from pyspark import SparkContext

from sparksda._version import __version__

_JAR = Path(__file__).resolve().with_name("sda.jar")
_IN_EVERY_RELEASE = "org/sparksda/cli/Main.class"
_BRIDGE = "org/sparksda/python/PythonSupport.class"


def jar_path() -> str:
    """Returns the path of the jar, as `spark.jars` and `spark-submit --jars` take it."""
    return str(_JAR)


def bridge() -> Any:
    """Returns the Java package that serves this one. The driver must have loaded the jar."""
    jvm: Any = SparkContext._jvm
    return jvm.org.sparksda.python


def load_on_driver() -> None:
    """Adds the jar to the class loader that `--jars` would have added it to."""
    jvm: Any = SparkContext._jvm
    loader = jvm.java.lang.Thread.currentThread().getContextClassLoader()
    if loader.getResource(_IN_EVERY_RELEASE) is None:
        mutable = jvm.java.lang.Class.forName("org.apache.spark.util.MutableURLClassLoader")
        if not mutable.isInstance(loader):
            raise _cannot_load("This Spark takes no further jars while it runs")
        loader.addURL(jvm.java.io.File(jar_path()).toURI().toURL())
    if loader.getResource(_BRIDGE) is None or bridge().PythonSupport.version() != __version__:
        raise _cannot_load(f"This Spark has loaded another version of sda.jar than {__version__}")


def send_to_executors(context: SparkContext) -> None:
    """Has each executor fetch the jar before its next task, as `--jars` does."""
    scala: Any = context._jsc.sc()
    # A local executor's class loader is a child of the driver's.
    if not scala.isLocal() and f"/{_JAR.name}" not in scala.listJars().mkString(" "):
        scala.addJar(_JAR.as_uri())


def _cannot_load(reason: str) -> RuntimeError:
    return RuntimeError(
        f"{reason}. Start Python again, and make the session with this line:\n"
        f'    SparkSession.builder.config("spark.jars", "{_JAR.as_posix()}").getOrCreate()'
    )
