"""Windows, other times, intervals and distances: the arguments as Python has them."""

import re

import numpy as np
import pandas as pd
import pytest

import efmsig
from efmsig.sklearn import SignatureFeatures
from support import ROOT, assert_close, assert_same, run_examples, uneven, walk

X, RATES = walk(3, 40, 2), [0.5, 1.0, 2.0]
DATES = pd.date_range("2024-03-01", periods=40, freq="h")


def test_the_manual_finds_the_change_of_regime():
    text = (ROOT / "docs" / "comparing.md").read_text(encoding="utf-8")
    examples = "\n".join(re.findall(r"^```pycon\n(.*?)^```", text, re.MULTILINE | re.DOTALL))
    assert run_examples(examples, "comparing.md", {}) > 5


def test_a_window_in_any_unit_is_the_signature_of_a_slice():
    expected = efmsig.signature(X[:, -7:], 3, RATES, dt=1 / 24)
    for options in (
        {"window": 0.25, "dt": 1 / 24},
        {"window": "6h", "times": DATES},
        {"window": pd.Timedelta(hours=6), "times": np.arange(40) / 24, "time_unit": "day"},
    ):
        assert_close(efmsig.stream(X, 3, RATES, **options)[:, -1], expected)
        assert_close(efmsig.signature(X, 3, RATES, **options), expected)
    ragged = efmsig.signature([X[0], X[1, :20]], 3, RATES, window=6, log=True)
    assert_close(ragged, efmsig.signature([X[0, -7:], X[1, 13:20]], 3, RATES, log=True))
    features = SignatureFeatures(3, RATES, dt=1 / 24, window=0.25).fit(X[0, :37])
    assert_close(features.transform(X[0, 37:])[-1], expected[0])


def test_times_of_any_kind_are_asked_for():
    rows = efmsig.stream(X, 2, RATES, dt=1 / 24)[:, [0, 5, 39]]
    assert_close(efmsig.stream(X, 2, RATES, times=DATES, at=DATES[[0, 5, 39]]), rows)
    hour = np.timedelta64(1, "h")
    assert_close(
        efmsig.stream(X, 2, RATES, dt=hour, at=hour * np.array([0, 5, 39]), hold=True), rows
    )
    epochs = 1_700_000_000_000_000_000 + np.arange(40)
    narrow = efmsig.stream(X, 2, RATES, times=epochs, at=epochs[[3]], dtype=np.float32)
    assert_close(narrow, efmsig.stream(X, 2, RATES)[:, [3]], 1e-6)
    middle = efmsig.signature([X[0, 0], X[0, :2].mean(axis=0)], 2, RATES, dt=0.5)
    for at, counts in (([0.5], [1, 1]), ([[0.5, 99], [1]], [2, 1])):
        ragged = efmsig.stream([X[0], X[1, :9]], 2, RATES, at=at)
        assert [len(own) for own in ragged] == counts
        assert_close(ragged[0][0], middle)


def test_intervals_broadcast_over_dates():
    index = efmsig.Intervals(pd.DataFrame(X[0], DATES), 3, half_life="2d", times="index")
    expected = efmsig.stream(X[0, 2:], 3, half_life=2, dt=1 / 24)
    assert_close(index.signature(DATES[2], DATES[2:]), expected)
    assert index.signature(DATES[2], DATES[5]).shape == (39,)


def test_kernels_take_batches_with_their_own_times():
    times, y = uneven(3, 40), [walk(9, 2, seed=1), walk(5, 2, seed=2)]
    options = {"times": times, "y_times": [uneven(9), uneven(5)]}
    left = efmsig.signature(X, 9, RATES, times=times)
    right = efmsig.signature(y, 9, RATES, times=options["y_times"])
    assert_close(efmsig.gram(X, y, 9, RATES, **options), 1 + left @ right.T)
    assert_close(efmsig.gram(X, y, None, RATES, **options), 1 + left @ right.T, 1e-8)
    robust = efmsig.signature(9 * X, 3, RATES, robust=True)
    assert_close(efmsig.gram(9 * X, None, 3, RATES, robust=True), 1 + robust @ robust.T)
    assert efmsig.gram(X[0], X, 2, 1.0).shape == (3,)


def test_the_statistic_is_the_unbiased_one_and_the_test_is_seeded():
    x, y = walk(6, 10, 1), 2 * walk(4, 12, 1, seed=1)
    xx, yy, xy = (efmsig.gram(a, b, 2, 0.3) for a, b in ((x, x), (y, y), (x, y)))
    expected = (xx.sum() - xx.trace()) / 30 + (yy.sum() - yy.trace()) / 12 - 2 * xy.mean()
    assert efmsig.mmd(x, y, 2, 0.3).statistic == pytest.approx(expected)
    assert_same(efmsig.mmd(x, y, 2, 0.3, seed=5), efmsig.mmd(x, y, 2, 0.3, seed=5))


def test_a_time_average_is_the_mean_of_the_rows():
    path, times = walk(500, 1), 50 * uneven(500)
    rows, kept = efmsig.stream(path, 2, 1.0, times=times), times >= times[0] + 3
    weights = np.convolve(np.diff(times[kept]), [0.5, 0.5])
    average = efmsig.time_average(path, 2, 1.0, times=times, burn_in=3)
    assert_close(average.mean, np.average(rows[kept], axis=0, weights=weights))


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: efmsig.stream(X, 2, 1.0, window=-1), ValueError, "above 0"),
        (lambda: efmsig.stream(X, 2, 1.0, window="1d"), ValueError, "window has a unit"),
        (lambda: efmsig.stream(X, 2, 1.0, at=[2, 1]), ValueError, "sort"),
        (lambda: efmsig.stream(X, 2, 1.0, times=DATES, at=[1]), ValueError, "times are dates"),
        (lambda: efmsig.gram(np.zeros((10**6, 2, 1)), None, 1, 1.0), ValueError, "memory"),
        (lambda: efmsig.gram(X, X[..., :1], 2, 1.0), ValueError, "y has 1"),
        (lambda: efmsig.gram(X, X, None, 1.0, tolerance=0), ValueError, "tolerance"),
        (lambda: efmsig.gram(X, X * np.nan, None, 1.0), ValueError, "y: path 0"),
        (lambda: efmsig.gram(1e6 * X, None, None, 1.0), ArithmeticError, "overflows"),
        (lambda: efmsig.gram(1e60 * X, None, 4, 1.0), ArithmeticError, "overflows"),
        (lambda: efmsig.time_average(X, 2, 1.0), ValueError, "expected one"),
        (lambda: efmsig.time_average(X[0], 2, 0.0), ValueError, "not stationary"),
    ],
)
def test_bad_calls_are_refused(call, error, cause):
    with pytest.raises(error, match=cause):
        call()


def test_a_product_of_several_tiles_has_every_pair():
    x, y = walk(4000, 3, 1), walk(100, 3, 1, seed=1)
    expected = 1 + efmsig.signature(x, 2, 1.0) @ efmsig.signature(y, 2, 1.0).T
    assert_close(efmsig.gram(x, y, 2, 1.0), expected)
    assert_close(efmsig.gram(y, x, 2, 1.0), expected.T)
