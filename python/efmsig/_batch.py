"""Paths and their times, from an array `(..., length, dim)` or from a list of unequal paths."""

import itertools
import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats, as_floats, check_size
from ._core import is_plain_ragged
from ._missing import Missing, Sources, bridged, check_rule, unmasked
from ._overlap import may_overlap
from ._times import Duration, TimeUnit, as_clock, as_duration, elapsed

# What the runtime keeps about each path, in units of 8 bytes.
_BOOKKEEPING = 16


class Batch(NamedTuple):
    """One block of paths of the same length, or a block for each path of a ragged list."""

    # The extension reads the first three fields by name.
    # Values `(..., length, dim)`, and for each its times `(length,)` or `(..., length)`, if any.
    blocks: list[Floats]
    clocks: list[Floats]
    dt: float
    shape: tuple[int, ...]
    ragged: bool
    # The times before they were converted, if the caller gave any.
    given: Any = None
    # If gaps were bridged, the row that each row's values and then its time come from. Ragged paths
    # follow one another.
    sources: Sources | None = None

    @classmethod
    def of(
        cls,
        x: Any,
        times: Any,
        dt: Duration,
        time_unit: TimeUnit | None,
        missing: Missing = "error",
    ) -> "Batch":
        """Converts what is not C-ordered float64, and checks the shapes."""
        step = time_step(times is not None, dt, time_unit)
        check_rule(missing)
        if missing != "error":
            x, bridged_times, sources = _without_gaps(x, times, step, missing)
            if times is None and bridged_times is not None:
                dt, time_unit = 1.0, None
            batch = cls.of(x, bridged_times, dt, time_unit)._replace(sources=sources)
            return batch._replace(given=None) if times is None else batch
        if time_unit is None and is_plain_ragged(x, times):
            return cls(x, times or [], step, (len(x),), ragged=True, given=times)
        if holds_paths(x):
            x = list(x)
        if not is_ragged(x):
            values = as_paths("x", x)
            clocks = [] if times is None else [as_times(values.shape[:-1], times, time_unit)]
            shape = values.shape[:-2]
            check_size("the list of paths", (*shape, _BOOKKEEPING), "pass fewer paths at once")
            return cls([values], clocks, step, shape, ragged=False, given=times)
        if times is not None:
            check_one_a_path("times", times, len(x))
        blocks: list[Floats] = []
        clocks = []
        given = [None] * len(x) if times is None else times
        for index, (path, own) in enumerate(zip(x, given, strict=True)):
            try:
                values = as_paths("x", path)
                dim = (blocks[0] if blocks else values).shape[-1]
                if values.shape[1:] != (dim,):
                    raise ValueError(f"its shape is {values.shape}, expected (length, {dim})")
                if times is not None and own is None:
                    raise ValueError("its times are None")
                blocks.append(values)
                if own is not None:
                    clocks.append(as_times(values.shape[:-1], own, time_unit))
            except ValueError as error:
                raise ValueError(f"path {index}: {error}") from None
        return cls(blocks, clocks, step, (len(blocks),), ragged=True, given=times)

    @property
    def dim(self) -> int:
        """The number of channels."""
        return int(self.blocks[0].shape[-1])

    def lengths(self) -> list[int]:
        """The number of samples in each path."""
        if self.ragged:
            return list(map(len, self.blocks))
        return [self.blocks[0].shape[-2]] * math.prod(self.shape)

    def rows(self) -> tuple[int, ...]:
        """The shape of a stream without its last axis. Ragged paths follow one another."""
        return (sum(self.lengths()),) if self.ragged else self.blocks[0].shape[:-1]

    def without_skipped(self) -> "Batch":
        """If this is one path, the same without the copies that stand in for skipped samples."""
        if self.sources is None or self.shape or not self.clocks:
            return self
        kept = self.sources[:, -1] == np.arange(len(self.sources))
        blocks, clocks = [self.blocks[0][kept]], [self.clocks[0][kept]]
        return self._replace(blocks=blocks, clocks=clocks, given=None, sources=None)

    def apart_from(self, out: Floats) -> "Batch":
        """The same paths, with a copy of whatever shares memory with `out`."""

        def apart(array: Floats) -> Floats:
            return array.copy() if may_overlap(array, out) else array

        return self._replace(blocks=[*map(apart, self.blocks)], clocks=[*map(apart, self.clocks)])


def _without_gaps(
    x: Any, times: Any, step: float, missing: Missing
) -> tuple[Any, Any, Sources | None]:
    """`x` and `times` under a rule for missing values, and `Batch.sources`.

    A skipped sample makes times necessary.
    """
    x = unmasked(list(x) if holds_paths(x) else x)
    if not is_ragged(x):
        return _block_without_gaps(as_paths("x", x), times, step, missing)
    if times is not None:
        check_one_a_path("times", times, len(x))
    blocks = []
    for index, (path, own) in enumerate(
        zip(x, [None] * len(x) if times is None else times, strict=True)
    ):
        try:
            blocks.append(_block_without_gaps(as_paths("x", path), own, step, missing))
        except ValueError as error:
            raise ValueError(f"path {index}: {error}") from None
    paths, clocks = [path for path, _, _ in blocks], [own for _, own, _ in blocks]
    if times is None and any(own is not None for own in clocks):
        clocks = [step * np.arange(len(path)) if own is None else own for path, own, _ in blocks]
    joined = None
    if any(own is not None for _, _, own in blocks) and len({p.shape[1:] for p in paths}) == 1:
        rows = np.arange(sum(map(len, paths)))
        joined = np.repeat(rows[:, None], paths[0].shape[-1] + 1, axis=1)
        for (path, _, own), end in zip(blocks, itertools.accumulate(map(len, paths)), strict=True):
            if own is not None:
                joined[end - len(path) : end] = own + (end - len(path))
    return paths, None if all(own is None for own in clocks) else clocks, joined


