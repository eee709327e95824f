"""Paths and comparisons that the tests share."""

import doctest
import os
import re
import subprocess
from pathlib import Path

import numpy as np

ROOT = Path(__file__).parents[2]
BINARY = ROOT / os.environ.get("CARGO_TARGET_DIR", "target") / "debug" / "efmsig"


def walk(*shape, seed=0):
    """Random walks of about unit size, with the shape `(..., length, dim)`."""
    steps = np.random.default_rng(seed).standard_normal(shape)
    return steps.cumsum(axis=-2) / np.sqrt(shape[-2])


def uneven(*shape, seed=1):
    """Increasing times along the last axis, which last about 1."""
    return np.random.default_rng(seed).exponential(1 / shape[-1], shape).cumsum(axis=-1)


def as_is(function):
    """What a test wraps a function in when it is not to be compiled."""
    return function


def assert_close(actual, expected, tolerance=1e-12):
    """Equal shapes, and values that are equal relative to the largest."""
    assert np.shape(actual) == np.shape(expected)
    scale = np.abs(expected).max()
    assert scale > 0
    np.testing.assert_allclose(actual, expected, rtol=0, atol=tolerance * scale)


def run_examples(text, name, names):
    """Runs the doctests in `text`, and counts them."""
    if np.__version__.startswith("1."):
        # NumPy 1 prints a scalar without its type.
        text = re.sub(r"np\.float64\((.*?)\)", r"\1", text)
    examples = doctest.DocTestParser().get_doctest(text, names, name, None, 0)
    outcome = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE).run(examples)
    assert outcome.failed == 0
    return outcome.attempted


def assert_same(actual, expected):
    """Equal shapes, types and values."""
    np.testing.assert_array_equal(actual, expected, strict=True)


def command(*arguments, status=0):
    """Runs the command line that scripts/test has built, and gives its output or else its error."""
    done = subprocess.run([BINARY, *map(str, arguments)], capture_output=True, text=True)
    assert done.returncode == status, done.stderr
    return done.stderr if status else done.stdout
