"""The columns of a data frame from pandas, polars or pyarrow, as arrays."""

import decimal
import inspect
import numbers
import warnings
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._columns import Typed, library_of, typed

_UNITS = {10**9: "s", 10**6: "ms", 10**3: "us", 1: "ns"}
_NAT = np.iinfo(np.int64).min


class TableWarning(UserWarning):
    """A column of a frame was left out, something about it was guessed, or a value looks wrong."""

    __module__ = "efmsig"


def warn(message: str) -> None:
    """Gives a `TableWarning` that points at the nearest caller outside this package."""
    frame, level = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__name__", "").startswith("efmsig."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, TableWarning, stacklevel=level)


def is_arrow(value: object) -> bool:
    """Whether `value` is a frame or a column from polars, pyarrow or the like, but not pandas."""
    return library_of(value) in ("polars", "pyarrow")


def names_of(value: Any) -> list[Any] | None:
    """The names of the columns, if `value` is a frame."""
    if is_arrow(value) and hasattr(value, "collect"):
        raise TypeError("a lazy frame has no values yet: collect() it first")
    if is_arrow(value) and hasattr(value, "column_names"):
        return list(value.column_names)
    is_frame = hasattr(value, "columns") and (is_arrow(value) or hasattr(value, "iloc"))
    return list(value.columns) if is_frame else None


def column_at(frame: Any, place: int) -> Any:
    """A column of a frame, as its own library has it."""
    if hasattr(frame, "iloc"):
        return frame.iloc[:, place]
    return frame.column(place) if hasattr(frame, "column_names") else frame.to_series(place)


def indexes_of(frame: Any) -> dict[Any, Any]:
    """The levels of the index that `frame` has or had in pandas, if they are not columns."""
    if hasattr(frame, "iloc"):
        levels = map(frame.index.get_level_values, range(frame.index.nlevels))
        return {level.name: level for level in levels}
    # pyarrow keeps an index with even steps in its metadata.
    metadata = getattr(getattr(frame, "schema", None), "pandas_metadata", None) or {}
    ranges = [index for index in metadata.get("index_columns", ()) if isinstance(index, dict)]
    found = {r["name"]: range(r["start"], r["stop"], r["step"]) for r in ranges}
    return {name: np.array(steps) for name, steps in found.items() if len(steps) == len(frame)}


def as_values(column: Any) -> NDArray[Any]:
    """A column as an array. A null is NaN or NaT, and a date with a zone is its instant in UTC.

    Numbers that a float cannot hold, such as decimals, stay objects.
    """
    cells = typed(column)
    return np.asarray(column) if cells.kind == "unusable" else _as_array(cells)


def _as_array(cells: Typed) -> NDArray[Any]:
    kind, values, nulls = cells.kind, cells.values, cells.nulls
    if kind == "objects":
        nulls = np.array([cell is None for cell in values], bool)
        return np.where(nulls, np.nan, values) if _are_numbers(values[~nulls]) else values
    if kind == "periods":
        tick = 1 if cells.detail.endswith(("ns", "N")) else 10**3
        values = _core.period_starts(values, cells.detail, tick)
        kind, cells = "local", cells._replace(tick=tick)
    if kind in ("days", "local", "instants", "durations"):
        unit = "D" if kind == "days" else _UNITS[cells.tick]
        dtype = f"m8[{unit}]" if kind == "durations" else f"M8[{unit}]"
        return (values if nulls is None else np.where(nulls, _NAT, values)).view(dtype)
    values = values.view(np.uint64) if kind == "unsigned" else values
    if nulls is None or not nulls.any():
        return values
    is_exact = np.abs(values.astype(np.float64)).max() < 2**53
    return np.where(nulls, np.nan, values if is_exact else values.astype(object))


def _are_numbers(objects: NDArray[Any]) -> bool:
    kinds = set(map(type, objects))
    return np.timedelta64 not in kinds and all(
        issubclass(kind, numbers.Real | decimal.Decimal | np.bool_) for kind in kinds
    )


def stacked(name: str, frame: Any, without: tuple[int, ...] = ()) -> NDArray[Any]:
    """A frame as an array ``(rows, columns)``, `without` the columns at some places."""
    names = names_of(frame) or []
    kept = [place for place in range(len(names)) if place not in without]
    columns = []
    for place in kept:
        cells = typed(column_at(frame, place))
        found = cells.detail
        if cells.kind != "unusable":
            columns.append(column := _as_array(cells))
            kind = column.dtype.kind
            if kind in "iuf" or len(kept) == 1 or (kind == "O" and _are_numbers(column)):
                continue
            found = {"M": "dates", "m": "durations"}.get(kind, f"{column[:1]!r:.60}")
        raise ValueError(
            f"{name} must hold real numbers, got {found} in the column {names[place]!r}: leave it "
            "out, or if it is the clock, name it in times"
        )
    return np.stack(columns, axis=1) if columns else np.empty((len(frame), 0))
