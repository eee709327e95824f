"""The command line's rules for missing values, for arrays that must keep their shape."""

from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from ._arrays import Floats

Missing = Literal["error", "skip", "hold"]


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


def bridged(values: Floats, clock: NDArray[Any] | None, missing: Missing) -> tuple[Floats, Any]:
    """Paths ``(..., length, dim)`` with no gap, and which sample's time each row has.

    A row that is skipped becomes a copy of the one before, at the same time: a step that changes
    nothing. Those before the first good row copy that one. The second result is None if no row is
    skipped.
    """
    is_known = ~np.isnan(values)
    if missing == "hold" and not is_known.all():
        values = np.take_along_axis(values, _latest(is_known, -2).clip(0), -2)
        is_known = ~np.isnan(values)
    is_good = np.asarray(is_known.all(axis=-1))
    if clock is not None and clock.dtype.kind in "fMm":
        is_good = is_good & ~np.isnan(clock)
    if is_good.all():
        return values, None
    if not (has_any := is_good.any(axis=-1)).all():
        path = tuple(np.argwhere(~np.atleast_1d(has_any))[0])[: has_any.ndim]
        where = f"path {', '.join(map(str, path))}: " if path else ""
        worst = is_known[path].sum(axis=0).argmin() + 1
        raise ValueError(f"{where}every sample lacks a value or a time; channel {worst} has fewest")
    rows = np.maximum(_latest(is_good, -1), is_good.argmax(axis=-1)[..., None])
    return np.take_along_axis(values, rows[..., None], -2), rows


def _latest(flags: NDArray[np.bool_], axis: int) -> NDArray[np.intp]:
    """The last place along `axis` up to each that has its flag set, or -1."""
    places = np.arange(flags.shape[axis]).reshape(-1, *[1] * (-1 - axis))
    latest: NDArray[np.intp] = np.maximum.accumulate(np.where(flags, places, -1), axis=axis)
    return latest
