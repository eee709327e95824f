"""Signatures of whole paths, and Chen's identity."""

from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ._arrays import Floats, allocate, as_count, as_dtype, as_flag, as_floats
from ._call import Call, Paths, SignatureKeywords, Times
from ._computation import Computation
from ._core import plain_signature
from ._keywords import Unpack, takes_keywords
from ._missing import Missing
from ._options import Options, Start, Words
from ._rates import HalfLife, as_timed_rates
from ._sampling import Sampling
from ._times import Duration, TimeUnit, as_durations

_EMPTY = "empty"
_ERROR: Missing = "error"


# It spells out `SignatureKeywords`, as `takes_keywords` would cost as much as a short path does.
def signature(
    x: Paths,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    times: Times | None = None,
    dt: Duration = 1.0,
    time_letter: bool = True,
    threads: int | None = None,
    start: Start = _EMPTY,
    words: Words | None = None,
    log: bool = False,
    time_unit: TimeUnit | None = None,
    missing: Missing = _ERROR,
    window: Duration | str | None = None,
    robust: bool = False,
) -> Floats:
    """The EFM signature of each path at its last sample, with the shape ``(..., words)``.

    >>> signature([0, 1, 1], 2, 0.0)
    array([2. , 1. , 2. , 0.5, 1.5, 0.5])

    Parameters
    ----------
    x
        Samples of shape ``(..., length, dim)``, or ``(length,)`` for one channel, or a list of
        paths of different lengths. A path is linear between its samples. C-ordered float64 is not
        copied. A frame from pandas, polars or pyarrow is one path, with a channel a column.
    depth
        The length of the longest word.
    rates
        The rates of fading per unit of time, in letter order with time first, or one rate for all
        letters. 0 gives the classical signature.
    half_life
        In place of `rates`: one half-life, or one per letter. ``h`` is the rate ``log(2) / h``, and
        ``inf`` the rate 0. A timedelta, or text such as ``"7d"``, needs times that are dates or
        timedeltas, or a `time_unit` that says what they count.
    times
        The time of each sample, as numbers, dates or timedeltas, with the shape ``(length,)`` or
        ``(..., length)``; a list of them for a list of paths. Equal times are a jump. For frames,
        also the name of a column, or ``"index"``.
    dt
        The time between samples, if there are no `times`.
    time_letter
        Whether time is the letter 0. The past fades either way.
    threads
        By default one a core. Results are the same for any number.
    start
        The signature before the first sample: ``"empty"``; ``"flat"``, for which time has always
        run with the channels constant; or a saved state, one for all paths or one for each.
    words
        Computes only these words, in this order, such as ``[(1, 0), (1, 0, 0)]``.
    log
        Gives the log-signature, as coordinates on the Lyndon basis.
    time_unit
        What the rates are per when `times` or `dt` are dates or timedeltas: ``"day"`` by default,
        or ``"second"``, ``"hour"``, ``"year"`` and the like, or a timedelta.
    missing
        What to do with a sample that has NaN, NaT, a null or a masked value: ``"error"``;
        ``"skip"`` it, while its time still passes; or ``"hold"`` each channel's last value. In a
        stream, a skipped sample repeats the row before it.
    window
        Covers only this last stretch of time: a number, a timedelta, or text such as ``"7d"``.
    robust
        Dilates each signature whose squared norm ``q`` is above 4, to make that ``8 - 16 / q``.

    Raises
    ------
    ValueError
        For values that are not finite, empty input, lengths that differ, times that decrease, and
        sizes past a limit.
    ArithmeticError
        If the result overflows.
    """
    plain = times is None and start is _EMPTY and words is None and log is False
    plain = plain and window is None and robust is False
    if plain and time_unit is None and half_life is None and missing is _ERROR:
        result = plain_signature(x, depth, rates, dt, time_letter, threads)
        if result is not None:
            return result
    keywords = cast(SignatureKeywords, locals())
    call = Call.of(x, depth, rates, keywords, span=window)
    batch, options = call.batch, call.options
    if plain and not (batch.shape or batch.clocks):
        # Again on the clean copy, so that every form of a path is rounded alike.
        values, flag = batch.blocks[0], options.time_letter
        result = plain_signature(values, depth, options.rates, batch.dt, flag, threads)
        if result is not None:
            return result
    computation = Computation.of(batch, options, start, log, every=False)
    return computation.sampled(Sampling.at_ends(batch, call.span), robust).run()


