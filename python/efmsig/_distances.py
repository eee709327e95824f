"""Comparing paths, and the laws that they come from."""

from typing import Annotated, Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, allocate, as_count, as_flag, as_number, check_size
from ._batch import Batch
from ._call import Call, PathKeywords, Paths, RobustKeyword, as_options
from ._frame_paths import split_frames
from ._keywords import Default, Unpack, takes_keywords
from ._rates import as_timed_rates
from ._times import Duration

_ADVICE = "pass fewer paths at once"


class KernelKeywords(PathKeywords, RobustKeyword, total=False):
    """Those of `gram`, which documents them."""

    y_times: Annotated[Any, Default(None)]
    tolerance: Annotated[float, Default(1e-8)]


class MMD(NamedTuple):
    """The unbiased squared distance between two expected signatures, and its p-value."""

    statistic: float
    p_value: float


class Average(NamedTuple):
    """For each word, its mean over time and the standard error of that."""

    mean: Floats
    standard_error: Floats


@takes_keywords()
def gram(
    x: Paths,
    y: Paths | None,
    depth: int | None,
    rates: ArrayLike | None = None,
    **keywords: Unpack[KernelKeywords],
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
    from its tolerance, is an ``ArithmeticError``. Ctrl-C stops a long call.
    """
    first, second, rates = _batches(x, y, rates, keywords)
    kernel = _kernel(first.dim, depth, rates, keywords)
    out = allocate((*first.shape, *(second or first).shape), _ADVICE)
    kernel.matrix(first, second, out)
    return out


@takes_keywords()
def mmd(
    x: Paths,
    y: Paths,
    depth: int | None,
    rates: ArrayLike | None = None,
    *,
    permutations: int = 999,
    seed: int = 0,
    **keywords: Unpack[KernelKeywords],
) -> MMD:
    """Tests whether two sets of independent paths come from one law, by the kernel of `gram`.

    The result is ``(statistic, p_value)``. The statistic is the unbiased squared maximum mean
    discrepancy, and may be negative. The p-value is from so many random `permutations`.
    """
    first, second, rates = _batches(x, y, rates, keywords)
    if second is None:
        raise TypeError("y is None, expected a second set of paths")
    kernel = _kernel(first.dim, depth, rates, keywords)
    check_size("the Gram matrix", (len(first.lengths()) + len(second.lengths()),) * 2, _ADVICE)
    test = as_count("permutations", permutations), as_count("seed", seed, bits=64)
    return MMD(*kernel.mmd(first, second, *test))


@takes_keywords()
def time_average(
    x: ArrayLike,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    burn_in: Duration | str | None = None,
    **keywords: Unpack[PathKeywords],
) -> Average:
    """Estimates the stationary expected signature from one long path.

    The result is ``(mean, standard_error)``, and the errors allow for dependence. They need a path
    some hundreds of times longer than its memory and the signature's. Samples count after the
    `burn_in`, by default 12 over the slowest rate. The other parameters are those of `signature`.
    """
    call = Call.of(x, depth, rates, keywords, span=burn_in, span_name="burn_in")
    transform, path = call.options.transform(), call.batch.without_skipped()
    return Average(*map(np.array, _core.time_average(transform, path, call.span)))


def _batches(
    x: Any, y: Any, rates: ArrayLike | None, keywords: KernelKeywords
) -> tuple[Batch, Batch | None, ArrayLike]:
    """Both sets of paths, and the rates on their clock."""
    times, y_times, dt = keywords["times"], keywords["y_times"], keywords["dt"]
    missing = keywords["missing"]
    if y_times is not None and (y is None or times is None):
        raise TypeError("y_times needs y, and times for x")
    if y is not None:
        y, y_times = split_frames(y, times if y_times is None else y_times, dt, missing != "error")
    x, times = split_frames(x, times, dt, missing != "error")
    rates, unit = as_timed_rates(rates, keywords["half_life"], times, dt, keywords["time_unit"])
    first = Batch.of(x, times, dt, unit, missing)
    if y is None:
        return first, None, rates
    try:
        second = Batch.of(y, y_times, dt, unit, missing)
    except ValueError as error:
        advice = "; y_times gives it its own" if y_times is times and "times" in str(error) else ""
        raise ValueError(f"y, read as x is: {error}{advice}") from None
    if first.dim != second.dim:
        raise ValueError(f"x has {first.dim} channels, but y has {second.dim}")
    return first, second, rates


def _kernel(dim: int, depth: int | None, rates: ArrayLike, keywords: KernelKeywords) -> _core.Gram:
    if depth is None and keywords["words"] is not None:
        raise ValueError("words needs a depth, since depth=None stands for all words")
    options = as_options(dim, 1 if depth is None else depth, rates, keywords)
    whole = as_number("tolerance", keywords["tolerance"]) if depth is None else None
    return _core.Gram(options.transform(), whole, as_flag("robust", keywords["robust"]))
