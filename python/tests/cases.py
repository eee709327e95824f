"""Calls with each option, and central differences, for the tests of gradients."""

import re

import numpy as np
import polars as pl

import efmsig
from support import ROOT, assert_close, uneven, walk

X, RATES = walk(2, 3, 5, 2), np.array([0.5, 2.0, 1.25])
RAGGED = [walk(4, 2), walk(1, 2, seed=1), walk(6, 2, seed=2)]
WORDS = [(2, 0, 1), (1,), (1, 1)]


def with_gaps(x, *places):
    x = np.array(x)
    x.flat[list(places)] = np.nan
    return x


def states(*shape):
    return np.random.default_rng(3).standard_normal(shape)


# Every array and every list of arrays has a gradient.
CASES = {
    "one path": {"x": X[0, 0], "rates": RATES},
    "one sample": {"x": X[0, 0, :1], "rates": RATES, "start": states(12)},
    "one channel": {"x": X[0, 0, :, 0], "rates": RATES[:2], "dt": 0.3},
    "a batch": {"x": X, "rates": RATES, "dt": 0.3},
    "one rate": {"x": X[0], "rates": np.array(0.7)},
    "one rate in a list": {"x": X[0], "rates": np.array([0.7])},
    "equal rates": {"x": X[0], "rates": np.full(3, 0.7), "depth": 3},
    "half-lives": {"x": X[0], "half_life": RATES},
    "one half-life": {"x": X[0], "half_life": np.array(2.0), "start": "flat"},
    "no time letter": {"x": X[0], "rates": RATES[1:], "time_letter": False, "times": uneven(5)},
    "one clock": {"x": X, "rates": RATES, "times": uneven(5)},
    "a clock a path": {"x": X, "rates": np.array(0.7), "times": uneven(2, 3, 5)},
    "a clock a row": {"x": X, "rates": RATES, "times": uneven(2, 1, 5)},
    "a clock a column": {"x": X, "rates": RATES, "times": uneven(3, 5)},
    "a column of times": {"x": X[0, 0], "rates": RATES, "times": uneven(5)[:, None]},
    "a flat start": {"x": X[0], "rates": RATES, "start": "flat", "times": uneven(5)},
    "one state": {"x": X, "rates": RATES, "start": states(12)},
    "a state a path": {"x": X, "rates": RATES, "start": states(2, 3, 12)},
    "a state a row": {"x": X, "rates": RATES, "start": states(2, 1, 12)},
    "words": {"x": X[0], "rates": RATES, "depth": 3, "words": WORDS, "start": states(3, 5)},
    "log": {"x": X[0], "rates": RATES, "log": True, "times": uneven(5), "start": states(12)},
    "ragged": {"x": RAGGED, "rates": RATES, "start": states(3, 12), "threads": 2},
    "ragged times": {
        "x": RAGGED,
        "rates": RATES,
        "times": [uneven(len(path)) for path in RAGGED],
        "start": states(12),
        "log": True,
    },
    "ragged channels": {"x": [path[:, 0] for path in RAGGED], "rates": np.array(0.7)},
}
GAPS = {
    "held": {"x": with_gaps(X[0], 0, 5, 14, 29), "rates": RATES, "missing": "hold"},
    "skipped": {"x": with_gaps(X[0], 0, 5, 14, 29), "rates": RATES, "missing": "skip", "dt": 0.3},
    "no time": {"x": X[0], "rates": RATES, "times": with_gaps(uneven(5), 2), "missing": "hold"},
    "ragged gaps": {"x": [with_gaps(RAGGED[0], 3), RAGGED[2]], "rates": RATES, "missing": "skip"},
}


def frame_with_gaps():
    """A frame of polars, and the options with which a call takes it."""
    when = np.datetime64("2024-02-28T00", "ms") + np.array([-1, 0, 5, 7, 20], "m8[h]")
    when[[0, 3]] = "NaT"
    frame = pl.DataFrame({"a": X[0, 0, :, 0], "when": when, "b": [1, 3, None, 2, 7]})
    return frame, {"times": "when", "missing": "hold"}


