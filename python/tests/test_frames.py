"""Frames from pandas, polars and pyarrow, missing values, and other input as people have it."""

import pickle
import warnings

import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
import sympy
from sklearn.decomposition import PCA
from sklearn.linear_model import Ridge
from sklearn.pipeline import make_pipeline

import efmsig
from efmsig import exact
from efmsig.sklearn import SignatureFeatures
from support import assert_close, assert_same, walk

HOURS = np.array([0, 1, 3, 4, 9, 30])
X = np.array([[1.0, 5], [2, 3], [4, 4], [3, 8], [0, 1], [2, 2]])
WHEN = pd.Timestamp("2024-03-30 20:00", tz="Europe/Paris") + pd.to_timedelta(HOURS, unit="h")
FRAME = pd.DataFrame({"a": X[:, 0], "when": WHEN, "b": X[:, 1].astype(int)})
EXPECTED = efmsig.stream(X, 2, 0.5, times=HOURS / 24)
LIBRARIES = pytest.mark.parametrize("of", [pd.DataFrame, pl.from_pandas, pa.table])


@LIBRARIES
def test_every_library_gives_its_dates_and_names(of):
    frame, channels = of(FRAME), of(FRAME[["a", "b"]])
    assert_close(efmsig.stream(frame, 2, 0.5, times="when"), EXPECTED)
    assert_close(efmsig.stream(channels, 2, 0.5, times=frame["when"]), EXPECTED)
    for time in (1, "when"):
        assert_close(SignatureFeatures(2, 0.5, time=time).fit_transform(frame), EXPECTED)
    both = efmsig.signature([frame, of(FRAME[:4])], 2, 0.5, times="when")
    assert_close(both, EXPECTED[[5, 3]])
    slopes = efmsig.signature_vjp(frame, EXPECTED[-1], 2, 0.5, times="when").x
    assert_close(slopes, efmsig.signature_vjp(X, EXPECTED[-1], 2, 0.5, times=HOURS / 24).x)
    for call in (lambda: efmsig.signature(frame, 2, 0.5), lambda: SignatureFeatures().fit(frame)):
        with pytest.raises((ValueError, TypeError), match="real numbers|DateTime|Timestamp"):
            call()
    with pytest.raises(ValueError, match="column 'b' in place 0"):
        efmsig.signature([channels, of(FRAME[["b", "a"]])], 2, 0.5)


def test_every_library_gives_the_same_model():
    rain = walk(60, 1)[:, 0]
    dates = pd.date_range("2024-01-01", periods=60)
    table = pd.DataFrame({"day": dates, "rain": rain, "y": pd.Series(rain).ewm(3).mean()})
    table.loc[7, "rain"] = None
    model = efmsig.fit(table, "y")
    for of in (pl.from_pandas, pa.table):
        assert_same(efmsig.fit(of(table), "y").outside(of(table)), model.outside(table))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            assert_same(model.predict(of(table)), model.predict(table))
    with pytest.raises(ValueError, match="'rain' is missing at row 7"):
        efmsig.fit(table, "y", missing="error")
    skipped, dropped = efmsig.fit(table, "y", missing="skip"), efmsig.fit(table.dropna(), "y")
    assert skipped.report == dropped.report


def test_an_uneven_index_is_used_or_warned_of():
    indexed = FRAME.set_index("when")
    assert_close(efmsig.stream(indexed, 2, 0.5, times="index"), EXPECTED)
    with pytest.warns(UserWarning, match='times="index"') as caught:
        assert_same(efmsig.stream(indexed, 2, 0.5), efmsig.stream(X, 2, 0.5))
    assert caught[0].filename == __file__
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        efmsig.stream(indexed.set_index(pd.date_range(WHEN[0], periods=6)), 2, 0.5)


