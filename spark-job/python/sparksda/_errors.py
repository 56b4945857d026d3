"""Turns Java's exceptions into Python's, with the product's message and no Java trace."""

from collections.abc import Callable
from typing import Any, TypeVar

from py4j.protocol import Py4JJavaError
from pyspark.errors.exceptions.captured import CapturedException

from sparksda._jar import bridge

T = TypeVar("T")

_MORE_MEMORY = (
    " In Python, set spark.driver.memory in the session's builder, or SPARK_DRIVER_MEMORY before"
    " sparksda starts a session."
)


def call_java(call: Callable[[], T], *, verbose: bool = False) -> T:
    """Runs a call into the JVM.

    Raises ValueError for bad input, and RuntimeError for any other failure. With `verbose`, the
    latter is left as PySpark raises it, with its Java trace.
    """
    try:
        return call()
    except (Py4JJavaError, CapturedException) as error:
        thrown = _java_exception(error)
        if thrown is None:
            raise
        support = bridge().PythonSupport
        refused = support.isRefusal(thrown)
        if verbose and not refused:
            raise
        message = str(support.explain(thrown))
    # Raised outside the handler, so that the Java exception is not even the context.
    if "--driver-memory" in message:
        message += _MORE_MEMORY
    raise ValueError(message) if refused else RuntimeError(message)


def _java_exception(error: Py4JJavaError | CapturedException) -> Any:
    return error.java_exception if isinstance(error, Py4JJavaError) else error._origin
