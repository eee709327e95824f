"""The scikit-learn transformer, and what it does with the history before a test fold."""

import numpy as np
import pandas as pd
import pytest
from sklearn.linear_model import Ridge
from sklearn.model_selection import GridSearchCV, TimeSeriesSplit
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler
from sklearn.utils.estimator_checks import check_estimator

import efmsig
from efmsig.sklearn import SignatureFeatures
from support import assert_close, walk

X = walk(60, 2)
HOURS = np.random.default_rng(2).integers(0, 30, 60).cumsum()
HOURS[40] = HOURS[39]
DATES = pd.to_datetime(HOURS, unit="h", utc=True).tz_convert("Europe/Paris")
FRAME = pd.DataFrame({"a": X[:, 0], "when": DATES, "b": X[:, 1]})


@pytest.mark.parametrize(
    "options", [{}, {"start": "flat", "dt": 0.5}, {"log": True}, {"words": [(2, 0, 1), (1, 1)]}]
)
def test_a_test_fold_goes_on_from_the_training_rows(options):
    whole = efmsig.stream(X, 3, [0.1, 0.2, 0.3], **options)
    features = SignatureFeatures(3, [0.1, 0.2, 0.3], **options)
    assert_close(features.fit_transform(X[:40]), whole[:40])
    for rows in (slice(40, None), slice(40, 41), slice(40), slice(10), slice(None)):
        assert_close(features.transform(X[rows]), whole[rows])


def test_one_row_equal_to_the_first_is_still_the_next_one():
    features = SignatureFeatures(2, 0.1).fit(X)
    assert_close(features.transform(X[:1]), efmsig.stream([*X, X[0]], 2, 0.1)[-1:])


@pytest.mark.parametrize(
    ("table", "time"),
    [(FRAME, "when"), (FRAME.set_index("when"), "index"), (np.c_[X, HOURS / 24], -1)],
)
def test_times_say_which_training_rows_come_before(table, time):
    whole = efmsig.stream(X, 2, 0.1, times=HOURS / 24)
    features = SignatureFeatures(2, 0.1, time=time).fit(table[:40])
    for rows in (slice(40, None), slice(20, 50), slice(39, 45), slice(None)):
        assert_close(features.transform(table[rows]), whole[rows])
    kept = np.r_[:40, 45:60]
    over_the_gap = efmsig.stream(X[kept], 2, 0.1, times=HOURS[kept] / 24)
    assert_close(features.transform(table[45:]), over_the_gap[40:])


def test_without_history_every_call_starts_anew():
    features = SignatureFeatures(2, 0.1, history="none").fit(X[:40])
    assert_close(features.transform(X[40:]), efmsig.stream(X[40:], 2, 0.1))


def test_a_grid_search_finds_the_rate_of_a_process():
    w, y = efmsig.simulate.ou(0.05, horizon=600, steps=600)[0].T
    pipeline = make_pipeline(SignatureFeatures(1, time_letter=False), StandardScaler(), Ridge(1e-6))
    grid = {
        "signaturefeatures__rates": [0.01, 0.05, 0.25],
        "signaturefeatures__history": ["none", "train"],
    }
    search = GridSearchCV(pipeline, grid, cv=TimeSeriesSplit(4), error_score="raise")
    search.fit(w[:, None], y)
    assert list(search.best_params_.values()) == ["train", 0.05]
    assert search.best_score_ > 0.999


def test_features_have_names():
    features = SignatureFeatures(2, 0.1, time="when").set_output(transform="pandas")
    for table in (features.fit_transform(FRAME[5:40]), features.transform(FRAME[5:])):
        assert list(table.columns) == efmsig.labels(2, 2)
        assert table.index[0] == 5
    with pytest.raises(ValueError, match="feature names"):
        features.transform(FRAME[["b", "when", "a"]])


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"time": "date"}, "time is 'date', expected one of"),
        ({"time": "when", "history": "all"}, "history is 'all'"),
        ({"time": "when", "rates": [1, 2]}, "got 2"),
        ({"time": 1, "dt": 2}, "both times and dt"),
    ],
)
def test_fit_refuses_bad_parameters(options, message):
    with pytest.raises(ValueError, match=message):
        SignatureFeatures(**options).fit(FRAME)


def test_scikit_learn_accepts_it_but_for_the_order_of_rows():
    results = check_estimator(SignatureFeatures(), on_skip=None, on_fail=None)
    failed = {result["check_name"] for result in results if result["status"] == "failed"}
    assert failed == {"check_methods_sample_order_invariance", "check_methods_subset_invariance"}
