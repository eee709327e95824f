"""Windows, and times of the caller's choosing, in the units of a batch's own clocks."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ._arrays import Floats, as_flag, as_floats, check_size
from ._batch import Batch, check_one_a_path, shaped_times
from ._rates import as_length, clock_unit
from ._times import TimeUnit, as_clock, as_durations

_KINDS = {"M": "dates", "m": "timedeltas"}


class Sampling(NamedTuple):
    """Which rows are wanted, and what each covers. The extension reads the fields by name."""

    window: float | None
    # The times of the rows of all paths in turn, and how many each path has.
    at: Floats | None = None
    counts: Sequence[int] = ()
    hold: bool = False

    @classmethod
    def of(
        cls, batch: Batch, window: float | None, at: Any, hold: bool, time_unit: TimeUnit | None
    ) -> "Sampling | None":
        """None if the rows are those of a plain stream."""
        if at is None:
            return None if window is None else cls(window)
        if not batch.ragged:
            own = on_clock("at", at, batch.given, batch.blocks[0].shape[:-1], time_unit)
            check_size("at", shape := (*batch.shape, own.shape[-1]), "ask for fewer rows")
            try:
                times = as_floats("at", np.broadcast_to(own, shape)).reshape(-1)
            except ValueError:
                raise ValueError(
                    f"at has the shape {own.shape}, expected {shape[-1:]} or {shape}"
                ) from None
            return cls(window, times, [shape[-1]] * math.prod(batch.shape), as_flag("hold", hold))
        count = len(batch.blocks)
        is_listed = np.iterable(at) and np.ndim(next(iter(at), 0)) > 0
        if is_listed:
            check_one_a_path("at", at, count)
        clocks = [None] * count if batch.given is None else batch.given
        parts = [
            on_clock("at", own, clock, block.shape[:-1], time_unit).reshape(-1)
            for own, clock, block in zip(
                at if is_listed else [at] * count, clocks, batch.blocks, strict=True
            )
        ]
        return cls(window, np.concatenate(parts), list(map(len, parts)), as_flag("hold", hold))

    @classmethod
    def at_ends(cls, batch: Batch, window: float | None) -> "Sampling | None":
        """One row a path, at its last sample. None without a window."""
        if window is None:
            return None
        ends = batch.dt * (np.array(batch.lengths()) - 1.0)
        if batch.clocks:
            lasts = np.concatenate([clock[..., -1].reshape(-1) for clock in batch.clocks])
            ends = as_floats("times", np.broadcast_to(lasts, ends.shape))
        return cls(window, ends, [1] * len(ends))


def as_window(
    name: str, length: Any, times: Any, dt: Any, given: TimeUnit | None, unit: TimeUnit | None
) -> tuple[float | None, TimeUnit | None]:
    """A length of time in the `given` unit, and the unit to read the clock in, which was `unit`."""
    if length is None:
        return None, unit
    length, has_unit = as_length(name, length, given)
    return length, clock_unit(times, dt, given, name) if has_unit else unit


def on_clock(
    name: str, at: Any, times: Any, samples: tuple[int, ...], time_unit: TimeUnit | None
) -> Floats:
    """Times of the same kind as `times`, as `as_times` would count them. Without those, from 0."""
    asked = np.atleast_1d(as_clock(at, name))
    kind = _KINDS.get(asked.dtype.kind, "numbers")
    if times is None and kind != "dates":
        return as_durations(name, asked, time_unit if kind == "timedeltas" else None)
    clock = np.zeros(1) if times is None else shaped_times(samples, as_clock(times))
    if asked.size and kind != (own := _KINDS.get(clock.dtype.kind, "numbers")):
        raise ValueError(f"{name} holds {kind}, but the times are {own}")
    if not asked.size or (clock.dtype.kind not in "MmiuO" and clock.itemsize <= 8):
        return as_floats(name, asked if asked.size else np.empty(asked.shape))
    if kind != "numbers":
        return as_durations(name, asked - clock[..., :1], time_unit)
    if asked.dtype.kind in "iu" and clock.dtype.kind in "iu":
        return as_floats(name, asked.astype(np.int64) - clock[..., :1].astype(np.int64))
    return as_floats(name, asked - clock[..., :1])
