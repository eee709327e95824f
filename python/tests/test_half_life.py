"""`half_life` in place of `rates`, in every call that has rates."""

import datetime
import pickle

import dask.array as da
import numpy as np
import pandas as pd
import pytest
from sklearn.base import clone

import efmsig
import efmsig.dask
from efmsig.sklearn import SignatureFeatures
from support import assert_close, assert_same, walk

X = walk(12, 1)
STATE = efmsig.signature(X, 2, 1.0)
HOURS = np.arange(12) ** 2
DATES = np.datetime64("2024-02-28T00") + HOURS
WEEK = datetime.timedelta(days=7)

CALLS = {
    "signature": lambda **k: efmsig.signature(X, 2, **k),
    "a batch": lambda **k: efmsig.signature(X.reshape(3, 4, 1), 2, **k),
    "stream": lambda **k: efmsig.stream(X, 2, **k),
    "signature_vjp": lambda **k: efmsig.signature_vjp(X, STATE, 2, **k).x,
    "stream_vjp": lambda **k: efmsig.stream_vjp(X, np.ones((12, 6)), 2, **k).x,
    "combine": lambda **k: efmsig.combine(STATE, STATE, 0.5, 2, **k),
    "Stream": lambda **k: efmsig.Stream(1, 2, **k).rates,
    "expected_signature": lambda **k: efmsig.expected_signature(1, 2, horizon=1.0, **k),
    "forecast": lambda **k: efmsig.forecast("[1,0]", STATE, 2, horizon=1.0, **k),
    "charfn": lambda **k: efmsig.charfn("[1]", [1.0], 2, horizon=1.0, **k).value,
    "density": lambda **k: efmsig.density("[1]", [0.1], 2, horizon=1.0, **k).density,
    "ou_coefficients": lambda **k: efmsig.ou_coefficients(mu=1.0, order=2, **k),
    "simulate": lambda **k: efmsig.simulate.signature(1, 2, steps=5, **k),
    "dask.signature": lambda **k: efmsig.dask.signature(da.from_array(X, 5), 2, **k).compute(),
    "dask.stream": lambda **k: efmsig.dask.stream(da.from_array(X, 5), 2, **k).compute(),
    "sklearn": lambda rates=None, **k: SignatureFeatures(2, rates, **k).fit(X[:6]).transform(X[6:]),
}
TIMED = ["signature", "stream", "signature_vjp", "stream_vjp", "dask.signature", "dask.stream"]


@pytest.mark.parametrize("name", CALLS)
def test_a_half_life_is_log_2_over_the_rate(name):
    call = CALLS[name]
    for half_life in (3, [2.0, 0.5], np.float32([4, 1])):
        assert_same(call(half_life=half_life), call(rates=np.log(2) / np.float64(half_life)))
    with pytest.raises(TypeError, match="both rates and half_life"):
        call(rates=0.5, half_life=1.0)
    with pytest.raises(TypeError, match="rates"):
        call()
    with pytest.raises(ValueError, match="half_life has a unit"):
        call(half_life=WEEK)


def test_an_infinite_half_life_is_the_rate_0():
    assert efmsig.Stream(1, 2, half_life=[np.inf, np.log(2)]).rates == [0, 1]


@pytest.mark.parametrize("name", TIMED)
def test_a_half_life_with_a_unit_needs_a_clock_with_one(name):
    call, half_life = CALLS[name], [np.inf, WEEK]
    in_days = call(half_life=[np.inf, 7], times=HOURS / 24)
    assert_close(call(half_life=half_life, times=DATES), in_days)
    assert_close(call(half_life=half_life, times=HOURS / 24, time_unit="day"), in_days)
    in_hours = call(half_life=[np.inf, 168], dt=2.0)
    for dt in (np.timedelta64(2, "h"), 2.0):
        assert_close(call(half_life=half_life, dt=dt, time_unit="hour"), in_hours)
    with pytest.raises(ValueError, match="time_unit is for dates"):
        call(half_life=7, time_unit="day")


@pytest.mark.parametrize(
    "half_life",
    [7, "7", "7d", "1w", "168h", WEEK, pd.Timedelta(WEEK), np.timedelta64(1, "W"), [WEEK, "7d"]]
    + [np.array([7, 7], "m8[D]"), pd.to_timedelta([7, 7], "D"), pd.Series([7.0, 7.0])],
)
def test_a_half_life_takes_any_form(half_life):
    expected = efmsig.signature(X, 2, np.log(2) / 7, times=DATES)
    for times in (DATES, pd.DatetimeIndex(DATES, tz="UTC"), DATES.tolist()):
        assert_close(efmsig.signature(X, 2, half_life=half_life, times=times), expected)
    ragged = efmsig.signature([X, X[:3]], 2, half_life=half_life, times=[DATES, DATES[:3]])
    assert_close(ragged[0], expected)


def test_combine_takes_timedeltas():
    found = efmsig.combine(STATE, STATE, WEEK / 2, 2, half_life=WEEK)
    assert_close(found, efmsig.combine(STATE, STATE, 3.5, 2, half_life=7))


@pytest.mark.parametrize(
    ("half_life", "message"),
    [
        (0, "half_life must be a length of time above 0, got 0"),
        ([1, -2], "above 0, got -2"),
        (-np.inf, "above 0"),
        (np.nan, "above 0, got nan"),
        (1e-320, "above 0"),
        (-WEEK, "above 0, got -7"),
        (np.timedelta64("NaT", "D"), "half_life is NaT"),
        (DATES[0], "half_life must hold real numbers, got dates"),
        ("7 parsecs", "half_life is '7 parsecs'"),
        (1j, "half_life must hold real numbers"),
        (np.ones((1, 2)), "half_life must be a number or a list"),
        ([[1, 2]], "half_life must be one number"),
        ([1, 2, 3], "got 3"),
        ([], "got 0"),
    ],
)
def test_a_bad_half_life_names_its_cause(half_life, message):
    with pytest.raises(ValueError, match=message):
        efmsig.signature(X, 2, half_life=half_life, times=DATES)


def test_a_stream_has_its_own_half_life():
    live = efmsig.Stream(1, 2, half_life=2)
    with pytest.raises(TypeError, match="leave them out"):
        efmsig.forecast("[1]", live, half_life=1.0, horizon=1.0)
    with pytest.raises(TypeError, match="either rates"):
        efmsig.charfn("[1]", 1.0, 2, half_life=1.0, given=live)


def test_the_transformer_takes_a_half_life_beside_its_default_rate():
    frame = pd.DataFrame(X, DATES)
    features = clone(SignatureFeatures(time="index").set_params(half_life=WEEK))
    assert (features.get_params()["rates"], features.get_params()["half_life"]) == (1.0, WEEK)
    expected = efmsig.stream(X, 2, half_life=7, times=DATES)
    assert_close(features.fit(frame[:6]).transform(frame[6:]), expected[6:])


def test_a_transformer_pickled_before_half_lives_works():
    features = SignatureFeatures(2, 0.5).fit(X[:6])
    del features.half_life
    features = pickle.loads(pickle.dumps(features))
    assert_close(features.transform(X[6:]), efmsig.stream(X, 2, 0.5)[6:])
    assert clone(features).get_params()["half_life"] is None


def test_the_error_for_an_unused_index_of_dates_points_to_it():
    frame = pd.DataFrame({"x": [0.0, 1.0, 3.0]}, pd.date_range("2024-01-01", periods=3))
    with pytest.raises(ValueError, match="a frame's 'index', as the times"):
        efmsig.signature(frame, 1, half_life="1d")
