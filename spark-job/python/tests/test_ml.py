"""SdaSelector in pyspark.ml, and pipelines that cross between the languages."""

import pytest
from pyspark.ml import Pipeline, PipelineModel
from pyspark.ml.linalg import Vectors

import sparksda
from sparksda.ml import SdaSelector, SdaSelectorModel
from study import RELEASED, SAMPLES, VALUES, read

LIBRARY = RELEASED / "library"
#: What the release's model selected, and its q-values, by their lines' first words.
MODEL = {
    line.split("\t")[0]: line.split("\t")[1:]
    for line in (LIBRARY / "model.tsv").read_text().splitlines()
}
SELECTED = [int(index) for index in MODEL["selected"]]


@pytest.fixture(scope="module")
def training(spark):
    sparksda.session()
    values, samples = read(VALUES), read(SAMPLES)
    rows = [
        (Vectors.dense(values[name].to_numpy()), float(sample.arm == "treated"), float(sample.age))
        for name, sample in samples.iterrows()
    ]
    return spark.createDataFrame(rows, ["features", "label", "age"]).cache()


def test_the_releases_model_loads_and_transforms(training):
    pipeline = PipelineModel.load(str(LIBRARY / "model"))

    (model,) = pipeline.stages
    assert isinstance(model, SdaSelectorModel)
    assert model.selectedFeatures == SELECTED
    assert model.qValues == [float(q) for q in MODEL["q"]]
    assert (model.getAlpha(), model.getOptions()) == (0.2, ["precision=banded"])
    assert list(pipeline.transform(training).first().kept) == [float(x) for x in MODEL["kept"]]


def test_the_releases_pipeline_loads_and_selects_the_same(training):
    pipeline = Pipeline.load(str(LIBRARY / "pipeline"))
    assert pipeline.fit(training).stages[0].selectedFeatures == SELECTED


def test_what_python_saves_loads_in_java_and_in_python(spark, training, tmp_path):
    selector = SdaSelector(outputCol="kept", covariateCols=["age"], contrast=(1.0, 0), splits=10)
    selector.setOptions(["precision=banded"])
    pipeline = Pipeline(stages=[selector]).fit(training, {selector.alpha: 0.2})
    pipeline.save(str(tmp_path / "model"))
    selector.save(str(tmp_path / "selector"))

    in_java = spark._jvm.org.apache.spark.ml.PipelineModel.load(str(tmp_path / "model")).stages()[0]
    assert list(in_java.selectedFeatures()) == SELECTED
    assert (in_java.getAlpha(), in_java.getOutputCol()) == (0.2, "kept")
    loaded = SdaSelector.load(str(tmp_path / "selector"))
    assert (loaded.uid, loaded.getContrast(), loaded.getAlpha()) == (selector.uid, ["1", "0"], 0.1)
    (stage,) = (tmp_path / "model/stages").iterdir()
    assert SdaSelectorModel.load(str(stage)).effects == pipeline.stages[0].effects


@pytest.mark.usefixtures("spark")
def test_it_has_javas_parameters_and_defaults():
    selector = SdaSelector()

    in_java = {param.name() for param in selector._java_obj.params()}
    assert {param.name for param in selector.params} == in_java
    assert (selector.getSeed(), selector.getLabelType()) == (1, "categorical")
    assert not selector.isDefined("splits")


def test_refusals_and_warnings_are_pythons(training, tmp_path):
    with pytest.raises(ValueError, match="no column arm"):
        SdaSelector(labelCol="arm").fit(training)
    with pytest.raises(ValueError, match="alpha"):
        SdaSelector(alpha=2).fit(training)
    with pytest.raises(ValueError, match="does not exist"):
        SdaSelectorModel.load(str(tmp_path))
    with pytest.raises(TypeError, match="no parameter alfa"):
        SdaSelector(alfa=0.1)
    with pytest.warns(sparksda.SdaWarning, match="Left out"):
        SdaSelector(splits=2, covariateCols=["age"]).fit(training.replace(55.0, None, "age"))