@takes_keywords()
def stream(
    x: Paths,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    out: NDArray[np.floating[Any]] | None = None,
    dtype: DTypeLike | None = None,
    at: Any = None,
    hold: bool = False,
    **keywords: Unpack[SignatureKeywords],
) -> Any:
    """The EFM signature of each path at every sample, with the shape ``(..., length, words)``.

    The first row is the start state. Paths of different lengths give a list of arrays.

    >>> stream([0, 1, 3], 1, 0.0, time_letter=False)
    array([[0.],
           [1.],
           [3.]])

    Parameters
    ----------
    out
        A C-ordered array of `dtype` to fill and return, which may be a ``numpy.memmap``. For paths
        of different lengths it has a row for each sample of each path in turn.
    dtype
        float64 by default, or float32. The rows are computed in float64 either way.
    at
        Gives a row at each of these times, in order, in place of one a sample. They are of the kind
        that `times` has, or count from 0, and are one list for all paths or one for each. After the
        last sample its values are held. A row between two samples is on the line that joins them,
        and so depends on the later one.
    hold
        Holds the earlier sample's values there instead, so that no row looks ahead.

    The other parameters and the errors are those of `signature`.
    """
    call = Call.of(x, depth, rates, keywords, span=keywords["window"])
    batch = call.batch
    computation = Computation.of(
        batch, call.options, keywords["start"], keywords["log"], every=True
    )
    sampling = Sampling.of(batch, call.span, at, hold, keywords["time_unit"])
    computation = computation.sampled(sampling, keywords["robust"])
    rows = computation.run(out, as_dtype(dtype))
    if batch.ragged:
        return computation.split(rows)
    return rows if out is None else out


def combine(
    earlier: ArrayLike,
    later: ArrayLike,
    duration: ArrayLike | Duration,
    depth: int,
    rates: ArrayLike | None = None,
    *,
    half_life: HalfLife | None = None,
    time_letter: bool = True,
    time_unit: TimeUnit | None = None,
) -> Floats:
    """The signature of two paths in a row, by Chen's identity.

    `earlier` and `later` have the shape ``(..., words)``, with all words to `depth`. `later` is
    from the empty start, and `duration` is how long its path lasts. The three broadcast.

    >>> combine(signature([0, 1], 2, 0.0), signature([1, 1], 2, 0.0), 1.0, 2, 0.0)
    array([2. , 1. , 2. , 0.5, 1.5, 0.5])
    """
    rates, time_unit = as_timed_rates(rates, half_life, None, duration, time_unit)
    first, second = as_floats("earlier", earlier), as_floats("later", later)
    durations = as_durations("duration", duration, time_unit)
    shapes = f"the shapes {first.shape}, {second.shape} and {durations.shape}"
    if not first.ndim or first.shape[-1:] != second.shape[-1:]:
        raise ValueError(f"earlier and later must have as many words, got {shapes}")
    try:
        batch = np.broadcast_shapes(first.shape[:-1], second.shape[:-1], durations.shape)
    except ValueError:
        raise ValueError(f"earlier, later and duration do not broadcast: got {shapes}") from None
    if 0 in batch:
        raise ValueError(f"earlier, later or duration is empty: got {shapes}")
    dim = channels("earlier", first.shape[-1], depth, time_letter)
    transform = Options.of(dim, depth, rates, time_letter).transform()
    out = allocate((*batch, transform.size))
    transform.combine(
        as_floats("earlier", np.broadcast_to(first, out.shape)),
        as_floats("later", np.broadcast_to(second, out.shape)),
        as_floats("duration", np.broadcast_to(durations, batch)),
        out,
    )
    return out


def channels(name: str, size: int, depth: int, time_letter: bool) -> int:
    """The `dim` for which there are `size` words up to `depth`."""
    depth, first = as_count("depth", depth), int(as_flag("time_letter", time_letter))
    if 0 < depth <= 64:
        root = int(size ** (1 / depth))
        for letters in {1, root, root + 1}:
            if letters > first and size == sum(letters**n for n in range(1, depth + 1)):
                return letters - first
    raise ValueError(
        f"{name} has {size} values, which is not the number of all words to depth {depth} "
        f"{'with' if first else 'without'} the time letter, for any number of channels"
    )
