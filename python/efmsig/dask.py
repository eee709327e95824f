"""Signatures of chunked arrays, on any Dask scheduler. It needs the extra ``dask``.

Each chunk of time gets the last sample of the chunk before, and is computed on its own. Chen's
identity joins the results. Only those samples, and one signature a chunk, move between workers.
"""

import itertools
import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._arrays import Floats, allocate, as_flag, as_floats
from ._batch import Batch, check_paths, check_times, time_step
from ._call import ClockKeywords, CommonKeywords, LogKeyword, StartKeyword
from ._computation import Computation
from ._frame_paths import split_frames
from ._keywords import Unpack, takes_keywords
from ._missing import check_rule, unmasked
from ._options import Options, Start
from ._rates import as_timed_rates
from ._signature import combine
from ._times import Duration, TimeUnit, as_clock

try:
    import dask.array as da
    from dask.array.overlap import overlap
    from dask.array.reductions import cumreduction

    from ._dask_gaps import without_gaps
except ImportError as error:
    raise ImportError("efmsig.dask needs dask[array]: install it") from error

__all__ = ["signature", "stream"]


class _Keywords(ClockKeywords, CommonKeywords, StartKeyword, LogKeyword, total=False):
    """Chen's identity needs all words to a depth, so there is no list of them."""


@takes_keywords(threads=1)
def signature(
    x: Any, depth: int, rates: ArrayLike | None = None, **keywords: Unpack[_Keywords]
) -> da.Array:
    """`efmsig.signature` of a Dask array ``(..., length, dim)``, as a lazy array ``(..., words)``.

    `x` may be chunked along any axes, and `times` may be a Dask array too. A Dask frame is one
    path, and is gone through once to count its rows. `start` is one state
    for all paths, and `threads` is for each task. Bad values raise when the result is computed.
    """
    tasks, parts, _ = _plan(x, depth, rates, keywords)
    pieces = _map(tasks.piece, parts, 1, tasks.size + 1)
    whole = da.reduction(
        pieces,
        _same,
        tasks.join_all,
        axis=pieces.ndim - 2,
        keepdims=True,
        dtype=float,
        meta=pieces._meta,
    )
    result: da.Array = _map(tasks.last, [whole], 1, tasks.width)[..., 0, :]
    return result


@takes_keywords(threads=1)
def stream(
    x: Any, depth: int, rates: ArrayLike | None = None, **keywords: Unpack[_Keywords]
) -> da.Array:
    """`efmsig.stream` of a Dask array, as a lazy array ``(..., length, words)`` chunked like `x`.

    A first pass finds the state at the start of each chunk, and a second the rows. The parameters
    are those of `signature`.
    """
    tasks, parts, lengths = _plan(x, depth, rates, keywords)
    pieces = _map(tasks.piece, parts, 1, tasks.size + 1)
    # The piece of no path is all zeros, and comes before the first chunk.
    shifted = da.concatenate([da.zeros_like(pieces[..., :1, :]), pieces], axis=-2)[..., :-1, :]
    before = cumreduction(_same, tasks.join, 0.0, shifted, axis=pieces.ndim - 2, dtype=float)
    return _map(tasks.rows, [*parts, before], lengths, tasks.width)


class _Tasks(NamedTuple):
    """The tasks. A piece is a row that holds a signature from the empty start and its duration."""

    options: Options
    dt: Duration
    time_unit: TimeUnit | None
    start: Floats
    log: bool
    width: int

    @property
    def size(self) -> int:
        return len(self.start)

    def piece(self, x: NDArray[Any], first: NDArray[Any], times: NDArray[Any] | None) -> Floats:
        batch, signatures = self._compute(x, first, times, "empty", every=False)
        clock = batch.clocks[0] if batch.clocks else None
        piece = allocate((*batch.shape, 1, self.size + 1))
        piece[..., 0, :-1] = signatures
        piece[..., 0, -1] = (
            batch.dt * (x.shape[-2] - 1) if clock is None else clock[..., -1] - clock[..., 0]
        )
        return piece

    def join(self, earlier: Floats, later: Floats) -> Floats:
        durations = earlier[..., -1:] + later[..., -1:]
        return np.concatenate([self._after(earlier[..., :-1], later), durations], axis=-1)

    def join_all(self, pieces: Floats, **_: object) -> Floats:
        joined = pieces[..., :1, :]
        for k in range(1, pieces.shape[-2]):
            joined = self.join(joined, pieces[..., k : k + 1, :])
        return joined

    def last(self, whole: Floats) -> Floats:
        signatures = self._after(self.start, whole)
        if not self.log:
            return signatures
        logarithms = allocate((*whole.shape[:-1], self.width))
        self.options.logarithm().apply(signatures, logarithms)
        return logarithms

    def rows(
        self, x: NDArray[Any], first: NDArray[Any], times: NDArray[Any] | None, before: Floats
    ) -> Floats:
        states = self._after(self.start, before)[..., 0, :]
        _, rows = self._compute(x, first, times, states, every=True)
        return rows[..., 1:, :] if first.item() else rows

    def _after(self, state: Floats, piece: Floats) -> Floats:
        options, later, duration = self.options, piece[..., :-1], piece[..., -1]
        return combine(
            state, later, duration, options.depth, options.rates, time_letter=options.time_letter
        )

    def _compute(
        self,
        x: NDArray[Any],
        first: NDArray[Any],
        times: NDArray[Any] | None,
        start: Start,
        every: bool,
    ) -> tuple[Batch, Floats]:
        try:
            batch = Batch.of(x, None if times is None else times[..., 0], self.dt, self.time_unit)
            computation = Computation.of(batch, self.options, start, self.log and every, every)
            return batch, computation.run()
        except (ValueError, ArithmeticError) as error:
            origin = max(first.item() - 1, 0)
            raise type(error)(f"in a chunk, counting from sample {origin}: {error}") from None