@LIBRARIES
def test_missing_values_are_skipped_or_held(of):
    table = FRAME.assign(a=[None, 2, 4, 3, 0, 2], b=pd.array([5, 3, 4, None, 1, 2], "Int64"))
    with pytest.raises(ValueError, match="NaN"):
        efmsig.stream(of(table), 2, 0.5, times="when")
    kept, held = [1, 2, 4, 5], X.copy()
    held[3, 1] = 4
    expected = {
        "skip": efmsig.stream(X[kept], 2, 0.5, times=HOURS[kept] / 24)[[0, 0, 1, 1, 2, 3]],
        "hold": efmsig.stream(held[1:], 2, 0.5, times=HOURS[1:] / 24)[[0, 0, 1, 2, 3, 4]],
    }
    for missing, rows in expected.items():
        assert_close(efmsig.stream(of(table), 2, 0.5, times="when", missing=missing), rows)
        features = SignatureFeatures(2, 0.5, time="when", missing=missing).fit(of(table[:3]))
        assert_close(features.transform(of(table[3:].reset_index(drop=True))), rows[3:])


def test_the_time_of_a_skipped_sample_still_passes():
    gap = np.ma.masked_equal(X, 8)
    expected = efmsig.signature(X[[0, 1, 2, 4, 5]], 2, 0.5, times=[0, 2, 4, 8, 10])
    for other in (X, X[:3]):
        rows = efmsig.signature([gap, other], 2, 0.5, dt=2.0, missing="skip")
        assert_close(rows, [expected, efmsig.signature(other, 2, 0.5, dt=2.0)])
    times = [0, 2, 4, np.nan, 8, 10]
    assert_close(efmsig.signature(X, 2, 0.5, times=times, missing="hold"), expected)
    with pytest.raises(ValueError, match="every sample lacks a value.*channel 2"):
        efmsig.signature(X * [1, np.nan], 2, 0.5, missing="hold")


def test_training_rows_are_known_despite_rounding():
    x = walk(300, 3)
    pipelines = [
        make_pipeline(
            PCA(2, svd_solver="full"), SignatureFeatures(2, 0.02, history=history), Ridge()
        )
        for history in ("train", "none")
    ]
    assert_close(*(pipeline.fit(x, x[:, 0]).predict(x) for pipeline in pipelines), 1e-9)


def test_two_maps_of_one_file(tmp_path):
    x, out = walk(5000, 1), np.memmap(tmp_path / "file", np.float64, "w+", shape=(5000, 6))
    mapped = np.memmap(tmp_path / "file", np.float64, "r+", shape=(5000, 1))
    mapped[:] = x
    assert_same(efmsig.stream(mapped, 2, 0.5, out=out), efmsig.stream(x, 2, 0.5))


def test_labels_are_words_and_timedeltas_are_steps():
    live = efmsig.Stream(2, 2, half_life="2d", words=["s_1_0"], time_unit="h")
    live = pickle.loads(pickle.dumps(live))
    live.push(pd.Timedelta(minutes=90), [1, -2])
    assert_close(live.values, efmsig.signature(X[:2], 2, half_life=48, dt=1.5, words=[(1, 0)]))
    daily = efmsig.Stream(1, 1, 0.0)
    daily.push(np.timedelta64(12, "h"), [0])
    assert daily[0] == 0.5


def test_sympy_gets_objects_of_any_size():
    formula = exact.linear(1, 2)[1, 0]
    assert sympy.sympify(formula) == sympy.sympify(formula.render("sympy"))
    for value in (formula, exact.Expr("7^6000"), exact.Expr("exp(1)"), exact.Expr("-1/3*a^2/b")):
        assert exact.Expr(value.to_sympy()) == value
    assert exact.Expr("7^6000").to_sympy() == 7**6000
    terms = exact.Expr(" + ".join(f"a{k}*b{k % 7}^2" for k in range(5000)))
    assert len(terms.to_sympy().args) == 5000
    assert exact.Expr("a - 2*b").substitute(a="b", b="a") == exact.Expr("b - 2*a")
