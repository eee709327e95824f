"""The rule for missing values, on Dask arrays. A gap may reach over any number of chunks."""

from typing import Any

import dask.array as da
import numpy as np
from dask.array.reductions import cumreduction
from numpy.typing import NDArray

from ._missing import Missing


def without_gaps(x: Any, times: Any, missing: Missing) -> tuple[Any, Any]:
    """`x` ``(..., length, dim)`` and `times` ``(..., length, 1)``, as `bridged` leaves them."""
    x = da.ma.filled(x.astype(np.float64), np.nan)
    # Integers have no value for a gap, but durations do.
    is_whole = times.dtype.kind in "iu"
    times = times.astype("m8[ns]") if is_whole else times
    if missing == "hold":
        x = _carried(x)
    is_kept = (x == x).all(axis=-1, keepdims=True) & (times == times)

    def bridged(array: Any) -> Any:
        forwards = _carried(da.where(is_kept, array, _gap(array.dtype)))
        return _carried(forwards[..., ::-1, :])[..., ::-1, :]

    times = bridged(times)
    return bridged(x), times.astype(np.int64) if is_whole else times


def _gap(dtype: np.dtype[Any]) -> NDArray[Any]:
    return np.array("NaT" if dtype.kind in "Mm" else "NaN").astype(dtype)


def _carried(array: Any) -> Any:
    """`array` with each gap filled by the last value before it."""
    gap = _gap(array.dtype)[()]
    return cumreduction(_within, _across, gap, array, axis=array.ndim - 2, dtype=array.dtype)


def _within(block: NDArray[Any], **_: object) -> NDArray[Any]:
    rows = np.where(block == block, np.arange(block.shape[-2])[:, None], 0)
    return np.take_along_axis(block, np.maximum.accumulate(rows, axis=-2), axis=-2)


def _across(earlier: NDArray[Any], later: NDArray[Any]) -> NDArray[Any]:
    return np.where(later == later, later, earlier)
