"""The build back end (PEP 517). It needs no other Python package, only a JDK and Maven.

A wheel is a zip archive of the sources, the jar and three files that describe them.
"""

import base64
import hashlib
import subprocess
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

_SOURCES = Path(__file__).resolve().parents[1]
_ROOT = _SOURCES.parents[1]
_TAG = "py3-none-any"
_READABLE_FILE = 0o100644 << 16

_METADATA = """\
Metadata-Version: 2.1
Name: sparksda
Version: {version}
Summary: False discovery rate control under dependence, on Apache Spark
Requires-Python: >=3.10
Requires-Dist: numpy>=1.22
Requires-Dist: pandas>=1.5
Requires-Dist: pyspark>=3.5,<5
Description-Content-Type: text/markdown

{manual}"""

_WHEEL = f"""\
Wheel-Version: 1.0
Generator: sparksda_build
Root-Is-Purelib: true
Tag: {_TAG}
"""


class UnsupportedOperation(Exception):  # noqa: N818 (PEP 517 names it)
    """Tells a front end to build the wheel straight from the checkout."""


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("The source distribution is the git repository. Build a wheel.")


def build_wheel(
    wheel_directory: str, config_settings: object = None, metadata_directory: object = None
) -> str:
    version = _build_jar()
    info = f"sparksda-{version}.dist-info"
    manual = (_ROOT / "docs/python.md").read_text(encoding="utf-8")
    files = _package_files() | {
        f"{info}/METADATA": _METADATA.format(version=version, manual=manual).encode(),
        f"{info}/WHEEL": _WHEEL.encode(),
        f"{info}/NOTICE": (_ROOT / "NOTICE").read_bytes(),
    }
    record = [f"{name},sha256={_digest(data)},{len(data)}\n" for name, data in files.items()]
    files[f"{info}/RECORD"] = "".join([*record, f"{info}/RECORD,,\n"]).encode()

    wheel = f"sparksda-{version}-{_TAG}.whl"
    with ZipFile(Path(wheel_directory, wheel), "w") as archive:
        for name, data in files.items():
            entry = ZipInfo(name)  # without a time, so that the same files give the same wheel
            entry.external_attr = _READABLE_FILE
            archive.writestr(entry, data, ZIP_DEFLATED)
    return wheel


def _build_jar() -> str:
    """Returns the version. The launcher builds the jar if that is missing or stale."""
    launcher = ["bash", str(_ROOT / "scripts/sda"), "--version"]
    return subprocess.check_output(launcher, text=True).split()[-1]


def _package_files() -> dict[str, bytes]:
    patterns = ("sparksda/*.py", "sparksda/py.typed", "org/sparksda/*.py")
    sources = sorted(file for pattern in patterns for file in _SOURCES.glob(pattern))
    files = {file.relative_to(_SOURCES).as_posix(): file.read_bytes() for file in sources}
    return files | {"sparksda/sda.jar": (_ROOT / "spark-job/target/sda.jar").read_bytes()}


def _digest(data: bytes) -> str:
    return base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
