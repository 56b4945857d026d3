"""False discovery rate control under dependence: spark-sda's commands and MLlib stage in Python.

    import sparksda

    result = sparksda.discover(data, samples, group="group", contrast=("treated", "control"))
    result.table[result.table.selected]

All statistics are computed by the jar that this package carries.
"""

from sparksda._commands import discover, screen
from sparksda._jar import jar_path
from sparksda._result import Report, Result, SdaWarning
from sparksda._session import session
from sparksda._version import __version__
from sparksda.ml import SdaSelector, SdaSelectorModel

__all__ = [
    "Report",
    "Result",
    "SdaSelector",
    "SdaSelectorModel",
    "SdaWarning",
    "__version__",
    "discover",
    "jar_path",
    "screen",
    "session",
]