def _same(block: Floats, **_: object) -> Floats:
    return block


def _map(task: Any, arrays: list[Any], lengths: int | tuple[int, ...], width: int) -> da.Array:
    """`task` on each block, which gives `lengths` rows of `width` values."""
    batch, count = arrays[0].chunks[:-2], arrays[0].numblocks[-2]
    rows = (lengths,) * count if isinstance(lengths, int) else lengths
    meta = np.empty((0,) * arrays[0].ndim)
    result: da.Array = da.map_blocks(task, *arrays, chunks=(*batch, rows, (width,)), meta=meta)
    return result


def _plan(
    x: Any, depth: int, rates: ArrayLike | None, keywords: _Keywords
) -> tuple[_Tasks, list[Any], tuple[int, ...]]:
    """The tasks, their arguments by chunk, and the number of samples in each chunk of time."""
    dt, log, missing = keywords["dt"], keywords["log"], keywords["missing"]
    check_rule(missing)
    x, times = _split(x, keywords["times"], dt, missing != "error")
    rates, time_unit = as_timed_rates(
        rates, keywords["half_life"], times, dt, keywords["time_unit"]
    )
    x = _known("x", x if hasattr(x, "dask") else as_floats("x", x))
    check_paths("x", x.shape)
    x = x[:, None] if x.ndim == 1 else x
    x = x.rechunk((*(tuple(filter(None, sizes)) for sizes in x.chunks[:-1]), -1))
    options = Options.of(x.shape[-1], depth, rates, keywords["time_letter"], keywords["threads"])
    step = time_step(times is not None, dt, time_unit)
    # The signature of one sample is the start state.
    sample = Batch.of(np.zeros((1, options.dim)), None, 1.0, None)
    state = Computation.of(sample, options, keywords["start"], log=False, every=False).run()

    lengths, axis = x.chunks[-2], x.ndim - 2
    firsts = da.from_array(np.array([0, *itertools.accumulate(lengths[:-1])])[:, None], chunks=1)

    def extended(array: Any) -> Any:
        return overlap(array, depth={axis: (1, 0)}, boundary="none", allow_rechunk=False)

    if times is not None:
        times = _known("times", times if hasattr(times, "dask") else as_clock(times))
        check_times(times.shape, x.shape[:-1])
        times = times[(None,) * (axis + 1 - times.ndim) + (..., None)]
        pairs = zip(times.shape, x.chunks, strict=True)
        times = times.rechunk(tuple(-1 if n == 1 else sizes for n, sizes in pairs))
    if missing != "error":
        if times is None:
            times, dt, time_unit = (
                step * da.arange(sum(lengths), chunks=(lengths,))[:, None],
                1.0,
                None,
            )
        x, times = without_gaps(x, times, missing)
    tasks = _Tasks(options, dt, time_unit, state, as_flag("log", log), options.columns(log).size)
    return tasks, [extended(x), firsts, None if times is None else extended(times)], lengths


def _split(x: Any, times: Any, dt: Any, allows_gaps: bool) -> tuple[Any, Any]:
    """`split_frames`, also for a Dask frame, whose partitions are then counted."""
    if not (hasattr(x, "dask") and hasattr(x, "to_dask_array")):
        x, times = split_frames(x, times, dt, allows_gaps)
        return unmasked(x) if allows_gaps else x, times
    lengths = tuple(x.map_partitions(len).compute())
    if isinstance(times, str):
        names = list(getattr(x, "columns", ()))
        if times not in (*names, "index", x.index.name):
            raise ValueError(f"times is {times!r:.60}, expected one of {names}, or 'index'")
        x, times = (x.drop(columns=times), x[times]) if times in names else (x, x.index.to_series())
    if hasattr(times, "to_dask_array"):
        times = times if getattr(times.dtype, "tz", None) is None else times.dt.tz_convert(None)
        times = times.to_dask_array(lengths=lengths)
    for name, dtype in x.dtypes.items() if x.ndim == 2 else [(x.name, x.dtype)]:
        if dtype.kind not in "biuf":
            raise ValueError(f"x must hold real numbers, got {dtype} in the column {name!r}")
    return x.astype(np.float64).to_dask_array(lengths=lengths), times


def _known(name: str, array: Any) -> Any:
    """`array` as a Dask array whose shape is known."""
    array = array.to_dask_array() if hasattr(array, "to_dask_array") else da.asarray(array)
    if any(map(math.isnan, array.shape)):
        raise ValueError(f"{name} has chunks of unknown size: call compute_chunk_sizes()")
    return array
