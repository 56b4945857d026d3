"""Tables as pandas users really have them."""

import numpy as np
import pandas as pd
import pytest

import sparksda
from study import QUICK, SAMPLES, VALUES, read

pytestmark = pytest.mark.usefixtures("spark")


@pytest.fixture
def values():
    return read(VALUES).drop(columns="chromosome")


@pytest.fixture
def samples():
    return read(SAMPLES)


def table(data, samples, **options):
    return sparksda.discover(data, samples, **({"group": "arm"} | QUICK | options)).table


def test_values_arrive_with_every_digit(samples):
    data = pd.DataFrame(np.random.default_rng(1).normal(size=(5000, 36)), columns=samples.index)
    treated = samples.arm == "treated"

    found = table(data, samples).astype({"feature": int}).set_index("feature").sort_index()

    effects = data.loc[:, treated].mean(axis=1) - data.loc[:, ~treated].mean(axis=1)
    np.testing.assert_allclose(found.effect, effects, rtol=0, atol=1e-14)


@pytest.mark.parametrize(
    "index",
    [
        pd.RangeIndex(1, 91),
        pd.Index(7000 + np.arange(90) // 2, name="ncbi"),
        pd.Index(["NA", "=1+1", 'a\t"b"', "é,\nβ", "007", *(f"g{j % 40}" for j in range(85))]),
    ],
    ids=["from 1", "repeated numbers", "odd and repeated texts"],
)
def test_the_index_holds_the_names(values, samples, index):
    annotated = values.assign(old=values.index)[["old", *values.columns]].set_axis(index)

    found = table(annotated, samples)

    names = dict(zip(values.index, map(str, index), strict=True))
    assert list(found.feature) == [names[old] for old in found.old]
    assert list(found.old) == list(table(values, samples).feature)


def test_numbered_samples_match_by_name_and_not_by_place(values, samples):
    expected = table(values, samples)
    numbered = values.set_axis(range(36), axis="columns")
    sheet = samples.reset_index(drop=True)

    pd.testing.assert_frame_equal(table(numbered, sheet), expected)
    pd.testing.assert_frame_equal(table(numbered, sheet.sample(frac=1, random_state=1)), expected)


def test_annotations_come_back_and_are_not_tested(values):
    centred = values - 8
    annotated = centred.assign(
        chromosome=pd.Categorical(np.arange(90) // 30), symbol=[None, *values.index[1:]]
    )

    found = sparksda.discover(annotated, **QUICK).table

    plain = sparksda.discover(centred, **QUICK).table
    pd.testing.assert_frame_equal(found.drop(columns=["chromosome", "symbol"]), plain)
    by_name = found.set_index("feature")
    assert by_name.chromosome["g89"] == "2"
    assert list(by_name.index[by_name.symbol.isna()]) == ["g0"]


def test_nullable_columns_and_missing_labels(values, samples):
    values.iloc[3, 4] = np.nan
    unlabelled = samples.assign(arm=samples.arm.astype("category").where(samples.index != "s7"))

    with pytest.warns(sparksda.SdaWarning, match="s7"):
        found = table(values.astype("Float64"), unlabelled)

    pd.testing.assert_frame_equal(found, table(values, samples, exclude={"s7"}))
    assert found.set_index("feature").samples["g3"] == 34


def test_a_categorical_covariate_holds_labels(values, samples):
    samples["site"] = np.arange(36) // 12

    found = table(values, samples.astype({"site": "category"}), covariates="age,site")

    labels = table(values, samples, covariates=("age", "site"), categorical="site")
    pd.testing.assert_frame_equal(found, labels)
    assert not found.p_value.equals(table(values, samples, covariates=("age", "site")).p_value)


@pytest.mark.parametrize("labels", [("high, late", "low\\"), (1.0, 0), (True, False), (1e-5, 0.1)])
def test_labels_keep_their_python_types(values, samples, labels):
    relabelled = samples.assign(arm=samples.arm.map({"treated": labels[0], "control": labels[1]}))

    both = table(values, relabelled, contrast=[labels, labels[::-1]])

    effects = table(values, samples, contrast="treated,control").effect
    np.testing.assert_allclose(both.effect, [*effects, *-effects])


def test_a_table_stands_for_any_file(values, samples, tmp_path):
    model = pd.DataFrame({"one": 1, "age": samples.age, "treated": 1 * (samples.arm == "treated")})
    found = table(values, None, group=None, design_matrix=model, coefficient=["treated", "age"])
    adjusted = table(values, samples, covariates=["age"])
    np.testing.assert_allclose(found.p_value[found.contrast == "treated"], adjusted.p_value)

    covariance = 0.5 ** np.abs(np.subtract.outer(range(90), range(90)))
    np.savetxt(tmp_path / "known.csv", covariance, delimiter=",")
    truth = pd.DataFrame({"effect": 1.0 * (np.arange(90) % 5 == 0)}, index=values.index)
    given, saved = (
        sparksda.screen(values, samples, group="arm", splits=2, known_covariance=known, truth=truth)
        for known in (covariance, tmp_path / "known.csv")
    )
    pd.testing.assert_frame_equal(given.table, saved.table)
    assert given.summary["truth"]["true_effects"] == 18


def test_the_callers_tables_are_unchanged(values, samples):
    before = values.copy(), samples.copy()
    table(values, samples)
    pd.testing.assert_frame_equal(values, before[0])
    pd.testing.assert_frame_equal(samples, before[1])