def _block_without_gaps(
    values: Floats, times: Any, step: float, missing: Missing
) -> tuple[Floats, Any, Sources | None]:
    clock = (
        None if times is None else shaped_times(values.shape[:-1], as_clock(times, "times", True))
    )
    sources = bridged(values, clock, missing)
    if sources is None:
        return values, times, None
    values, rows = np.take_along_axis(values, sources[..., :-1], -2), sources[..., -1]
    if (rows == np.arange(rows.shape[-1])).all():
        return values, times, sources
    if clock is None:
        return values, step * rows, sources
    return values, np.take_along_axis(np.broadcast_to(clock, rows.shape), rows, -1), sources


def time_step(timed: bool, dt: Duration, time_unit: TimeUnit | None) -> float:
    """`dt` as a float. It must be at its default if there are times."""
    step = as_duration("dt", dt, None if timed else time_unit)
    if timed and step != 1.0:
        raise ValueError("both times and dt are given: pass one of them")
    return step


def as_paths(name: str, x: object) -> Floats:
    """`x` with the shape `(..., length, dim)`. A flat array is one channel."""
    values = as_floats(name, x)
    check_paths(name, values.shape)
    return values.reshape(-1, 1) if values.ndim == 1 else values


def check_paths(name: str, shape: tuple[int, ...]) -> None:
    """Refuses a shape that holds no path."""
    if not shape:
        raise ValueError(f"{name} is one number, expected the shape (..., length, dim)")
    if 0 in shape:
        raise ValueError(f"{name} is empty: its shape is {shape}, and no axis may have length 0")


def check_times(shape: tuple[int, ...], samples: tuple[int, ...]) -> None:
    """Refuses times of `shape` unless they broadcast to `samples`, which is `(..., length)`."""
    pairs = zip(reversed(shape), reversed(samples), strict=False)
    if not (
        shape[-1:] == samples[-1:]
        and len(shape) <= len(samples)
        and all(given in (1, wanted) for given, wanted in pairs)
    ):
        expected = f"{samples[-1:]} or {samples}" if len(samples) > 1 else f"{samples}"
        raise ValueError(
            f"times has the shape {shape}, expected {expected}: x has {samples[-1]} samples"
        )


def check_one_a_path(name: str, parts: Any, paths: int) -> None:
    """Refuses `parts` unless it has an entry for each path of a ragged list."""
    if not (hasattr(parts, "__len__") and len(parts) == paths):
        raise ValueError(f"x is a list of {paths} paths, so {name} must be a list of as many")


def holds_paths(x: Any) -> bool:
    """Whether `x` is a flat array or Series of objects that are themselves sequences."""
    if getattr(getattr(x, "dtype", None), "kind", None) != "O" or getattr(x, "ndim", 0) != 1:
        return False
    first = next(iter(x), "")
    return hasattr(first, "__len__") and not isinstance(first, str | bytes)


def is_ragged(x: Any) -> bool:
    """Whether `x` lists paths of unequal shapes. Lists of numbers are rows, never paths."""
    if not isinstance(x, (list, tuple)) or not x:
        return False
    first = x[0]
    if isinstance(first, (list, tuple)):
        if not first or not hasattr(first[0], "__len__"):
            return False
    elif not getattr(first, "ndim", 0):
        return False
    try:
        shapes = {getattr(path, "shape", None) or (len(path), *np.shape(path[0])) for path in x}
    except (IndexError, TypeError, ValueError):
        return True
    return len(shapes) > 1


def shaped_times(samples: tuple[int, ...], clock: NDArray[Any]) -> NDArray[Any]:
    """`clock`, if it broadcasts to `samples` or is one column of them."""
    if len(samples) == 1 and clock.shape == (*samples, 1):
        clock = clock[:, 0]
    check_times(clock.shape, samples)
    return clock


def as_times(samples: tuple[int, ...], times: object, time_unit: TimeUnit | None) -> Floats:
    """`times` as one row for all paths, or in the shape `samples`, which is `(..., length)`."""
    clock = shaped_times(samples, as_clock(times))
    if clock.size == samples[-1]:
        return elapsed(clock.reshape(-1), time_unit)
    return as_floats("times", np.broadcast_to(elapsed(clock, time_unit), samples))


def as_times_with_gaps(
    samples: tuple[int, ...], times: object, time_unit: TimeUnit | None
) -> Floats:
    """`as_times`, with NaN for each time that is missing."""
    clock = shaped_times(samples, as_clock(times, allows_gaps=True))
    absent = clock != clock
    # While the times are converted, a neighbour stands in for one that is missing.
    rows = np.where(absent, absent.argmin(axis=-1)[..., None], np.arange(samples[-1]))
    filled = np.take_along_axis(clock, np.maximum.accumulate(rows, axis=-1), -1)
    return np.where(absent, np.nan, as_times(samples, filled, time_unit))
