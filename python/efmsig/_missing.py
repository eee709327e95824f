"""The command line's rules for missing values, for arrays that must keep their shape."""

import math
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Floats

Missing = Literal["error", "skip", "hold"]
Sources = NDArray[np.intp]


def check_rule(missing: object) -> None:
    """Refuses any other rule."""
    if not (isinstance(missing, str) and missing in ("error", "skip", "hold")):
        raise ValueError(f"missing is {missing!r:.60}, expected 'error', 'skip' or 'hold'")


def unmasked(x: Any) -> Any:
    """`x` with NaN for its masked values, also in a list."""
    if isinstance(x, np.ma.MaskedArray):
        return np.where(np.ma.getmaskarray(x), np.nan, x.data)
    is_nested = isinstance(x, list | tuple) and len(x) > 0 and hasattr(x[0], "shape")
    return list(map(unmasked, x)) if is_nested else x


def bridged(values: Floats, clock: NDArray[Any] | None, missing: Missing) -> Sources | None:
    """For paths ``(..., length, dim)``, the sample that each value and then the time come from.

    It is None if nothing is missing. A sample that is skipped is a copy of the one before.
    """
    has_time = np.broadcast_to(True if clock is None else clock == clock, values.shape[:-1])
    if has_time.all() and not np.isnan(values).any():
        return None
    *batch, length, dim = values.shape
    sources = np.empty((math.prod(batch), length, dim + 1), np.uintp)
    paths, timed = values.reshape(-1, length, dim), np.array(has_time, bool, order="C")
    empty = _core.bridge_gaps(missing, paths, timed.reshape(-1, length), sources)
    if empty is not None:
        where = f"path {', '.join(map(str, np.unravel_index(empty, batch)))}: " if batch else ""
        worst = np.isnan(paths[empty]).sum(axis=0).argmax() + 1
        raise ValueError(f"{where}every sample lacks a value or a time; channel {worst} has fewest")
    return sources.view(np.intp).reshape(*batch, length, dim + 1)


def to_sources(gradient: Floats, sources: Sources) -> Floats:
    """The gradient in bridged samples, as one in the samples that they come from.

    Both have the shape ``(..., length, width)``.
    """
    *_, length, width = sources.shape
    paths = np.arange(sources.size // (length * width)).reshape(*sources.shape[:-2], 1, 1)
    places = (paths * length + sources) * width + np.arange(width)
    total = np.bincount(places.reshape(-1), gradient.reshape(-1), gradient.size)
    return total.astype(np.float64, copy=False).reshape(gradient.shape)
