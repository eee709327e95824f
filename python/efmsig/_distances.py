"""Comparing paths, and the laws that they come from."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_count, as_flag, as_number, check_size
from ._batch import Batch
from ._options import Options, Words
from ._rates import HalfLife, as_timed_rates
from ._sampling import as_window
from ._signature import Paths
from ._times import Duration, TimeUnit
from ._unframe import unframe

_ADVICE = "pass fewer paths at once"


class MMD(NamedTuple):
    """The unbiased squared distance between two expected signatures, and its p-value."""

    statistic: float
    p_value: float


class Average(NamedTuple):
    """For each word, its mean over time and the standard error of that."""

    mean: Floats
    standard_error: Floats


def gram(
    x: Paths,
    y: Paths | None,
    depth: int | None,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Any = None,
    y_times: Any = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    words: Words | None = None,
    robust: bool = False,
    tolerance: float = 1e-8,
    threads: int | None = None,
    time_unit: TimeUnit | None = None,
) -> Floats:
    """The inner product of each signature of `x` with each of `y`, the empty word's 1 included.

    The result has the shape ``(len(x), len(y))``, or in general the two batch shapes in a row.

    >>> gram([[[0], [1]], [[0], [2]]], None, 1, 0.0, time_letter=False)
    array([[2., 3.],
           [3., 5.]])

    Parameters
    ----------
    x, y
        Batches as in `signature`. Their paths may differ in length. None for `y` is `x` again.
    depth
        The length of the longest word, or None for all words, by the Goursat equation.
    times, y_times
        The times of `x` and of `y`. By default `y` has those of `x`.
    robust
        Normalises each signature first, as in `signature`.
    tolerance
        For all words: the most that a value may err, over the larger of 1 and its size.

    The other parameters are those of `signature`. A kernel that overflows, or that rounding keeps
    from its tolerance, is an ``ArithmeticError``.
    """
    first, second, rates = _batches(x, y, times, y_times, rates, half_life, dt, time_unit)
    kernel = _kernel(first, depth, rates, time_letter, threads, words, robust, tolerance)
    out = allocate((*first.shape, *(second or first).shape), _ADVICE)
    kernel.matrix(first.paths, second.paths if second else None, out)
    return out


def mmd(
    x: Paths,
    y: Paths,
    depth: int | None,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Any = None,
    y_times: Any = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    words: Words | None = None,
    robust: bool = False,
    tolerance: float = 1e-8,
    threads: int | None = None,
    time_unit: TimeUnit | None = None,
    permutations: int = 999,
    seed: int = 0,
) -> MMD:
    """Tests whether two sets of independent paths come from one law, by the kernel of `gram`.

    The result is ``(statistic, p_value)``. The statistic is the unbiased squared maximum mean
    discrepancy, and may be negative. The p-value is from so many random `permutations`.
    """
    first, second, rates = _batches(x, y, times, y_times, rates, half_life, dt, time_unit)
    if second is None:
        raise TypeError("y is None, expected a second set of paths")
    kernel = _kernel(first, depth, rates, time_letter, threads, words, robust, tolerance)
    check_size("the Gram matrix", (len(first.lengths()) + len(second.lengths()),) * 2, _ADVICE)
    test = as_count("permutations", permutations), as_count("seed", seed, bits=64)
    return MMD(*kernel.mmd(first.paths, second.paths, *test))


def time_average(
    x: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Any = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    words: Words | None = None,
    burn_in: Duration | str | None = None,
    threads: int | None = None,
    time_unit: TimeUnit | None = None,
) -> Average:
    """Estimates the stationary expected signature from one long path.

    The result is ``(mean, standard_error)``, and the errors allow for dependence. They need a path
    some hundreds of times longer than its memory and the signature's. Samples count after the
    `burn_in`, by default 12 over the slowest rate. The other parameters are those of `signature`.
    """
    x, times = unframe(x, times, dt)
    rates, unit = as_timed_rates(rates, half_life, times, dt, time_unit)
    length, unit = as_window("burn_in", burn_in, times, dt, time_unit, unit)
    batch = Batch.of(x, times, dt, unit)
    transform = Options.of(batch.dim, depth, rates, time_letter, threads, words).transform()
    return Average(*map(np.array, _core.time_average(transform, batch.paths, length)))


def _batches(
    x: Any,
    y: Any,
    times: Any,
    y_times: Any,
    rates: ArrayLike | None,
    half_life: HalfLife | None,
    dt: Duration,
    time_unit: TimeUnit | None,
) -> tuple[Batch, Batch | None, ArrayLike]:
    """Both sets of paths, and the rates on their clock."""
    if y_times is not None and (y is None or times is None):
        raise TypeError("y_times needs y, and times for x")
    if y is not None:
        y, y_times = unframe(y, times if y_times is None else y_times, dt)
    x, times = unframe(x, times, dt)
    rates, unit = as_timed_rates(rates, half_life, times, dt, time_unit)
    first = Batch.of(x, times, dt, unit)
    if y is None:
        return first, None, rates
    try:
        second = Batch.of(y, y_times, dt, unit)
    except ValueError as error:
        advice = "; y_times gives it its own" if y_times is times and "times" in str(error) else ""
        raise ValueError(f"y, read as x is: {error}{advice}") from None
    if first.dim != second.dim:
        raise ValueError(f"x has {first.dim} channels, but y has {second.dim}")
    return first, second, rates


def _kernel(
    batch: Batch,
    depth: int | None,
    rates: ArrayLike,
    time_letter: bool,
    threads: int | None,
    words: Words | None,
    robust: bool,
    tolerance: float,
) -> _core.Kernel:
    if depth is None and words is not None:
        raise ValueError("words needs a depth, since depth=None stands for all words")
    options = Options.of(
        batch.dim, 1 if depth is None else depth, rates, time_letter, threads, words
    )
    whole = as_number("tolerance", tolerance) if depth is None else None
    return _core.Kernel(options.transform(), whole, as_flag("robust", robust))
