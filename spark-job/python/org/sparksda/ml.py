"""PySpark loads a saved stage by importing its Java class name, so the stages have these too."""

from sparksda.ml import SdaSelector, SdaSelectorModel

__all__ = ["SdaSelector", "SdaSelectorModel"]
