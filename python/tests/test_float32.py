"""Streams that are stored in float32."""

import tracemalloc

import numpy as np
import pytest

import efmsig
from support import assert_same, uneven, walk

X = walk(3, 40, 2)


@pytest.mark.parametrize(
    "options",
    [{}, {"log": True}, {"times": uneven(40), "start": "flat"}, {"words": [(2, 0, 1), (1,)]}],
)
def test_rows_are_the_float64_rows_rounded_once(options):
    expected = efmsig.stream(X, 3, [0.5, 1, 2], **options).astype(np.float32)
    assert_same(efmsig.stream(X, 3, [0.5, 1, 2], dtype=np.float32, **options), expected)
    out = np.empty_like(expected)
    assert efmsig.stream(X, 3, [0.5, 1, 2], dtype="float32", out=out, **options) is out
    assert_same(out, expected)


@pytest.mark.parametrize("log", [False, True])
def test_long_and_ragged_paths(log):
    paths = [walk(50_000, 2), X[0]]
    found = efmsig.stream(paths, 2, 0.01, log=log, dtype=np.float32)
    for rows, expected in zip(found, efmsig.stream(paths, 2, 0.01, log=log), strict=True):
        assert_same(rows, expected.astype(np.float32))


def test_numpy_holds_no_float64_copy():
    x = walk(20_000, 2)
    tracemalloc.start()
    rows = efmsig.stream(x, 3, 0.5, dtype=np.float32)
    _, peak = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert peak < 1.1 * rows.nbytes


@pytest.mark.parametrize("log", [False, True])
def test_a_value_past_float32_is_an_arithmetic_error(log):
    with pytest.raises(ArithmeticError, match="overflows"):
        efmsig.stream(X * 1e30, 2, 1.0, log=log, dtype=np.float32)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"dtype": np.float16}, "expected float32 or float64"),
        ({"dtype": int}, "expected float32 or float64"),
        ({"dtype": "real"}, "dtype is 'real'"),
        ({"dtype": np.float32, "out": np.empty((3, 40, 12))}, "dtype float64, expected float32"),
        ({"out": np.empty((3, 40, 12), np.float32)}, "pass dtype=np.float32"),
    ],
)
def test_other_types_are_refused(options, message):
    with pytest.raises(ValueError, match=message):
        efmsig.stream(X, 2, 1.0, **options)
