"""The version, which the build takes from the pom for the wheel and the jar alike."""

from importlib.metadata import version

__version__ = version("sparksda")
