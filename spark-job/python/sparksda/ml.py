"""`SdaSelector` and its model, for pyspark.ml. Both wrap the Java stages, and save as those do."""

import warnings
from collections.abc import Iterable
from typing import Any, TypeVar

from py4j.java_collections import JavaArray
from pyspark.ml.param import Param, Params, TypeConverters
from pyspark.ml.param.shared import HasFeaturesCol, HasLabelCol, HasOutputCol, HasSeed
from pyspark.ml.util import JavaMLReadable, JavaMLReader, JavaMLWritable
from pyspark.ml.wrapper import JavaEstimator, JavaModel, JavaParams
from pyspark.sql import DataFrame

from sparksda._errors import call_java
from sparksda._result import SdaWarning
from sparksda._session import refuse_connect, session
from sparksda._texts import text

__all__ = ["SdaSelector", "SdaSelectorModel"]

_JAVA_PACKAGE = "org.sparksda.ml"

_Stage = TypeVar("_Stage", bound="_SdaSelectorParams")
_Saved = TypeVar("_Saved", bound=JavaMLReadable[Any])


def _param(name: str, doc: str, converter: Any) -> Param[Any]:
    return Param(Params._dummy(), name, doc, typeConverter=converter)


def _to_labels(labels: Any) -> list[str]:
    if isinstance(labels, str) or not isinstance(labels, Iterable):
        raise TypeError(f"{labels!r} is no list of labels.")
    return [text(label) for label in labels]


class _Reader(JavaMLReader[_Saved]):
    """PySpark's own reader would look for a Java class of the Python class's name."""

    def __init__(self, clazz: type[_Saved]) -> None:
        session()
        super().__init__(clazz)

    @classmethod
    def _java_loader_class(cls, clazz: type[JavaMLReadable[Any]]) -> str:
        is_model = issubclass(clazz, SdaSelectorModel)
        return f"{_JAVA_PACKAGE}.{'SdaSelectorModel' if is_model else 'SdaSelector'}"

    def load(self, path: str) -> _Saved:
        load = super().load
        return call_java(lambda: load(path))


class _SdaSelectorParams(JavaParams, HasFeaturesCol, HasLabelCol, HasOutputCol, HasSeed):
    """The parameters of both stages. Their defaults come from Java."""

    labelType: Param[str] = _param(
        "labelType", "categorical, continuous or none", TypeConverters.toString
    )
    contrast: Param[list[str]] = _param(
        "contrast", "the labels A and B, for the effect A minus B", _to_labels
    )
    pairCol: Param[str] = _param(
        "pairCol", "the column that names each sample's pair", TypeConverters.toString
    )
    subjectCol: Param[str] = _param(
        "subjectCol", "the column that names each sample's subject", TypeConverters.toString
    )
    covariateCols: Param[list[str]] = _param(
        "covariateCols", "the columns to adjust for", TypeConverters.toListString
    )
    alpha: Param[float] = _param(
        "alpha", "the false discovery rate, in (0, 1)", TypeConverters.toFloat
    )
    splits: Param[int] = _param("splits", "the number of splits", TypeConverters.toInt)
    topVariance: Param[float] = _param(
        "topVariance", "how many, or what share, to test", TypeConverters.toFloat
    )
    options: Param[list[str]] = _param(
        "options", "other options, as name=value", TypeConverters.toListString
    )

    def getLabelType(self) -> str:
        return self.getOrDefault(self.labelType)

    def getContrast(self) -> list[str]:
        return self.getOrDefault(self.contrast)

    def getPairCol(self) -> str:
        return self.getOrDefault(self.pairCol)

    def getSubjectCol(self) -> str:
        return self.getOrDefault(self.subjectCol)

    def getCovariateCols(self) -> list[str]:
        return self.getOrDefault(self.covariateCols)

    def getAlpha(self) -> float:
        return self.getOrDefault(self.alpha)

    def getSplits(self) -> int:
        return self.getOrDefault(self.splits)

    def getTopVariance(self) -> float:
        return self.getOrDefault(self.topVariance)

    def getOptions(self) -> list[str]:
        return self.getOrDefault(self.options)

    def setFeaturesCol(self: _Stage, value: str) -> _Stage:
        return self._set(featuresCol=value)

    def setOutputCol(self: _Stage, value: str) -> _Stage:
        return self._set(outputCol=value)

    def _transfer_params_from_java(self) -> None:
        """Java's defaults replace PySpark's, whose seed differs from process to process."""
        super()._transfer_params_from_java()
        stage: Any = self._java_obj
        for param in self.params:
            default = stage.getDefault(stage.getParam(param.name))
            if default.isDefined():
                value = default.get()
                self._setDefault(
                    **{param.name: list(value) if isinstance(value, JavaArray) else value}
                )

    def _make_java_param_pair(self, param: Param[Any], value: Any) -> Any:
        """Java checks a value here."""
        make = super()._make_java_param_pair
        return call_java(lambda: make(param, value))