# Each way in which paths share an argument, or do not.
SHARING = [
    "one path",
    "one clock",
    "a clock a path",
    "a clock a row",
    "a clock a column",
    "a column of times",
    "one state",
    "a state a row",
    "log",
    "ragged",
    "ragged times",
]


def arguments(case):
    """The arrays of a case, and its other arguments."""
    call = {"depth": 2, **(CASES | GAPS)[case]}
    names = {"x", "rates", "half_life", "times", "start"}
    arrays = {k: call.pop(k) for k in list(call) if k in names and not isinstance(call[k], str)}
    return arrays, call


def each(function, value):
    """`function` of an array, or of each array of a list."""
    return [function(part) for part in value] if isinstance(value, list) else function(value)


def parts(value):
    return value if isinstance(value, list) else [value]


def noise_like(result):
    """A cotangent."""
    random = np.random.default_rng(4)
    return each(lambda part: random.standard_normal(tuple(part.shape)), result)


def paired(result, cotangent):
    return sum((a * b).sum() for a, b in zip(parts(result), parts(cotangent), strict=True))


def differences(loss, arrays, name, step=1e-5):
    """The gradient of `loss(**arrays)` in the argument `name`."""
    moved = each(np.array, arrays[name])

    def gradient(array):
        slopes = np.empty(array.shape)
        for index in np.ndindex(array.shape):
            middle, ends = array[index], []
            for shift in (step, -step):
                array[index] = middle + shift
                ends.append(loss(**arrays | {name: moved}))
            array[index], slopes[index] = middle, (ends[0] - ends[1]) / (2 * step)
        return slopes

    return each(gradient, moved)


def assert_alike(actual, expected, tolerance=1e-12):
    """Arrays, or lists of them, with equal shapes and with values that are close or all zero."""
    assert isinstance(actual, list) == isinstance(expected, list)
    assert each(lambda part: tuple(part.shape), actual) == each(np.shape, expected)
    flat = [np.concatenate([[1.0], *map(np.ravel, parts(value))]) for value in (actual, expected)]
    assert_close(*flat, tolerance)


def in_numpy(call, case):
    """The result of a case for the function named `call`, a cotangent, and the gradients."""
    arrays, options = arguments(case)
    result = getattr(efmsig, call)(**arrays, **options)
    cotangent = noise_like(result)
    found = getattr(efmsig, f"{call}_vjp")(cotangent=cotangent, **arrays, **options)
    return result, cotangent, {name: getattr(found, name) for name in arrays}


def overflowed(call, case, value):
    """A cotangent of a case with `value` in its last path, and the gradients that it should give.

    They are NaN in each row on which that path's cotangent has any effect, and as usual elsewhere.
    """
    arrays, options = arguments(case)
    result, cotangent, gradients = in_numpy(call, case)
    parts(cotangent)[-1].flat[-1] = value
    last = each(np.zeros_like, result)
    rows = parts(last)[-1]
    rows = rows[(-1,) * (rows.ndim - (2 if call == "stream" else 1))]
    rows[...] = states(*rows.shape)
    reached = getattr(efmsig, f"{call}_vjp")(cotangent=last, **arrays, **options)
    for name in gradients:
        gradients[name] = each(np.array, gradients[name])
        for part, effect in zip(parts(gradients[name]), parts(getattr(reached, name)), strict=True):
            part[(effect != 0).any(axis=-1) if effect.ndim else ...] = np.nan
    return cotangent, gradients


def assert_overflowed_alike(actual, expected, tolerance=1e-12):
    """NaN in the same places, and values that are close elsewhere."""
    for found, wanted in zip(parts(actual), parts(expected), strict=True):
        np.testing.assert_allclose(found, wanted, rtol=tolerance, atol=tolerance, equal_nan=True)


def manual(section, language="pycon"):
    """The code in one section of the page on gradients."""
    text = (ROOT / "docs" / "gradients.md").read_text(encoding="utf-8")
    body = text.split(f"\n## {section}\n")[1].split("\n## ")[0]
    return "\n".join(re.findall(rf"^```{language}\n(.*?)^```", body, re.MULTILINE | re.DOTALL))