class SdaSelector(
    JavaEstimator["SdaSelectorModel"],
    _SdaSelectorParams,
    JavaMLReadable["SdaSelector"],
    JavaMLWritable,
):
    """Selects the features that are related to the label, and holds the false discovery rate.

        selector = SdaSelector(outputCol="selected", alpha=0.05, options=["method=wsda"])

    It follows `UnivariateFeatureSelector`: a row for each sample, a column of vectors, and a label.
    `fit` collects the samples to the driver, and runs the splits on the executors. The splits
    follow the rows' order. Each parameter is a keyword, and `explainParams()` lists them.
    """

    def __init__(self, **params: Any) -> None:
        super().__init__()
        session()
        self._java_obj = self._new_java_obj(f"{_JAVA_PACKAGE}.SdaSelector", self.uid)
        self._transfer_params_from_java()
        self.setParams(**params)

    @classmethod
    def read(cls) -> JavaMLReader["SdaSelector"]:
        return _Reader(cls)

    def setParams(self, **params: Any) -> "SdaSelector":
        """Sets the parameters that are not None."""
        for name in params:
            if not isinstance(getattr(self, name, None), Param):
                known = ", ".join(param.name for param in self.params)
                raise TypeError(f"SdaSelector has no parameter {name}. It has: {known}.")
        return self._set(**{name: value for name, value in params.items() if value is not None})

    def setLabelCol(self, value: str) -> "SdaSelector":
        return self._set(labelCol=value)

    def setLabelType(self, value: str) -> "SdaSelector":
        return self._set(labelType=value)

    def setContrast(self, value: list[Any] | tuple[Any, Any]) -> "SdaSelector":
        return self._set(contrast=value)

    def setPairCol(self, value: str) -> "SdaSelector":
        return self._set(pairCol=value)

    def setSubjectCol(self, value: str) -> "SdaSelector":
        return self._set(subjectCol=value)

    def setCovariateCols(self, value: list[str]) -> "SdaSelector":
        return self._set(covariateCols=value)

    def setAlpha(self, value: float) -> "SdaSelector":
        return self._set(alpha=value)

    def setSeed(self, value: int) -> "SdaSelector":
        return self._set(seed=value)

    def setSplits(self, value: int) -> "SdaSelector":
        return self._set(splits=value)

    def setTopVariance(self, value: float) -> "SdaSelector":
        return self._set(topVariance=value)

    def setOptions(self, value: list[str]) -> "SdaSelector":
        return self._set(options=value)

    def _create_model(self, java_model: Any) -> "SdaSelectorModel":
        return SdaSelectorModel(java_model)

    def _fit(self, dataset: DataFrame) -> "SdaSelectorModel":
        refuse_connect(dataset)
        session()
        fit = super()._fit
        model = call_java(lambda: fit(dataset))
        for message in model.warnings:
            warnings.warn(message, SdaWarning, stacklevel=3)
        return model


class SdaSelectorModel(
    JavaModel, _SdaSelectorParams, JavaMLReadable["SdaSelectorModel"], JavaMLWritable
):
    """Adds a column of vectors with the selected features. If there are none, their size is 0."""

    @classmethod
    def read(cls) -> JavaMLReader["SdaSelectorModel"]:
        return _Reader(cls)

    @property
    def selectedFeatures(self) -> list[int]:
        """The indices of the selected features, ascending."""
        return list(self._call_java("selectedFeatures"))

    @property
    def qValues(self) -> list[float]:
        """For each feature the smallest alpha at which it is selected; NaN if it was not tested."""
        return list(self._call_java("qValues"))

    @property
    def effects(self) -> list[float]:
        """Each feature's effect on all the samples."""
        return list(self._call_java("effects"))

    @property
    def comparison(self) -> str:
        """What the effect is, in words, with its direction."""
        return str(self._call_java("comparison"))

    @property
    def warnings(self) -> list[str]:
        """What the fit left out or found amiss, in sentences."""
        return list(self._call_java("warnings"))

    def _transform(self, dataset: DataFrame) -> DataFrame:
        refuse_connect(dataset)
        session()
        transform = super()._transform
        return call_java(lambda: transform(dataset))
